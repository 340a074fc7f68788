package dev.geobridge.model;

import dev.geobridge.internal.json.DoubleWriter;
import dev.geobridge.internal.message.Quoting;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The geo URIs of RFC 5870, as far as RFC 7946 section 9 maps them. */
final class GeoUri {
  private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?)";
  private static final Pattern COORDINATES =
      Pattern.compile("(?i)geo:" + NUMBER + "," + NUMBER + "(?:," + NUMBER + ")?");

  private GeoUri() {}

  static Position parse(String uri) {
    String[] parts = uri.split(";", -1);
    Matcher numbers = COORDINATES.matcher(parts[0]);
    if (!numbers.matches()) {
      throw refusal(uri, "expected geo:latitude,longitude or geo:latitude,longitude,altitude");
    }
    for (int i = 1; i < parts.length; i++) {
      String parameter = parts[i].toLowerCase(Locale.ROOT);
      if (parameter.startsWith("u=") && !parameter.matches("u=0+(\\.0+)?")) {
        throw refusal(uri, "GeoJSON has no uncertainty, so u must be absent or 0");
      }
      if (parameter.startsWith("crs=") && !parameter.equals("crs=wgs84")) {
        throw refusal(uri, "crs must be absent or wgs84");
      }
    }
    double lat = Double.parseDouble(numbers.group(1));
    double lon = Double.parseDouble(numbers.group(2));
    if (!inRange(lon, lat)) {
      throw refusal(uri, "the latitude comes first and is within ±90, the longitude within ±180");
    }
    String altitude = numbers.group(3);
    return altitude == null
        ? Position.lonLat(lon, lat)
        : Position.lonLat(lon, lat, Double.parseDouble(altitude));
  }

  static String format(Position position) {
    if (!inRange(position.x(), position.y()) || position.dimension() > 3) {
      throw new IllegalStateException("A geo URI cannot hold the position " + position);
    }
    String uri = "geo:" + plain(position.y()) + "," + plain(position.x());
    return position.dimension() == 3 ? uri + "," + plain(position.z()) : uri;
  }

  private static boolean inRange(double lon, double lat) {
    return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
  }

  private static String plain(double value) {
    return new BigDecimal(DoubleWriter.toString(value)).stripTrailingZeros().toPlainString();
  }

  private static IllegalArgumentException refusal(String uri, String reason) {
    return new IllegalArgumentException("Cannot map " + Quoting.quote(uri) + ": " + reason);
  }
}
