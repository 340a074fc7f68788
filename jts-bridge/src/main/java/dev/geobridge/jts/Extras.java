package dev.geobridge.jts;

import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.Members;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The members of a GeoJSON geometry for which a JTS geometry has no place. */
record Extras(@Nullable BoundingBox bbox, Members foreign, List<Extras> members)
    implements Serializable {
  static final Extras NONE = new Extras(null, Members.empty(), List.of());

  static Extras of(@Nullable GeoJsonGeometry geometry) {
    if (geometry instanceof GeoJsonGeometryCollection collection) {
      return new Extras(
          geometry.bbox(),
          geometry.foreignMembers(),
          collection.geometries().stream().map(Extras::of).toList());
    }
    return geometry == null || (geometry.bbox() == null && geometry.foreignMembers().isEmpty())
        ? NONE
        : new Extras(geometry.bbox(), geometry.foreignMembers(), List.of());
  }

  /** What still holds once the coordinates have changed. */
  Extras withoutBoxes() {
    return new Extras(null, foreign, members.stream().map(Extras::withoutBoxes).toList());
  }

  GeoJsonGeometry addTo(GeoJsonGeometry geometry) {
    GeoJsonGeometry result = geometry;
    if (geometry instanceof GeoJsonGeometryCollection collection
        && collection.geometries().size() == members.size()) {
      result =
          GeoJsonGeometryCollection.of(
              IntStream.range(0, members.size())
                  .mapToObj(i -> members.get(i).addTo(collection.geometries().get(i)))
                  .toList());
    }
    Members kept = foreign;
    for (String name : foreign.names()) {
      // A new geometry may be of a type that has a member of this name.
      if (!name.equals("bbox") && geometry.type().defines(name)) {
        kept = kept.without(name).with("_" + name, foreign.get(name));
      }
    }
    result = kept.isEmpty() ? result : result.withForeignMembers(kept);
    return bbox == null ? result : result.withBbox(bbox);
  }
}
