package dev.geobridge.jts.internal.topology;

/** The way that a ring runs. */
public enum Direction {
  COUNTERCLOCKWISE,
  CLOCKWISE,
  /** That of a ring with no area. As a wish, it leaves rings as they are. */
  NONE;

  /** The direction of a public {@code Winding}, which this package cannot import. */
  public static Direction of(Enum<?> winding) {
    return valueOf(winding.name());
  }

  static Direction ofArea(double signed) {
    return signed > 0 ? COUNTERCLOCKWISE : signed < 0 ? CLOCKWISE : NONE;
  }

  public Direction opposite() {
    return switch (this) {
      case COUNTERCLOCKWISE -> CLOCKWISE;
      case CLOCKWISE -> COUNTERCLOCKWISE;
      case NONE -> NONE;
    };
  }
}
