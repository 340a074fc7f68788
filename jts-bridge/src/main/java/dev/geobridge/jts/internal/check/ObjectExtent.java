package dev.geobridge.jts.internal.check;

import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.antimeridian.CoordinateSpace;
import dev.geobridge.jts.internal.antimeridian.Cutter;
import dev.geobridge.jts.internal.convert.ToJts;
import dev.geobridge.jts.internal.reproject.SourceSystem;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonObject;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Measures one feature or geometry of the model, from its coordinates and in their own system. */
public final class ObjectExtent {
  private final CoordinateSpace space;
  private final Findings findings;

  public ObjectExtent(CoordinateSpace space, Findings findings) {
    this.space = space;
    this.findings = findings;
  }

  /**
   * What the object covers.
   *
   * @throws GeoJsonException if numbers that should be degrees cannot be
   */
  public Extent of(@Nullable GeoJsonObject object) {
    return measure(object, null, "");
  }

  private Extent measure(
      @Nullable GeoJsonObject object, @Nullable BoundingBox outerBox, String pointer) {
    BoundingBox box = object != null && object.bbox() != null ? object.bbox() : outerBox;
    Extent extent = Extent.empty();
    if (object instanceof Feature feature) {
      extent = measure(feature.geometry(), box, "/geometry");
    } else if (object instanceof GeoJsonGeometryCollection collection) {
      for (int i = 0; i < collection.geometries().size(); i++) {
        extent =
            extent.merge(
                measure(collection.geometries().get(i), box, pointer + "/geometries/" + i));
      }
    } else if (object instanceof GeoJsonGeometry shape) {
      Geometry geometry = ToJts.PACKED.convert(shape);
      extent =
          space.isDegrees(SourceSystem.of(shape, Crs.WGS84_SRID))
              ? Extent.of(
                  new Cutter(space.longEdges(box)).cutWithWarnings(geometry, pointer, findings))
              : Extent.plain(geometry);
    }
    return extent;
  }
}
