package dev.geobridge.openapi;

import static dev.geobridge.openapi.Api.MAPPER;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import com.fasterxml.jackson.databind.JsonNode;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Report;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.Members;
import dev.geobridge.model.Position;
import dev.geobridge.model.Positions;
import dev.geobridge.openapi.Api.Version;
import io.swagger.v3.core.util.ParameterProcessor;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.Explode;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.models.Components;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKTReader;

@ParameterizedClass
@EnumSource(Version.class)
record GeometrySchemaTest(Version version) {
  private static final List<String> SHAPES =
      List.of(
          "POINT (1 2)",
          "POINT Z (1 2 3)",
          "POINT EMPTY",
          "MULTIPOINT (1 2, 3 4)",
          "MULTIPOINT ((1 2), EMPTY)",
          "MULTIPOINT EMPTY",
          "LINESTRING (0 0, 1 1)",
          "LINESTRING EMPTY",
          "LINEARRING (0 0, 1 0, 1 1, 0 0)",
          "MULTILINESTRING ((0 0, 1 1), EMPTY)",
          "MULTILINESTRING EMPTY",
          "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 6 2, 6 1, 5 1))",
          "POLYGON ((0 0, 9 0, 9 9, 0 0), EMPTY)",
          "POLYGON EMPTY",
          "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), EMPTY)",
          "MULTIPOLYGON EMPTY",
          "GEOMETRYCOLLECTION (POINT (1 2), GEOMETRYCOLLECTION (LINESTRING (0 0, 1 1)))",
          "GEOMETRYCOLLECTION EMPTY");

  @Test
  void whatWeWriteMatchesItsOwnClassAndTheGeneralOnes() throws Exception {
    for (String wkt : SHAPES) {
      Geometry jts = new WKTReader().read(wkt);
      Class<?> model = JtsBridge.standard().toModel(jts).getClass();
      for (Class<?> type :
          List.of(
              jts.getClass(), model, Geometry.class, GeoJsonGeometry.class, GeoJsonObject.class)) {
        Api api = version.describe(type);
        assertThat(wkt, api.objections(MAPPER.writeValueAsString(jts)), empty());
        assertThat(wkt, api.objections(JtsBridge.standard().withBbox().write(jts)), empty());
        assertThat(api.names(), everyItem(startsWith("GeoJson")));
      }
    }
  }

  @Test
  void aFourthAxisMatchesAsTheModelKeepsIt() throws Exception {
    GeoJsonGeometry point =
        GeoJsonPoint.of(Position.of(1, 2, 3, 4)).withBbox(BoundingBox.of(1, 2, 3, 4, 1, 2, 3, 4));
    assertThat(
        version.describe(Geometry.class).objections(MAPPER.writeValueAsString(point)), empty());
  }

  @Test
  void whatTheRfcForbidsDoesNotMatch() {
    Api api = version.describe(Geometry.class);
    """
    null
    {}
    {"type":"Point"}
    {"coordinates":[1,2]}
    {"type":"point","coordinates":[1,2]}
    {"type":"Point","coordinates":[1]}
    {"type":"Point","coordinates":["1","2"]}
    {"type":"Point","coordinates":[[1,2]]}
    {"type":"Point","coordinates":[1,2],"bbox":[1,2,1,2,3]}
    {"type":"MultiPoint","coordinates":[[1]]}
    {"type":"LineString","coordinates":[[1,2]]}
    {"type":"MultiLineString","coordinates":[[[1,2]]]}
    {"type":"Polygon","coordinates":[[[0,0],[1,0],[0,0]]]}
    {"type":"Polygon","coordinates":[[0,0],[1,0],[1,1],[0,0]]}
    {"type":"MultiPolygon","coordinates":[[[0,0],[1,0],[1,1],[0,0]]]}
    {"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[1]}]}
    {"type":"GeometryCollection","geometries":[null]}
    {"type":"Feature","geometry":null,"properties":null}
    """
        .lines()
        .forEach(json -> assertThat(json, api.objections(json), not(empty())));
  }

  @Test
  void aClassAdmitsWhatAVariableOfItCanHold() {
    String points = "{\"type\":\"MultiPoint\",\"coordinates\":[[1,2]]}";
    assertThat(version.describe(Point.class).objections(points), not(empty()));
    assertThat(version.describe(GeometryCollection.class).objections(points), empty());

    class Marker extends Point {
      Marker() {
        super(null, new GeometryFactory());
      }
    }
    assertThat(version.describe(Marker.class).schema(), is(version.describe(Point.class).schema()));
  }

  @Test
  void eachExampleMatchesAndIsReadWithoutAFinding() throws Exception {
    List<Class<?>> types = new ArrayList<>(List.of(Geometry.class, GeoJsonObject.class));
    for (String wkt : SHAPES) {
      Geometry jts = new WKTReader().read(wkt);
      types.add(jts.getClass());
      types.add(JtsBridge.standard().toModel(jts).getClass());
    }
    for (Class<?> type : types) {
      Api api = version.describe(type);
      String example = api.sample().toString();
      assertThat(example, api.objections(example), empty());
      assertThat(example, Validator.standard().validate(example).findings(), empty());
      assertThat(MAPPER.writeValueAsString(MAPPER.readValue(example, type)), is(example));
    }
    assertThat(version.describe(Geometry.class).sample().get("type").asText(), is("Polygon"));
  }

  interface Zones {
    void all(
        @Parameter(explode = Explode.FALSE, schema = @Schema(implementation = BoundingBox.class))
            BoundingBox bbox);
  }

  @Test
  void aBboxParameterIsFourOrSixNumbersWithCommas() throws Exception {
    JsonNode parameter =
        version
            .mapper()
            .valueToTree(
                ParameterProcessor.applyAnnotations(
                    null,
                    BoundingBox.class,
                    List.of(
                        Zones.class.getMethod("all", BoundingBox.class)
                            .getParameterAnnotations()[0]),
                    new Components(),
                    null,
                    null,
                    null,
                    version == Version.V31));
    assertThat(parameter.get("explode").asText(), is("false"));
    assertThat(parameter.at("/schema/type").asText(), is("array"));
    String example = parameter.at("/schema/example").toString();
    assertThat(BoundingBox.parse(example.replaceAll("[\\[\\]]", "")).toString(), is(example));

    Api api = version.describe(BoundingBox.class);
    for (int count = 1; count <= 8; count++) {
      String numbers = "[" + "1,".repeat(count - 1) + "1]";
      assertThat(numbers, api.objections(numbers).isEmpty(), is(count == 4 || count == 6));
    }
  }

  record Parts(
      Position at,
      Positions path,
      BoundingBox box,
      List<FeatureId> ids,
      Members extra,
      Crs crs,
      List<Polygon> areas,
      LinearRing ring) {}

  @Test
  void theFieldsOfADtoMatchAsTheyAreWritten() throws Exception {
    Polygon area = (Polygon) new WKTReader().read("POLYGON ((0 0, 1 0, 1 1, 0 0))");
    Parts parts =
        new Parts(
            Position.of(1, 2),
            Positions.lonLat(1, 2, 3, 4),
            BoundingBox.of(1, 2, 3, 4),
            List.of(FeatureId.of(7), FeatureId.of("a")),
            Members.empty().with("n", 1),
            Crs.epsg(25832),
            List.of(area),
            area.getExteriorRing());
    Api api = version.describe(Parts.class);
    assertThat(api.objections(MAPPER.writeValueAsString(parts)), empty());
    for (String name : List.of("at", "path", "box", "ids", "extra", "crs", "areas", "ring")) {
      assertThat(name, api.objections("{\"" + name + "\":[true]}"), not(empty()));
    }
  }

  @Test
  void aReportMatchesAndEachOfItsMembersIsDescribed() throws Exception {
    Report report =
        Validator.standard()
            .validate(
                """
                {"type":"Feature","id":7,"properties":null,"geometry":
                 {"type":"Polygon","coordinates":[[[0,0],[2,2],[2,0],[0,2],[0,0]]]}}""");
    assertThat(
        version.describe(Report.class).objections(MAPPER.writeValueAsString(report)), empty());
    List<String> described = new ArrayList<>();
    version
        .describe(Finding.class)
        .component("GeoJsonFinding")
        .get("properties")
        .fieldNames()
        .forEachRemaining(described::add);
    assertThat(described, containsInAnyOrder(report.findings().get(0).toJson().keySet().toArray()));
  }

  @Test
  void aSchemaAnnotationOfTheUsersHasTheLastWord() {
    record Dto(
        @Schema(type = "string") Geometry wkt,
        @Schema(implementation = String.class) Geometry wkb,
        @Schema(implementation = Point.class) Geometry at) {}
    Api api = version.describe(Dto.class);
    assertThat(api.objections("{\"wkt\":\"POINT (1 2)\",\"wkb\":\"01\"}"), empty());
    assertThat(api.objections("{\"at\":{\"type\":\"Point\",\"coordinates\":[1,2]}}"), empty());
    assertThat(
        api.objections("{\"at\":{\"type\":\"MultiPoint\",\"coordinates\":[]}}"), not(empty()));
  }

  @Test
  void askedForNoReferenceItGivesTheComponent() {
    assertThat(version.converters().read(Polygon.class).keySet(), contains("GeoJsonPolygon"));
  }
}
