package dev.geobridge.internal.host;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.message.Quoting;
import java.util.regex.Pattern;

/** Says in which field of a user's class a fault lies, since its pointer starts below that. */
public final class HostFields {
  private static final Pattern ROOT = Pattern.compile("^(/|\\$\\.?)");

  private HostFields() {}

  /** The fault, with a message that names the field at this path of Gson's or JSON Pointer. */
  public static GeoJsonException naming(String path, GeoJsonException fault) {
    String field = ROOT.matcher(path).replaceFirst("");
    if (field.isEmpty()) {
      return fault;
    }
    Finding found = fault.finding();
    String message = "In " + Quoting.quote(field) + ": " + found.message();
    GeoJsonException named =
        new GeoJsonException(
            Finding.of(found.rule(), found.pointer(), message)
                .withSeverity(found.severity())
                .withFeature(found.featureIndex(), found.featureId())
                .withPosition(found.position()));
    named.initCause(fault.getCause());
    return named;
  }
}
