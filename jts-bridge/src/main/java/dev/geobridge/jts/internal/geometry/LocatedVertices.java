package dev.geobridge.jts.internal.geometry;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;

/**
 * One point, line or ring of a geometry.
 *
 * @param pointer where its array is in GeoJSON
 */
public record LocatedVertices(Vertices vertices, Role role, String pointer) {
  /** What a chain is to its geometry. */
  public enum Role {
    POINT,
    LINE,
    SHELL,
    HOLE
  }

  public boolean isRing() {
    return role == Role.SHELL || role == Role.HOLE;
  }

  /** A finding about one of the positions. */
  public Finding finding(Rule rule, int index, String message) {
    return Finding.of(rule, role == Role.POINT ? pointer : pointer + "/" + index, message)
        .withPosition(vertices.position(index));
  }
}
