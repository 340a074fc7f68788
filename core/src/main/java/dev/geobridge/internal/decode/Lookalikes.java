package dev.geobridge.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.ByteWindow;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.message.Quoting;
import java.io.IOException;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the formats that people mistake for GeoJSON. */
public final class Lookalikes {
  static final String TOPOJSON = "TopoJSON; convert it first, with topo2geo or ogr2ogr";
  static final String ESRI = "Esri JSON; ask the service for f=geojson, or convert it with ogr2ogr";
  static final String REPLY = "a server's reply in place of the data; check the request";

  /** How many bytes tell a format, and fill a quotation. */
  private static final int HEAD = 100;

  /** How each format starts, and what to say about it. */
  private static final String[][] STARTS = {
    {
      "(?i)<(!doctype html|html|head|body)",
      "an HTML page; check the address that it was fetched from"
    },
    {"<", "XML or HTML, such as KML, GML or a server's error page; fetch or convert it as GeoJSON"},
    {"PK\3\4", "a zip archive; unpack it first"},
    {"\0\0'\n", "a shapefile; convert it with ogr2ogr"},
    {"SQLite format", "a GeoPackage or another SQLite file; convert it with ogr2ogr"},
    {
      "(?i)SRID=|((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION) ?[ZM]* ?(\\(|EMPTY)",
      "WKT; convert it to GeoJSON first"
    },
    {"0[01]\\p{XDigit}{16}", "WKB in hexadecimal; convert it to GeoJSON first"},
    {"(var|let|const|export) |[\\w.$]+\\(\\s*\\{", "JavaScript; remove the code around the object"},
    {"```|~~~", "Markdown; remove the fence around the object"},
    {
      "HTTP/\\d|(?i)(content-\\w+|status|date|server): ",
      "a server's reply with its headers; save only the body"
    },
    {"version https://git-lfs", "a Git LFS pointer; fetch the file that it stands for"},
    {"[A-Za-z_][\\w ]*([,;\t]\\S|([,;] \\w+)+(\r?\n|$))", "CSV; convert it with ogr2ogr"},
    {
      "(?!NaN|Infinity|True|False|None|Null)([A-Z][a-z]|[a-z]+ [a-z]|\\d{3}:? [A-Za-z])",
      "plain text, such as a server's reply; check where it came from"
    },
  };

  private Lookalikes() {}

  /** What the text that the window stands at seems to be, or null. */
  public static @Nullable String ofText(ByteWindow in) throws IOException {
    byte[] head = new byte[HEAD];
    int length = 0;
    for (; length < HEAD && in.byteAt(length) >= 0; length++) {
      head[length] = (byte) in.byteAt(length);
    }
    String start = new String(head, 0, length, UTF_8);
    for (String[] format : STARTS) {
      if (Pattern.compile(format[0]).matcher(start).lookingAt()) {
        return seems(format[1], start);
      }
    }
    return null;
  }

  /** What a string in the place of an object seems to be, or null. */
  static @Nullable String ofString(String text) {
    return text.stripLeading().startsWith("{")
        ? seems(
            "GeoJSON inside a JSON string; write the object itself, without quotes and escapes",
            text)
        : null;
  }

  /** What a top-level object that has no type and is no feature seems to be, or null. */
  static @Nullable String ofObject(PartialObject partial) throws IOException {
    String format = formatOf(partial);
    if (format == null) {
      return null;
    }
    StringJoiner start = new StringJoiner(",", "{", "}");
    for (PartialObject.RawMember member : partial.held()) {
      if (start.length() < HEAD) {
        start.add('"' + member.name() + "\":" + member.value().start(HEAD));
      }
    }
    return seems(format, start.toString());
  }

  /** Whether the {@code type} of an object is that of an error, as in RFC 9457. */
  static boolean isErrorType(String name) {
    return name.equals("about:blank") || name.startsWith("http") || name.equalsIgnoreCase("error");
  }

  /** Whether an object that has no type has the members of Esri's format. */
  static boolean isEsri(PartialObject partial) {
    if (partial.slot == PartialObject.Slot.GEOMETRY && partial.holds("x") && partial.holds("y")) {
      return true;
    }
    return holdsAny(partial, "attributes", "spatialReference", "geometryType", "rings", "paths")
        && !partial.has(MemberName.PROPERTIES)
        && !partial.holds("properties");
  }

  static GeoJsonException refusal(DecodingContext context, String format) {
    return new GeoJsonException(context.here(Rule.NOT_GEOJSON, "This seems to be " + format));
  }

  /** The format's name and cure, with the start of the text between them. */
  static String seems(String format, String start) {
    int cure = format.indexOf(';');
    return "This seems to be "
        + format.substring(0, cure)
        + ", as it starts with "
        + Quoting.quote(
            start.substring(0, Math.min(HEAD, start.length())).strip().replaceAll("\\s+", " "))
        + format.substring(cure);
  }

  private static @Nullable String formatOf(PartialObject partial) throws IOException {
    if (partial.holds("elements") && holdsAny(partial, "version", "generator", "osm3s")) {
      return "Overpass JSON; convert it with osmtogeojson";
    }
    for (PartialObject.RawMember member : partial.held()) {
      if (isGeoJson(member.value().open())) {
        return "a server's reply with GeoJSON inside; use only the value of "
            + Quoting.quote(member.name());
      }
    }
    boolean reply =
        holdsAny(partial, "error", "errors", "message", "status", "statusCode", "detail", "code");
    return reply && !holdsAny(partial, "coordinates", "geometries") ? REPLY : null;
  }

  private static boolean isGeoJson(JsonInput in) throws IOException {
    if (in.peek() != JsonToken.BEGIN_OBJECT) {
      return false;
    }
    in.beginObject();
    return TypeDecoder.typeAhead(in) != null;
  }

  private static boolean holdsAny(PartialObject partial, String... names) {
    return Arrays.stream(names).anyMatch(partial::holds);
  }
}
