package dev.geobridge.jts.internal.shape;

import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.CompactCursor;
import dev.geobridge.internal.json.JsonPath;
import dev.geobridge.jts.internal.geometry.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;

/**
 * Arrays in a feature's properties that have one value for each position, as a track's times do.
 */
@SuppressWarnings("ReferenceEquality")
public final class PositionArrays {
  private PositionArrays() {}

  /** Warns of each such array that no longer fits what has become of a feature's geometry. */
  public static void check(Context feature, Shape changed) {
    Geometry before = feature.shape.geometry();
    Geometry after = changed.geometry();
    if (before == after
        || before == null
        || after == null
        || !hasBracket(CompactCursor.textOf(feature.shape.properties()))) {
      return;
    }
    List<Integer> old = sizes(before, new ArrayList<>());
    List<Integer> now = sizes(after, new ArrayList<>());
    boolean reversed =
        feature.findings.all().stream().anyMatch(finding -> finding.rule() == Rule.REWOUND);
    if (reversed || !old.equals(now)) {
      search(
          feature.shape.properties().toMap(),
          "/properties",
          array -> fits(array, old) && (reversed || !fits(array, now)),
          feature);
    }
  }

  private static boolean hasBracket(byte[] text) {
    for (byte letter : text) {
      if (letter == '[') {
        return true;
      }
    }
    return false;
  }

  private static void search(
      Map<?, ?> members, String pointer, Predicate<List<?>> stale, Context feature) {
    members.forEach(
        (name, value) -> {
          if (value instanceof Map<?, ?> inner) {
            // Like the depth, the length of the pointers is the user's to choose.
            feature.budget.draw(pointer.length());
            search(inner, pointer + JsonPath.step((String) name), stale, feature);
          } else if (value instanceof List<?> array && stale.test(array)) {
            feature.findings.add(
                Rule.STALE_PROPERTY,
                pointer + JsonPath.step((String) name),
                "This array had one value for each position, but the positions have changed; drop it, or keep its values in the positions, as measures");
          }
        });
  }

  /** Whether an array has a value for each position, or an array of them for each line or ring. */
  private static boolean fits(List<?> array, List<Integer> sizes) {
    if (array.size() < sizes.size()) {
      return false;
    }
    return (array.size() > 1 && array.size() == sizes.stream().mapToInt(size -> size).sum())
        || sizes.equals(
            array.stream()
                .map(part -> part instanceof List<?> values ? values.size() : -1)
                .toList());
  }

  private static List<Integer> sizes(Geometry geometry, List<Integer> sizes) {
    if (geometry instanceof GeometryCollection) {
      Parts.of(geometry).forEach(part -> sizes(part, sizes));
    } else if (geometry instanceof Polygon polygon) {
      Parts.rings(polygon).forEach(ring -> sizes(ring, sizes));
    } else if (!geometry.isEmpty()) {
      sizes.add(geometry.getNumPoints());
    }
    return sizes;
  }
}
