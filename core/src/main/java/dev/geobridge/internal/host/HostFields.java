package dev.geobridge.internal.host;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.message.Quoting;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words the faults that only arise inside a host. */
public final class HostFields {
  private static final Pattern ROOT = Pattern.compile("^(/|\\$\\.?)");

  private HostFields() {}

  /** The stream that a host has opened, unless its input was a JSON null. */
  public static <T> T opened(@Nullable T stream) {
    if (stream == null) {
      throw new GeoJsonException(
          Finding.of(Rule.NOT_AN_OBJECT, "", "Expected a FeatureCollection, found null"));
    }
    return stream;
  }

  /** The refusal of typed properties that the host writes as something else than an object. */
  public static GeoJsonException noObject(Object properties, long element) {
    return new GeoJsonException(
        Finding.of(
                Rule.BAD_PROPERTIES,
                element < 0 ? "/properties" : "/features/" + element + "/properties",
                "Properties are an object or null, and a "
                    + properties.getClass().getName()
                    + " is written as neither; wrap the value in an object")
            .withFeature(element, null));
  }

  /**
   * The fault, with a message that names the field at this path of Gson's or JSON Pointer, since
   * its own pointer starts below that.
   */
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
