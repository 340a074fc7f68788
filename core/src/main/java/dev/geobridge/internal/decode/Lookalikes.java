package dev.geobridge.internal.decode;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.ByteWindow;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names the formats that people mistake for GeoJSON. */
public final class Lookalikes {
  static final String TOPOJSON = "TopoJSON; convert it first, with topo2geo or ogr2ogr";
  static final String ESRI = "Esri JSON; ask the service for f=geojson, or convert it with ogr2ogr";

  private static final int HEAD = 40;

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
      "(?i)SRID=|(MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION",
      "WKT; read it with JTS's WKTReader"
    },
    {"0[01]\\p{XDigit}{16}", "WKB in hexadecimal; read it with Ewkb.readHex"},
    {"(var|let|const) |[\\w.$]+\\(\\s*\\{", "JavaScript; remove the code around the object"},
    {"[A-Za-z_][\\w ]*[,;\t]", "CSV; convert it with ogr2ogr"},
  };

  private Lookalikes() {}

  public static GeoJsonException refusal(DecodingContext context, String format) {
    return new GeoJsonException(context.here(Rule.NOT_GEOJSON, "This seems to be " + format));
  }

  /** Whether an object that has no type has the members of Esri's format. */
  static boolean isEsri(PartialObject partial) {
    if (partial.slot == PartialObject.Slot.GEOMETRY && partial.holds("x") && partial.holds("y")) {
      return true;
    }
    return Stream.of("attributes", "spatialReference", "geometryType", "rings", "paths")
            .anyMatch(partial::holds)
        && !partial.has("properties")
        && !partial.holds("properties");
  }

  /** What the text that the window stands at seems to be, or null. */
  public static @Nullable String ofText(ByteWindow in) throws IOException {
    StringBuilder head = new StringBuilder();
    for (int i = 0; i < HEAD && in.byteAt(i) >= 0; i++) {
      head.append((char) in.byteAt(i));
    }
    for (String[] start : STARTS) {
      if (Pattern.compile(start[0]).matcher(head).lookingAt()) {
        return start[1];
      }
    }
    return null;
  }
}
