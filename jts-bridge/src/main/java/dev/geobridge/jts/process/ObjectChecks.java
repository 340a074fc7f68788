package dev.geobridge.jts.process;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonType;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks one feature or geometry: its boxes and collections here, and each shape in turn. */
final class ObjectChecks {
  private final Options options;
  private final Findings findings;

  ObjectChecks(Options options, Findings findings) {
    this.options = options;
    this.findings = findings;
  }

  Coverage check(GeoJsonObject object) {
    return check(object, null, "");
  }

  private Coverage check(GeoJsonObject object, @Nullable BoundingBox outerBox, String pointer) {
    BoundingBox box = object.bbox() != null ? object.bbox() : outerBox;
    Coverage coverage = Coverage.NONE;
    if (object instanceof Feature feature && feature.geometry() != null) {
      coverage = check(feature.geometry(), box, "/geometry");
    } else if (object instanceof GeoJsonGeometryCollection collection) {
      checkComposition(collection.geometries(), pointer);
      for (int i = 0; i < collection.geometries().size(); i++) {
        coverage =
            coverage.merge(
                check(collection.geometries().get(i), box, pointer + "/geometries/" + i));
      }
    } else if (object instanceof GeoJsonGeometry shape) {
      coverage =
          new GeometryChecks(options, findings, options.longEdges(box), pointer).check(shape);
    }
    for (Finding fault : coverage.boxFaults(object, pointer)) {
      findings.add(fault);
    }
    return coverage;
  }

  private void checkComposition(List<GeoJsonGeometry> members, String pointer) {
    // In a refused piece, the members that could not be read pose as points.
    if (!options.codec.judgesByRfc() || findings.isRefused()) {
      return;
    }
    Set<GeoJsonType> types = EnumSet.noneOf(GeoJsonType.class);
    for (int i = 0; i < members.size(); i++) {
      types.add(members.get(i).type());
      if (members.get(i) instanceof GeoJsonGeometryCollection) {
        findings.add(
            Rule.NESTED_COLLECTION,
            pointer + "/geometries/" + i,
            "Many readers refuse nested collections; move the members up");
      }
    }
    if (types.size() == 1 && !types.contains(GeoJsonType.GEOMETRY_COLLECTION)) {
      findings.add(
          Rule.SINGLE_TYPE_COLLECTION,
          pointer,
          "This collection holds only the type "
              + members.get(0).type()
              + "; use that type or its Multi form");
    }
  }
}
