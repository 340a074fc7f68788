package dev.geobridge.codec;

import static dev.geobridge.codec.Fixtures.CODEC;
import static dev.geobridge.codec.Fixtures.GSON;
import static dev.geobridge.codec.Fixtures.POINT;
import static dev.geobridge.codec.Fixtures.collection;
import static dev.geobridge.codec.Fixtures.feature;
import static dev.geobridge.codec.Fixtures.features;
import static dev.geobridge.codec.Fixtures.geometry;
import static dev.geobridge.codec.Fixtures.ids;
import static dev.geobridge.codec.Fixtures.json;
import static dev.geobridge.codec.Fixtures.refusal;
import static dev.geobridge.codec.Fixtures.streamed;
import static dev.geobridge.codec.Fixtures.withProperties;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.Members;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults that published files really have. */
class OrdinaryInputTest {
  private static final String RING = "[[0,0],[9,0],[9,9],[0,0]]";
  private static final String HOLE = "[[5,1],[7,3],[7,1],[5,1]]";
  private static final String ISLET = "[[5,5],[6,5],[5,5]]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          MultiPolygon    | [[ISLET],[RING]]          | [[RING]]            | short-ring   | /0/0
          MultiPolygon    | [[RING,ISLET,HOLE]]       | [[RING,HOLE]]       | short-ring   | /0/1
          Polygon         | [RING,[],HOLE]            | [RING,HOLE]         | short-ring   | /1
          Polygon         | [RING,[[1,1]]]            | [RING]              | short-ring   | /1
          MultiLineString | [[[1,2],[3,4]],[[5,6]]]   | [[[1,2],[3,4]]]     | short-line   | /1
          Point           | [8.1,47.1,null]           | [8.1,47.1]          | bad-position | ``
          Point           | [8,47,0,null]             | [8,47,0]            | bad-position | ``
          Point           | [8,47,NaN]                | [8,47]              | bad-position | ``
          LineString      | [[1,2,3],[4,5,'NaN']]     | [[1,2,3],[4,5]]     | bad-position | /1
          LineString      | [[1,2,null],[4,5,null]]   | [[1,2],[4,5]]       | bad-position | /0
          Point           | [null,null]               | []                  | bad-position | ``
          Point           | ['NaN','NaN']             | []                  | bad-position | ``
          Point           | [NaN,NaN,NaN]             | []                  | bad-position | ``
          Point           | null                      | []                  | not-an-array | ``
          MultiPolygon    | null                      | []                  | not-an-array | ``
          """)
  void coordinatesWithOneMeaningAreMended(
      String type, String given, String mended, String rule, String pointer) {
    String clean = geometry(type, expanded(mended));
    String typeLast = json("{'coordinates':" + expanded(given) + ",'type':'" + type + "'}");
    for (String text : List.of(geometry(type, expanded(given)), typeLast)) {
      assertMended(text, clean, rule, "/coordinates" + pointer);
    }
  }

  @Test
  void geometryWithNoMembersIsNone() {
    assertMended(feature("a", "{ }"), feature("a", "null"), "missing-member", "/geometry");
  }

  @Test
  void nullForAnArrayOfObjectsIsNoObjects() throws IOException {
    String named = json("{'type':'FeatureCollection','name':'n','features':[]}");
    for (String text :
        List.of(
            named.replace("[]", "null"),
            json("{'features':null,'name':'n','type':'FeatureCollection'}"))) {
      assertMended(text, named, "not-an-array", "/features");
      assertThat(streamed(text), is(named + "\n"));
      assertThat(
          ids(features(CODEC, (text + "\n" + feature("a", POINT)).getBytes(UTF_8))), contains("a"));
    }
    String geometries = json("{'type':'GeometryCollection','geometries':[]}");
    assertMended(geometries.replace("[]", "null"), geometries, "not-an-array", "/geometries");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Polygon         | [ISLET]               | complete or remove it
          Polygon         | [ISLET,HOLE]          | complete or remove it
          MultiPolygon    | [[ISLET],[]]          | complete or remove it
          MultiPolygon    | [[RING],[ISLET,HOLE]] | complete or remove it
          MultiLineString | [[[1,2]]]             | complete or remove it
          Point           | [17,null]             | longitude or latitude
          Point           | [null,null,5]         | longitude or latitude
          Point           | [8,47,null,5]         | fill the gap
          Point           | [8,47,Infinity]       | infinite
          LineString      | [[1,2],[null,null]]   | longitude or latitude
          """)
  void coordinatesWithNoOneMeaningAreRefused(String type, String given, String cause) {
    assertThat(refusal(CODEC, geometry(type, expanded(given))).message(), containsString(cause));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Polygon      | RING          | 3 levels of brackets, and these have only 2
          MultiPolygon | [RING,HOLE]   | 4 levels of brackets, and these have only 3
          MultiPolygon | RING          | 4 levels of brackets, and these have only 2
          LineString   | [1,2,3,4]     | 2 levels of brackets, and these have only 1
          Polygon      | [[RING,HOLE]] | 3 levels of brackets, and these have more
          LineString   | [RING,HOLE]   | 2 levels of brackets, and these have more
          """)
  void wrongDepthOfBracketsIsOneError(String type, String given, String cause) {
    List<Finding> told = new ArrayList<>();
    CODEC
        .withSkipInvalid()
        .withListener(told::add)
        .read(collection(feature("a", geometry(type, expanded(given)))));
    assertThat(told, hasSize(2));
    assertThat(told.get(0).message(), containsString(cause));
    assertThat(told.get(0).pointer(), is("/features/0/geometry/coordinates"));
    assertThat(told.get(1).rule(), is(Rule.FEATURE_SKIPPED));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          Couldn't find the requested file /a.geojson    | server's reply
          404: Not Found                                 | server's reply
          Sorry, this page has moved                     | server's reply
          HTTP/1.1 200 OK                                | headers
          Content-Type: application/json                 | headers
          {"message":"Not Found","status":"404"}         | server's reply
          {"error":{"code":400,"details":[]}}            | server's reply
          {"ok":true,"data":{"type":"Point"}}            | the value of "data"
          {"version":0.6,"elements":[{"type":"node"}]}   | Overpass JSON
          ```json {"type":"Point"} ```                   | Markdown
          name, lon, lat                                 | CSV
          """)
  void otherTextIsNamedAndQuoted(String text, String seems) {
    Finding finding = refusal(CODEC, text);
    assertThat(finding.rule(), is(Rule.NOT_GEOJSON));
    assertThat(finding.message(), containsString(seems));
    assertThat(finding.message(), containsString(text));
  }

  @Test
  void geoJsonInsideAStringIsNamedAndQuoted() {
    String quoted = '"' + POINT.replace("\"", "\\\"") + '"';
    for (String text : List.of(quoted, feature("a", quoted))) {
      assertThat(refusal(CODEC, text).message(), containsString("inside a JSON string"));
      assertThat(refusal(CODEC, text).message(), containsString(POINT));
    }
  }

  @Test
  void encodingIsAskedForOnlyWhereNamingItHelps() {
    String text = withProperties("{'n':'é'}");
    byte[] latin = text.getBytes(ISO_8859_1);
    assertThat(messageOf(latin), containsString("; name the encoding"));
    assertThat(CODEC.write(CODEC.withEncoding(ISO_8859_1).read(latin)), is(text));

    byte[] marked = ("\u00EF\u00BB\u00BF" + text).getBytes(ISO_8859_1);
    assertThat(messageOf(marked), containsString("remove the mark"));
    byte[] wide = text.getBytes(StandardCharsets.UTF_16);
    assertThat(messageOf(Arrays.copyOf(wide, wide.length - 1)), containsString("cut off"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'coordinates':[1,2],'a':{'type':'LineString'},'type':'Point'}
          {'coordinates':[1,2],'a':['type','LineString'],'type' : 'Point'}
          {'coordinates':[1,2],'a':'\\',\\'type\\':\\'LineString','type':'Point'}
          {'coordinates':[1,2],'a':'é}{\\\\','type':'Point'}
          {'coordinates':[1,2],'typ\\u0065':'P\\u006fint'}
          """)
  void onlyTheObjectsOwnTypeIsSeenAhead(String text) {
    assertThat(CODEC.write(CODEC.read(json(text)).withForeignMembers(Members.empty())), is(POINT));
  }

  private static void assertMended(String text, String clean, String rule, String pointer) {
    List<Finding> told = new ArrayList<>();
    assertThat(CODEC.write(CODEC.withListener(told::add).read(text)), is(clean));
    assertThat(
        told.stream().map(finding -> finding.rule().id() + " " + finding.pointer()).toList(),
        contains(rule + " " + pointer));
    assertThat(CODEC.write(GSON.fromJson(text, GeoJsonObject.class)), is(clean));
    assertThat(refusal(CODEC.withStrictReading(), text).rule().id(), is(rule));
  }

  private static String messageOf(byte[] text) {
    return assertThrows(GeoJsonException.class, () -> CODEC.read(text)).finding().message();
  }

  private static String expanded(String coordinates) {
    return coordinates.replace("RING", RING).replace("HOLE", HOLE).replace("ISLET", ISLET);
  }
}
