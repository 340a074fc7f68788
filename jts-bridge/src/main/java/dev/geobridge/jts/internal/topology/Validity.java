package dev.geobridge.jts.internal.topology;

import dev.geobridge.finding.Finding;
import dev.geobridge.jts.internal.geometry.Parts;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The validator's verdict on the topology of a geometry that is no GeometryCollection. */
public final class Validity {
  private Validity() {}

  public static boolean holds(Geometry geometry) {
    return fault(geometry) == null;
  }

  static @Nullable Finding fault(Geometry geometry) {
    if (geometry.getDimension() == 0) {
      return null;
    }
    List<Finding> faults =
        TopologyFaults.of(
            Parts.of(geometry).stream()
                .map(part -> new TopologyFaults.Part(part, "", false))
                .toList());
    return faults.isEmpty() ? null : faults.get(0);
  }
}
