package dev.geobridge.jts.internal.geometry;

/**
 * One point, line or ring of a figure.
 *
 * @param part the index in a Multi geometry, or -1
 * @param ring the index in a polygon; or -1, also for a ring that cutting has made
 */
public record Chain(Vertices vertices, Role role, int part, int ring) {
  /** What a chain is to its figure. */
  public enum Role {
    POINT,
    LINE,
    SHELL,
    HOLE
  }

  public boolean isRing() {
    return role == Role.SHELL || role == Role.HOLE;
  }

  public boolean isHole() {
    return role == Role.HOLE;
  }

  public Chain with(Vertices changed) {
    return new Chain(changed, role, part, ring);
  }
}
