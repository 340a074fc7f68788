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
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonObject;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
  private static final String BROKEN_MIDDLE =
      collection(
          feature("a", POINT),
          json(
              "{'type':'Feature','geometry':"
                  + geometry("Polygon", "[[[0,0],[1,1]]]")
                  + ",'properties':{},'id':'b'}"),
          feature("c", POINT));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[17]",
        "[17,null]",
        "[1e999,0]",
        "['0x1p3',0]",
        "[NaN,0]",
        "[true,1]",
        "['',1]",
        "[[1,2],[3,4]]"
      })
  void badPositionIsNeverPadded(String position) {
    Finding finding = refusal(CODEC, geometry("Point", position));
    assertThat(finding.rule(), is(Rule.BAD_POSITION));
    assertThat(finding.pointer(), is("/coordinates"));
    assertThat(
        refusal(CODEC, geometry("LineString", "[[0,0]," + position + "]")).pointer(),
        is("/coordinates/1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {type:'Point',coordinates:[1,2]}                          | json-syntax        | double quotes
          {'type':'Point'}                                          | json-syntax        | single quotes
          {"type":"Point",/* here */"coordinates":[1,2]}            | json-syntax        | comments
          // a note                                                 | json-syntax        | comments
          {"type":"Point","coordinates":[1,2,]}                     | json-syntax        | trailing comma
          {"type":"Point","coordinates":[1,2],}                     | json-syntax        | trailing comma
          {"type":"Point","coordinates":[1,2                        | json-syntax        | cut off
          {"type":"Point","coordinates":[01,2]}                     | json-syntax        | not a JSON number
          ` `                                                       | json-syntax        | empty
          {"type":"Point","coordinates":[1,2]} ok                   | trailing-text      | more text
          {"type":"Point","coordinates":[]}{"type":"Point"}         | trailing-text      | feature reader
          [{"type":"Point","coordinates":[]}]                       | bare-array         | feature reader
          {"type":"Point","coordinates":[1,2],"coordinates":[3,4]}  | conflicting-member | "coordinates"
          {"coordinates":[1,2],"type":"Point","type":"MultiPoint"}  | conflicting-member | "type"
          {"type":"LineString","coordinates":[[1,2]]}               | short-line         | two or more
          {"type":"Polygon","coordinates":[[[0,0],[1,1],[0,0]]]}    | short-ring         | four or more
          {"type":"Circle","coordinates":[1,2]}                     | bad-type           | Circle
          {"type":"Topology","objects":{},"arcs":[]}                | not-geojson        | TopoJSON
          {"features":[{"attributes":{},"geometry":{"x":1,"y":2}}]} | not-geojson        | Esri JSON
          {"rings":[[[0,0],[0,1],[1,1],[0,0]]]}                     | not-geojson        | Esri JSON
          name,lon,lat                                              | not-geojson        | CSV
          nothing                                                   | json-syntax        | bare word
          POINT (1 2)                                               | not-geojson        | WKT
          <!DOCTYPE html><html>                                     | not-geojson        | HTML page
          PK\3\4data                                                | not-geojson        | zip
          """)
  void refusalNamesItsCause(String text, String rule, String cause) {
    Finding finding = refusal(CODEC, text);
    assertThat(finding.rule().id(), is(rule));
    assertThat(finding.message(), containsString(cause));
    assertThat(finding.line(), is(1L));
  }

  @Test
  void brokenFeatureIsNamedEvenIfItsIdComesLast() {
    Finding finding = refusal(CODEC, BROKEN_MIDDLE);
    assertThat(finding.pointer(), is("/features/1/geometry/coordinates/0"));
    assertThat(finding.featureIndex(), is(1L));
    assertThat(finding.featureId(), is(FeatureId.of("b")));
    assertThat(finding.column(), is(BROKEN_MIDDLE.indexOf("[[0,0]") + 1L));
    assertThat(
        assertThrows(
                GeoJsonException.class, () -> GSON.fromJson(BROKEN_MIDDLE, GeoJsonObject.class))
            .finding(),
        is(finding.withLocation(null)));
  }

  @Test
  void skippingReturnsTheOthersAndReportsTheLoss() throws IOException {
    List<Finding> told = new ArrayList<>();
    GeoJsonCodec skipping = CODEC.withSkipInvalid().withListener(told::add);
    assertThat(ids(features(skipping, BROKEN_MIDDLE.getBytes(UTF_8))), contains("a", "c"));
    assertThat(
        told.stream().map(Finding::rule).toList(), contains(Rule.SHORT_RING, Rule.FEATURE_SKIPPED));
    assertThat(
        ids(skipping.read(BROKEN_MIDDLE, FeatureCollection.class).features()), contains("a", "c"));
  }

  @Test
  void readerDoesNotGoOnAfterARefusal() throws IOException {
    try (FeatureReader in = CODEC.openReader(BROKEN_MIDDLE.getBytes(UTF_8))) {
      assertThat(in.read().id().text(), is("a"));
      assertThrows(GeoJsonException.class, in::read);
      assertThrows(GeoJsonException.class, in::read);
    }
  }

  @Test
  void columnsCountCharactersFarIntoAStream() {
    String filler = json("{'type':'Feature','geometry':null,'properties':{'n':'東京🌍'}},");
    String text =
        json("{'type':'FeatureCollection',\r\n'features':[\n") + filler.repeat(5000) + "17]}";
    Finding finding =
        assertThrows(GeoJsonException.class, () -> features(CODEC, text.getBytes(UTF_8))).finding();
    assertThat(finding.line(), is(3L));
    assertThat(finding.column(), is(5000L * filler.codePointCount(0, filler.length()) + 1));
    assertThat(finding.pointer(), is("/features/5000"));
  }

  @Test
  void wrongTypeIsRefused() {
    assertThat(
        assertThrows(GeoJsonException.class, () -> CODEC.read(POINT, Feature.class)).getMessage(),
        containsString("Expected a Feature, found a Point"));
  }

  @Test
  void usersTextCannotSteerATerminal() {
    String message =
        assertThrows(GeoJsonException.class, () -> CODEC.read(json("{'type':'\\u001b[2J\\n'}")))
            .getMessage();
    assertThat(
        message,
        allOf(
            containsString("\\u001b[2J"), not(containsString("\033")), not(containsString("\n"))));
  }

  @Test
  void failureToReadStaysAnIoException() {
    InputStream failing =
        new FilterInputStream(InputStream.nullInputStream()) {
          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            throw new EOFException("connection lost");
          }
        };
    assertThat(
        assertThrows(IOException.class, () -> CODEC.read(failing)).getMessage(),
        is("connection lost"));
  }
}
