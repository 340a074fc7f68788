package dev.geobridge.validation;

import static dev.geobridge.validation.Fixtures.BOW_TIE;
import static dev.geobridge.validation.Fixtures.POINT;
import static dev.geobridge.validation.Fixtures.SQUARE;
import static dev.geobridge.validation.Fixtures.VALIDATOR;
import static dev.geobridge.validation.Fixtures.faults;
import static dev.geobridge.validation.Fixtures.findings;
import static dev.geobridge.validation.Fixtures.wkt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Severity;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.Position;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.UnexpectedTypeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

class ValidGeometryTest {
  @Test
  void geometryThatIsTooCostlyToJudgeFails() {
    record Track(@ValidGeometry GeoJsonObject shape) {}
    // The box asks for the short way, so each edge crosses the antimeridian and all the others.
    StringJoiner ring = new StringJoiner(",", "[[", ",[179,0]]]");
    for (int i = 0; i < 20_000; i++) {
      ring.add("[179," + i * 0.001 + "],[-179," + (60 + i * 0.001) + "]");
    }
    GeoJsonObject shape =
        GeoJsonCodec.standard()
            .read(
                "{\"type\":\"Polygon\",\"bbox\":[179.5,0,-179.5,80],\"coordinates\":" + ring + "}");
    assertThat(faults(new Track(shape)), hasItem("work-limit"));
  }

  record Any(@ValidGeometry Object value) {}

  record Area(@ValidGeometry(types = Polygonal.class) Object value) {}

  record Required(@ValidGeometry(required = true) Object value) {}

  record Small(@ValidGeometry(maxPositions = 8) Object value) {}

  /** A geometry in each kind of value, with the pointer that leads to it there. */
  private static List<Map.Entry<Object, String>> holders(Geometry jts) {
    GeoJsonGeometry model = jts == null ? null : JtsBridge.standard().toModel(jts);
    List<Map.Entry<Object, String>> holders = new ArrayList<>();
    if (jts != null) {
      holders.add(Map.entry(jts, ""));
      holders.add(Map.entry(model, ""));
    }
    holders.add(Map.entry(JtsFeature.of(jts), "/geometry"));
    holders.add(Map.entry(TypedFeature.of(jts, Map.of()), "/geometry"));
    holders.add(Map.entry(Feature.of(model), "/geometry"));
    String first = "/features/0/geometry";
    holders.add(Map.entry(JtsFeatureCollection.of(List.of(JtsFeature.of(jts))), first));
    holders.add(Map.entry(FeatureCollection.of(List.of(Feature.of(model))), first));
    return holders;
  }

  @Test
  void aBowTieFailsInEveryKindOfValueAndASquarePasses() {
    holders(SQUARE).forEach(held -> assertThat(faults(new Any(held.getKey())), empty()));
    for (var held : holders(BOW_TIE)) {
      Any bean = new Any(held.getKey());
      assertThat(faults(bean), contains("self-intersection " + held.getValue() + "/coordinates/0"));
      assertThat(findings(bean).get(0).position(), is(Position.of(1, 1)));
    }
  }

  @Test
  void warningsAndAbsencePass() {
    for (Object value :
        new Object[] {SQUARE.reverse(), wkt("POLYGON EMPTY"), JtsFeature.of(null), null}) {
      assertThat(faults(new Area(value)), empty());
    }
  }

  @Test
  void eachErrorOfTheValidatorIsOneViolation() {
    JtsFeatureCollection<JtsFeature> collection =
        collection(
            BOW_TIE,
            SQUARE,
            BOW_TIE,
            wkt("MULTIPOINT (0 95, 0 95)"),
            wkt("POLYGON ((0 0, 4 0, 4 4, 0 0), (5 5, 5 6, 6 6, 5 5), (7 7, 7 8, 8 8, 7 7))"));
    Object[] errors =
        Validator.standard().validate(collection).findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .toArray();
    assertThat(findings(new Any(collection)), containsInAnyOrder(errors));
  }

  @Test
  void anErrorAfterMoreWarningsThanAReportKeepsStillFails() {
    List<JtsFeature> features =
        new ArrayList<>(Collections.nCopies(10_001, JtsFeature.of(SQUARE.reverse())));
    features.add(JtsFeature.of(BOW_TIE));
    assertThat(
        faults(new Any(JtsFeatureCollection.of(features))),
        contains("self-intersection /features/10001/geometry/coordinates/0"));
  }

  @Test
  void anotherTypeFailsInEveryKindOfValue() {
    for (var held : holders(POINT)) {
      assertThat(
          faults(new Area(held.getKey())),
          contains("unexpected-type " + held.getValue() + "/type"));
    }
    holders(wkt("MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)))"))
        .forEach(held -> assertThat(faults(new Area(held.getKey())), empty()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POINT (1 2)                            | true
          LINEARRING (0 0, 1 0, 1 1, 0 0)        | true
          GEOMETRYCOLLECTION (POLYGON EMPTY)     | true
          MULTIPOINT (1 2)                       | false
          MULTILINESTRING ((0 0, 1 1))           | false
          POLYGON ((0 0, 1 0, 1 1, 0 0))         | false
          """)
  void aClassStandsForItsGeoJsonType(String text, boolean admitted) {
    record Bean(
        @ValidGeometry(types = {GeoJsonPoint.class, LineString.class, GeometryCollection.class})
            Object value) {}
    holders(wkt(text))
        .forEach(held -> assertThat(faults(new Bean(held.getKey())), hasSize(admitted ? 0 : 1)));
  }

  @Test
  void aRequiredGeometryIsThereAndNotEmpty() {
    assertThat(faults(new Required(null)), contains("missing-member"));
    assertThat(faults(new Required(collection())), empty());
    holders(POINT).forEach(held -> assertThat(faults(new Required(held.getKey())), empty()));
    for (var held : holders(null)) {
      assertThat(
          faults(new Required(held.getKey())), contains("missing-member " + held.getValue()));
    }
    for (var held : holders(wkt("GEOMETRYCOLLECTION (POINT EMPTY)"))) {
      Required bean = new Required(held.getKey());
      assertThat(faults(bean), contains(("empty-part " + held.getValue()).strip()));
      assertThat(findings(bean).get(0).severity(), is(Severity.ERROR));
    }
  }

  @Test
  void anAttributeNamesTheFeatureAsTheValidatorDoes() {
    record Bean(@ValidGeometry(types = LineString.class) Object value) {}
    JtsFeature feature = JtsFeature.of(BOW_TIE).withId(FeatureId.of(7));
    for (Object value :
        List.of(BOW_TIE, feature, JtsFeatureCollection.of(List.of(JtsFeature.of(null), feature)))) {
      List<Finding> both = findings(new Bean(value));
      assertThat(both, hasSize(2));
      assertThat(both.get(0).featureIndex(), is(both.get(1).featureIndex()));
      assertThat(both.get(0).featureId(), is(both.get(1).featureId()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MULTIPOINT (0 0, 1 0, 2 0, 3 0, 4 0, 5 0, 6 0, 7 0)
          LINESTRING (0 0, 1 0, 2 0, 3 0, 4 0, 5 0, 6 0, 7 0)
          MULTILINESTRING ((0 0, 1 0, 2 0), (3 0, 4 0, 5 0, 6 0, 7 0))
          POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 6 2, 6 1, 5 1))
          MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((2 2, 3 2, 3 3, 2 2)))
          """)
  void eightPositionsPassALimitOfEightAndNineDoNot(String text) {
    Geometry eight = wkt(text);
    Geometry nine = eight.getFactory().createGeometryCollection(new Geometry[] {eight, POINT});
    holders(eight).forEach(held -> assertThat(faults(new Small(held.getKey())), empty()));
    holders(nine)
        .forEach(held -> assertThat(faults(new Small(held.getKey())), contains("size-limit")));
  }

  @Test
  void theLimitCountsAWholeCollectionAndSparesTheOtherChecks() {
    assertThat(faults(new Small(collection(BOW_TIE, BOW_TIE))), contains("size-limit"));
  }

  @Test
  void theElementsOfAListCanBeConstrained() {
    record Bean(List<@ValidGeometry Geometry> shapes) {}
    assertThat(
        VALIDATOR.validate(new Bean(List.of(SQUARE, BOW_TIE))).stream()
            .map(violation -> violation.getPropertyPath().toString())
            .toList(),
        contains("shapes[1].<list element>"));
  }

  @Test
  void eachGroupHasItsOwnConstraint() {
    interface Strict {}
    record Bean(
        @ValidGeometry @ValidGeometry(types = Polygon.class, groups = Strict.class)
            Geometry value) {}
    assertThat(VALIDATOR.validate(new Bean(POINT)), empty());
    assertThat(VALIDATOR.validate(new Bean(POINT), Strict.class), hasSize(1));
  }

  @Test
  void aMisplacedOrSenselessConstraintThrows() {
    record NoGeometry(@ValidGeometry(types = String.class) Geometry value) {}
    record Negative(@ValidGeometry(maxPositions = -1) Geometry value) {}
    assertThrows(ConstraintDeclarationException.class, () -> faults(new NoGeometry(POINT)));
    assertThrows(ConstraintDeclarationException.class, () -> faults(new Negative(POINT)));
    for (Object value : List.of("text", List.of(POINT), FeatureStream.of(Stream.empty()))) {
      assertThrows(UnexpectedTypeException.class, () -> faults(new Any(value)));
    }
  }

  private static JtsFeatureCollection<JtsFeature> collection(Geometry... geometries) {
    return JtsFeatureCollection.of(Stream.of(geometries).map(JtsFeature::of).toList());
  }
}
