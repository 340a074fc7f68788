package dev.geobridge.codec;

import static dev.geobridge.codec.Fixtures.CODEC;
import static dev.geobridge.codec.Fixtures.geometry;
import static dev.geobridge.codec.Fixtures.json;
import static dev.geobridge.codec.Fixtures.refusal;
import static dev.geobridge.codec.Fixtures.streamed;
import static dev.geobridge.codec.Fixtures.withProperties;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.geobridge.finding.Rule;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The build gives these tests a heap of 256 MB, which trees or repeated copies would exhaust. */
class CostTest {
  private static final String BULK = "[" + "{},".repeat(1_700_000) + "{}]";

  @ParameterizedTest
  @CsvSource({"geometries, type", "geometries, TYPE", "members, type"})
  void nestedCollectionsWithTheTypeLastShareTheirText(String content, String type)
      throws IOException {
    String line =
        geometry("LineString", "[" + "[10.123456789,50.1234567],".repeat(100_000) + "[1,2]]");
    String text =
        json("{'" + content + "':[").repeat(120)
            + line
            + json("],'" + type + "':'GeometryCollection'}").repeat(120);
    GeoJsonObject read = CODEC.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
    for (int level = 0; level < 120; level++) {
      read = ((GeoJsonGeometryCollection) read).geometries().get(0);
    }
    assertThat(((GeoJsonLineString) read).positions().size(), is(100_001));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':'FeatureCollection','a':BULK,'features':[]}",
        "{'type':'FeatureCollection','features':[{'type':'Feature','geometry':null,'properties':{}}],'a':BULK}",
        "{'type':'FeatureCollection','features':[{'type':'Feature','geometry':null,'properties':{},'id':BULK,'bbox':BULK}]}"
      })
  void largeForeignMemberStaysText(String form) throws IOException {
    String text = json(form).replace("BULK", BULK);
    assertTrue(streamed(text).equals(text + "\n"));
  }

  @Test
  void repeatedNameBesideALargeValueNeedsNoTree() {
    Feature read = CODEC.read(withProperties("{'a':1,'b':" + BULK + ",'a':2}"), Feature.class);
    assertTrue(read.properties().toString().equals(json("{'a':2,'b':" + BULK + "}")));
  }

  @Test
  void largeCrsStaysText() {
    Crs crs = CODEC.read(json("{'type':'Point','coordinates':[],'crs':" + BULK + "}")).crs();
    assertTrue(crs.toString().equals(BULK));
  }

  @Test
  void longLineOfMixedLengthsIsRead() {
    String text =
        geometry("LineString", "[[" + "1,".repeat(15) + "1]" + ",[1,2]".repeat(250_000) + "]");
    assertTrue(CODEC.write(CODEC.read(text)).equals(text));
  }

  @Test
  void largeValueThatIsNoPartsIsRefused() {
    assertThat(
        refusal(CODEC, json("{'type':'MultiPolygon','members':" + BULK + "}")).rule(),
        is(Rule.UNEXPECTED_TYPE));
  }

  @Test
  void typeMayBeRepeatedAfterManyMembers() {
    StringBuilder text = new StringBuilder("{");
    for (int i = 0; i < 30_000; i++) {
      text.append("'m").append(i).append("':0,");
    }
    text.append("'type':'Point',".repeat(30_000)).append("'coordinates':[1,2]}");
    assertThat(CODEC.read(json(text.toString())).foreignMembers().names(), hasSize(30_000));
  }

  @Test
  void findingsDeepInManyValuesAreLocated() {
    String deep = "[".repeat(250) + "NaN" + "]".repeat(250);
    String text = withProperties("{'a':[" + (deep + ",").repeat(9_999) + deep + "]}");
    List<Long> columns = new ArrayList<>();
    CODEC.withListener(finding -> columns.add(finding.column())).read(text);
    assertThat(columns, hasSize(10_000));
    assertThat(columns.get(9_999), is(text.lastIndexOf("NaN") + 1L));
  }
}
