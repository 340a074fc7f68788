package dev.geobridge.codec;

import static dev.geobridge.codec.Fixtures.CODEC;
import static dev.geobridge.codec.Fixtures.POINT;
import static dev.geobridge.codec.Fixtures.collection;
import static dev.geobridge.codec.Fixtures.feature;
import static dev.geobridge.codec.Fixtures.geometry;
import static dev.geobridge.codec.Fixtures.json;
import static dev.geobridge.codec.Fixtures.refusal;
import static dev.geobridge.codec.Fixtures.withProperties;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;

import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TolerantReadingTest {
  private static final String RING = "[[0,0],[9,0],[9,9],[0,0]]";
  private static final String HOLE = "[[5,1],[7,3],[7,1],[5,1]]";
  private static final String OLD_POLYGON =
      "{'type':'Polygon','exterior':{'type':'LinearRing','coordinates':"
          + RING
          + "},'holes':[{'type':'LinearRing','coordinates':"
          + HOLE
          + "}]}";

  record Mend(String input, String clean, Rule rule) {}

  static List<Mend> mends() {
    String line = geometry("LineString", "[[1,2],[3,4]]");
    return List.of(
        new Mend("{'geometry':null,'properties':{}}", withProperties("{}"), Rule.MISSING_MEMBER),
        new Mend(geometry("Point", "[[1,2]]"), POINT, Rule.LEGACY_2007),
        new Mend(OLD_POLYGON, geometry("Polygon", "[" + RING + "," + HOLE + "]"), Rule.LEGACY_2007),
        new Mend(
            geometry("Box", "[[3,4],[1,2]]"),
            geometry("Polygon", "[[[1,2],[3,2],[3,4],[1,4],[1,2]]]"),
            Rule.LEGACY_2007),
        new Mend(
            "{'type':'MultiLineString','members':[" + line + "]}",
            geometry("MultiLineString", "[[[1,2],[3,4]]]"),
            Rule.LEGACY_2007),
        new Mend(
            "{'type':'MultiPolygon','members':[" + OLD_POLYGON + "]}",
            geometry("MultiPolygon", "[[" + RING + "," + HOLE + "]]"),
            Rule.LEGACY_2007),
        new Mend(
            "{'type':'GeometryCollection','members':[" + POINT + "]}",
            "{'type':'GeometryCollection','geometries':[" + POINT + "]}",
            Rule.LEGACY_2007),
        new Mend(geometry("POINT", "[1,2]"), POINT, Rule.LETTER_CASE),
        new Mend("{'Coordinates':[1,2],'TYPE':'Point'}", POINT, Rule.LETTER_CASE),
        new Mend(
            "{'Type':'FeatureCollection','Features':[{'Type':'Feature','Geometry':null,'Properties':{}}]}",
            collection(withProperties("{}")),
            Rule.LETTER_CASE),
        new Mend(geometry("Point", "['1','2.0']"), POINT, Rule.QUOTED_COORDINATE),
        new Mend(
            geometry("Polygon", "[[[0,0],[9,0],[9,9]]]"),
            geometry("Polygon", "[" + RING + "]"),
            Rule.UNCLOSED_RING),
        new Mend("{'type':'Feature','geometry':null}", withProperties("null"), Rule.MISSING_MEMBER),
        new Mend("{'type':'Feature','properties':{}}", withProperties("{}"), Rule.MISSING_MEMBER),
        new Mend(withProperties("[]"), withProperties("{}"), Rule.BAD_PROPERTIES),
        new Mend(
            "{'type':'Feature','id':null,'geometry':null,'properties':{}}",
            withProperties("{}"),
            Rule.BAD_ID),
        new Mend("{'type':'Point','bbox':null,'coordinates':[1,2]}", POINT, Rule.BAD_BBOX),
        new Mend(geometry("Polygon", "[[]]"), geometry("Polygon", "[]"), Rule.SHORT_RING),
        new Mend(
            withProperties("{'a':NaN,'b':[-Infinity,Infinity]}"),
            withProperties("{'a':null,'b':[null,null]}"),
            Rule.NON_FINITE_NUMBER),
        new Mend(
            "{'type':'Point','coordinates':[1,2],'properties':{'a':1}}",
            "{'type':'Point','coordinates':[1,2],'properties':{'a':1}}",
            Rule.FORBIDDEN_MEMBER),
        new Mend(
            withProperties("{'a':1,'b':2,'a':3}"),
            withProperties("{'a':3,'b':2}"),
            Rule.DUPLICATE_KEY),
        new Mend(
            "{'type':'Point','coordinates':[1,2],'coordinates':[1.0,2]}",
            POINT,
            Rule.DUPLICATE_KEY),
        new Mend(
            "{'type':'Point','crs':'EPSG:2154','coordinates':[1,2]}",
            "{'type':'Point','crs':{'type':'name','properties':{'name':'EPSG:2154'}},'coordinates':[1,2]}",
            Rule.CRS));
  }

  @ParameterizedTest
  @MethodSource("mends")
  void inputWithOneMeaningIsReadAndReported(Mend mend) {
    Set<Rule> told = new HashSet<>();
    GeoJsonObject read =
        CODEC.withListener(finding -> told.add(finding.rule())).read(json(mend.input()));
    assertThat(CODEC.write(read), is(json(mend.clean())));
    assertThat(told, contains(mend.rule()));
  }

  @ParameterizedTest
  @MethodSource("mends")
  void strictReadingRefusesErrorsButNotWarnings(Mend mend) {
    GeoJsonCodec strict = CODEC.withStrictReading();
    if (mend.rule().severity() == Severity.ERROR) {
      assertThat(refusal(strict, json(mend.input())).rule(), is(mend.rule()));
    } else {
      assertThat(strict.write(strict.read(json(mend.input()))), is(json(mend.clean())));
    }
  }

  @Test
  void memberInAnotherCaseStaysForeignBesideTheRealOne() {
    GeoJsonObject point =
        CODEC.withStrictReading().read(json("{'Type':'well','type':'Point','coordinates':[1,2]}"));
    assertThat(point.foreignMembers().getString("Type"), is("well"));
  }

  @Test
  void idAndBboxOfTheWrongKindAreKept() {
    GeoJsonObject feature =
        CODEC.read(
            json("{'type':'Feature','id':{'oid':1},'bbox':[1],'geometry':null,'properties':{}}"));
    assertThat(feature.foreignMembers().toString(), is(json("{'id':{'oid':1},'bbox':[1]}")));
  }

  @Test
  void crsIsInheritedWithoutBeingRepeated() {
    String text =
        json(
            "{'type':'FeatureCollection','crs':{'type':'link','properties':{'href':'a.prj'}},'features':["
                + feature("a", POINT)
                + "]}");
    FeatureCollection collection = CODEC.read(text, FeatureCollection.class);
    GeoJsonGeometry geometry = collection.features().get(0).geometry();
    assertThat(geometry.crs().href(), is("a.prj"));
    assertThat(CODEC.write(collection), is(text));
    assertThat(CODEC.read(CODEC.write(geometry)).crs(), is(Crs.linked("a.prj", null)));
    assertThat(collection.withCrs(null).features().get(0).geometry().crs(), nullValue());
  }
}
