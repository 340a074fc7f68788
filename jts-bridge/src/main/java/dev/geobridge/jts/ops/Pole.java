package dev.geobridge.jts.ops;

/** The pole that a ring round the globe encloses. Unless one is named, it is the smaller cap's. */
public enum Pole {
  NORTH,
  SOUTH;

  /** 90 or -90. */
  public double latitude() {
    return this == NORTH ? 90 : -90;
  }
}
