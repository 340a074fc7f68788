package dev.geobridge.cli;

import com.google.gson.JsonObject;
import dev.geobridge.codec.FeatureWriter;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Report;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Every finding as a point to open in a GIS. One that has no place on the map has no geometry. */
final class PointsPrinter implements ReportPrinter {
  private final FeatureWriter out;

  PointsPrinter(OutputStream out) {
    this.out = GeoJsonCodec.standard().openWriter(out);
  }

  @Override
  public Validator begin(String file, Validator validator) {
    return validator.withListener(finding -> write(file, finding));
  }

  @Override
  public void end(String file, Report report) {}

  @Override
  public void finish() throws IOException {
    out.finish();
  }

  private void write(String file, Finding finding) {
    Position position = finding.position();
    JsonObject properties = FlagHints.toJson(finding);
    properties.remove("position");
    try {
      out.write(
          Feature.of(
              position == null ? null : GeoJsonPoint.of(position),
              JsonPrinter.withFile(file, properties)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
