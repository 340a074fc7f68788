package dev.geobridge.conformance.corpus;

import static java.util.stream.Collectors.joining;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** One {@code isValid} case of JTS's XML tests. */
record ValidityCase(String wkt, boolean valid) {
  static List<ValidityCase> all() throws Exception {
    List<ValidityCase> all = new ArrayList<>();
    DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    for (String file : Corpus.files("jts-validity", ".*\\.xml", 5)) {
      NodeList cases = parser.parse(Corpus.path(file).toFile()).getElementsByTagName("case");
      for (int i = 0; i < cases.getLength(); i++) {
        Element element = (Element) cases.item(i);
        all.add(new ValidityCase(child(element, "a"), Boolean.parseBoolean(child(element, "op"))));
      }
    }
    assertThat(all.size(), is(917));
    return all;
  }

  static List<ValidityCase> expressible() throws Exception {
    return all().stream().filter(ValidityCase::isExpressible).toList();
  }

  /** GeoJSON has neither NaN nor a ring that stands alone. */
  boolean isExpressible() {
    return !wkt.contains("NaN") && !wkt.startsWith("LINEARRING");
  }

  Geometry geometry() throws ParseException {
    return new WKTReader().read(wkt);
  }

  /** The case as text, made without the writer under test. Empty rings are left out. */
  String geoJson() throws ParseException {
    return object(geometry());
  }

  private static String object(Geometry geometry) {
    String type = geometry.getGeometryType();
    String content =
        type.equals("GeometryCollection")
            ? "\"geometries\":" + array(parts(geometry).map(ValidityCase::object))
            : "\"coordinates\":" + coordinates(geometry);
    return "{\"type\":\"" + type + "\"," + content + "}";
  }

  private static String coordinates(Geometry geometry) {
    if (geometry instanceof GeometryCollection) {
      return array(parts(geometry).map(ValidityCase::coordinates));
    }
    if (geometry instanceof Polygon polygon) {
      Stream<LinearRing> holes =
          IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN);
      return array(
          Stream.concat(Stream.of(polygon.getExteriorRing()), holes)
              .filter(ring -> !ring.isEmpty())
              .map(ValidityCase::coordinates));
    }
    Stream<String> positions =
        Stream.of(geometry.getCoordinates()).map(c -> "[" + c.x + "," + c.y + "]");
    return geometry instanceof Point ? positions.findFirst().orElse("[]") : array(positions);
  }

  private static Stream<Geometry> parts(Geometry geometry) {
    return IntStream.range(0, geometry.getNumGeometries()).mapToObj(geometry::getGeometryN);
  }

  private static String array(Stream<String> elements) {
    return elements.collect(joining(",", "[", "]"));
  }

  private static String child(Element parent, String name) {
    return parent.getElementsByTagName(name).item(0).getTextContent().strip();
  }
}
