package dev.geobridge.jts.process;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.decode.Piece;
import dev.geobridge.internal.io.Source;
import dev.geobridge.jts.internal.convert.ToJts;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One run of the bbox calculator. */
final class Measurement implements Pipeline.Job<Extent> {
  private final Options options;
  private final Tally tally;
  private Extent total = Extent.empty();

  Measurement(Options options) {
    this.options = options;
    tally = new Tally(options);
  }

  Extent run(Source source) throws IOException {
    Pipeline.run(source, options.codec, 1, this);
    return total;
  }

  @Override
  public Extent work(Piece piece) {
    try {
      return piece.findings().isRefused()
          ? Extent.empty()
          : measure(piece.object(), null, "", piece.findings());
    } catch (GeoJsonException e) {
      piece.findings().refuse(e.finding());
      return Extent.empty();
    }
  }

  @Override
  public void accept(Piece piece, Extent extent) {
    if (tally.admit(piece)) {
      total = total.merge(extent);
    }
  }

  private Extent measure(
      @Nullable GeoJsonObject object,
      @Nullable BoundingBox outerBox,
      String pointer,
      Findings findings) {
    BoundingBox box = object != null && object.bbox() != null ? object.bbox() : outerBox;
    Extent extent = Extent.empty();
    if (object instanceof Feature feature) {
      extent = measure(feature.geometry(), box, "/geometry", findings);
    } else if (object instanceof GeoJsonGeometryCollection collection) {
      for (int i = 0; i < collection.geometries().size(); i++) {
        extent =
            extent.merge(
                measure(
                    collection.geometries().get(i), box, pointer + "/geometries/" + i, findings));
      }
    } else if (object instanceof GeoJsonGeometry shape) {
      Geometry geometry = ToJts.PACKED.convert(shape);
      extent =
          options.plainBbox || !GeometryChecks.isGeographic(shape)
              ? Extent.plain(geometry)
              : Extent.of(GeometrySteps.cutWithWarnings(geometry, options, box, pointer, findings));
    }
    return extent;
  }
}
