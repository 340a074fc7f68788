package dev.geobridge.codec;

import static dev.geobridge.codec.Fixtures.CODEC;
import static dev.geobridge.codec.Fixtures.GSON;
import static dev.geobridge.codec.Fixtures.POINT;
import static dev.geobridge.codec.Fixtures.collection;
import static dev.geobridge.codec.Fixtures.feature;
import static dev.geobridge.codec.Fixtures.geometry;
import static dev.geobridge.codec.Fixtures.json;
import static dev.geobridge.codec.Fixtures.streamed;
import static dev.geobridge.codec.Fixtures.trickle;
import static dev.geobridge.codec.Fixtures.withProperties;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;

import com.google.gson.JsonParser;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.Members;
import dev.geobridge.model.Position;
import dev.geobridge.model.Positions;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':'Point','coordinates':[12.345678901234,-0.00005]}",
        "{'type':'LineString','coordinates':[[1,2,30,1000],[2,3,31,1060]]}",
        "{'type':'LineString','coordinates':[[5,6],[7,8,90]]}",
        "{'type':'MultiPoint','coordinates':[[1,2,3,4,5,6],[1,2]]}",
        "{'type':'Feature','geometry':null,'properties':null}",
        "{'type':'Feature','geometry':null,'properties':{}}",
        "{'type':'Feature','id':9007199254740993,'geometry':null,'properties':{'n':12345678901234567890,'d':1.10,'i':3,'z':null}}",
        "{'type':'Feature','id':1.50,'geometry':null,'properties':{'a':[1E5,{'b':null}],'t':'\\'\\\\\\n\\u0001\\ud800'}}",
        "{'type':'Feature','geometry':{'type':'Point','coordinates':[1,2],'accuracy':5},'properties':{},'links':[{'rel':null}]}",
        "{'type':'FeatureCollection','crs':null,'bbox':[177,-20,-178,-16],'name':'Łódź 東京 🌍','features':[]}",
        "{'type':'GeometryCollection','geometries':[{'type':'Polygon','coordinates':[]},{'type':'Point','coordinates':[]}]}"
      })
  void textComesBackAsItWasOnEveryWayThrough(String sample) throws IOException {
    String text = json(sample);
    GeoJsonObject model = CODEC.read(text);
    assertThat(CODEC.write(model), is(text));
    assertThat(GSON.toJson(GSON.fromJson(text, GeoJsonObject.class)), is(text));
    assertThat(CODEC.read(GSON.toJsonTree(model)), is(model));
    assertThat(CODEC.read(trickle(text.getBytes(UTF_8))), is(model));
    assertThat(CODEC.read(new StringReader(text)), is(model));
    assertThat(CODEC.read(CODEC.withPrettyPrinting().write(model)), is(model));
  }

  @Test
  void propertiesKeepTheirTextAndOrder() {
    String text = withProperties("{'n':12345678901234567890,'d':1.10,'i':3,'z':null,'h':'<&>'}");
    assertThat(CODEC.write(CODEC.read(text)), is(text));
  }

  @Test
  void idsOfDifferentKindsStayDifferent() {
    Set<FeatureId> ids = new HashSet<>();
    for (String id : List.of("7", "'7'", "'007'", "9007199254740993")) {
      String text = json("{'type':'Feature','id':" + id + ",'geometry':null,'properties':null}");
      Feature feature = CODEC.read(text, Feature.class);
      assertThat(CODEC.write(feature), is(text));
      ids.add(feature.id());
    }
    assertThat(ids, hasSize(4));
  }

  @Test
  void membersAfterTheFeaturesSurviveStreaming() throws IOException {
    String text =
        json(
            "{'type':'FeatureCollection','name':'n','features':["
                + feature("a", POINT)
                + "],'numberMatched':9}");

    assertThat(streamed(text), is(text + "\n"));
    assertThat(CODEC.read(text).foreignMembers().getInt("numberMatched"), is(9));
  }

  @Test
  void memberOrderDoesNotMatter() {
    String shuffled =
        json(
            "{'meta':{'features':[1]},'features':[{'properties':{},'geometry':{'coordinates':[1,2],'type':'Point'},'id':'a','type':'Feature'}],'type':'FeatureCollection'}");
    GeoJsonObject usual =
        CODEC
            .read(collection(feature("a", POINT)))
            .withForeignMembers(Members.parse(json("{'meta':{'features':[1]}}")));
    assertThat(CODEC.withStrictReading().read(shuffled), is(usual));
    assertThat(GSON.fromJson(shuffled, GeoJsonObject.class), is(usual));
  }

  /** The build runs these tests in windows-1252 and Turkish. */
  @Test
  void fileIsUtf8WithADecimalPointInAnyLocale(@TempDir Path folder) throws IOException {
    String text =
        json(
            "{'type':'Feature','geometry':{'type':'LineString','coordinates':[[1.5,2.5],[3,4]]},'properties':{'n':'Łódź 東京 🌍'}}");
    Path file = folder.resolve("a.geojson");
    CODEC.write(CODEC.read(text.replace("LineString", "LINESTRING")), file);
    assertThat(Files.readString(file, UTF_8), is(text + "\n"));
    assertThat(CODEC.read(file, Feature.class).properties().getString("n"), is("Łódź 東京 🌍"));
  }

  @Test
  void prettyPrintingPutsEachPositionOnOneLine() {
    assertThat(
        CODEC.withPrettyPrinting().write(CODEC.read(geometry("LineString", "[[1,2],[3,4,5]]"))),
        is(
            json(
                "{\n  'type': 'LineString',\n  'coordinates': [\n    [1, 2],\n    [3, 4, 5]\n  ]\n}")));
  }

  @Property(seed = "7946", tries = 300)
  void anyCoordinatesComeBackToTheBit(@ForAll long seed) {
    Random random = new Random(seed);
    List<Position> positions = new ArrayList<>();
    for (int i = 2 + random.nextInt(30); i > 0; i--) {
      positions.add(
          Position.of(
              random
                  .longs()
                  .mapToDouble(Double::longBitsToDouble)
                  .filter(Double::isFinite)
                  .limit(2 + random.nextInt(4))
                  .toArray()));
      positions.add(Position.lonLat(random.nextDouble(-180, 180), random.nextDouble(-90, 90)));
    }
    GeoJsonLineString line = GeoJsonLineString.of(Positions.copyOf(positions));
    String text = CODEC.write(line);
    assertThat(CODEC.read(text, GeoJsonLineString.class).positions(), is(positions));
    assertThat(CODEC.write(CODEC.read(text)), is(text));
  }

  @Property(seed = "7946", tries = 300)
  void anyStringComesBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(3000), 0, 1 << random.nextInt(5, 17))
        .forEach(c -> text.append((char) c));
    String value = text.toString();
    String json = CODEC.write(Feature.of(null, Members.empty().with(value, value)));
    assertThat(
        CODEC.read(json.getBytes(UTF_8), Feature.class).properties().getString(value), is(value));
    assertThat(
        CODEC.read(new StringReader(json), Feature.class).properties().getString(value), is(value));
    assertThat(
        JsonParser.parseString(json)
            .getAsJsonObject()
            .getAsJsonObject("properties")
            .get(value)
            .getAsString(),
        is(value));
  }
}
