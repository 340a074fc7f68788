package dev.geobridge.conformance.spec;

import java.util.List;

/** Terse GeoJSON texts, in which a single quote stands for a double one. */
final class Texts {
  static final String POINT = geometry("Point", "[25,61]");
  static final String LINE = geometry("LineString", "[[1,2],[3,4]]");

  /** A counterclockwise square of area 81. */
  static final String SHELL = "[[0,0],[9,0],[9,9],[0,9],[0,0]]";

  /** A clockwise triangle of area 2, inside {@link #SHELL}. */
  static final String HOLE = "[[2,2],[4,4],[4,2],[2,2]]";

  static final String CLOCKWISE_SHELL = "[[0,0],[0,9],[9,9],[9,0],[0,0]]";
  static final String COUNTERCLOCKWISE_HOLE = "[[2,2],[4,2],[4,4],[2,2]]";

  /** A counterclockwise triangle of area 2, away from {@link #SHELL}. */
  static final String ISLAND = "[[20,20],[22,20],[22,22],[20,20]]";

  private Texts() {}

  static String json(String text) {
    return text.replace('\'', '"');
  }

  static String geometry(String type, String coordinates) {
    return json("{'type':'" + type + "','coordinates':" + coordinates + "}");
  }

  static String polygon(String... rings) {
    return geometry("Polygon", array(rings));
  }

  static String geometries(String... members) {
    return json("{'type':'GeometryCollection','geometries':" + array(members) + "}");
  }

  static String feature(String geometry) {
    return feature(geometry, "null");
  }

  static String feature(String geometry, String properties) {
    return json("{'type':'Feature','geometry':" + geometry + ",'properties':" + properties + "}");
  }

  static String collection(String... features) {
    return json("{'type':'FeatureCollection','features':" + array(features) + "}");
  }

  static String array(String... elements) {
    return "[" + String.join(",", elements) + "]";
  }

  static String namedCrs(String name) {
    return json("{'type':'name','properties':{'name':'" + name + "'}}");
  }

  /** The object with one more member, at its end. */
  static String with(String object, String name, String value) {
    return object.substring(0, object.length() - 1) + json(",'" + name + "':" + value + "}");
  }

  /** One object of each of the nine types. */
  static List<String> everyType() {
    return List.of(
        POINT,
        geometry("MultiPoint", "[[1,2],[3,4]]"),
        LINE,
        geometry("MultiLineString", "[[[1,2],[3,4]],[[5,6],[7,8]]]"),
        polygon(SHELL, HOLE),
        geometry("MultiPolygon", array(array(SHELL), array(ISLAND))),
        geometries(POINT, LINE),
        feature(POINT),
        collection(feature(POINT)));
  }
}
