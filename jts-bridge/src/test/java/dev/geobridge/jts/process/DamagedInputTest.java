package dev.geobridge.jts.process;

import static dev.geobridge.jts.Shapes.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.notNullValue;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.jts.SampleSize;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Damage gives a result or a GeoJsonException; any other exception fails these tests. */
class DamagedInputTest {
  private static final byte[] SAMPLE =
      json("""
          {'type':'FeatureCollection','crs':null,'features':[{'type':'Feature','id':'é','bbox':[170,0,-170,9],
          'properties':{'a':[1.5e3,true,null,'\\u00e9']},'geometry':{'geometries':[{'type':'Point','coordinates':[1,2,3]},
          {'type':'Polygon','coordinates':[[[170,0],[-170,0],[-175,9.5],[170,0]]]}],'type':'GeometryCollection'}}],'n':1}""")
          .getBytes(UTF_8);

  private static final Normalizer NORMALIZER =
      Normalizer.standard().withRepair().withDecimals(1).withBbox();

  @Test
  void sampleCutOffAtAnyByteIsRefused() throws IOException {
    assertThat(isReadable(SAMPLE), is(true));
    for (int length = 0; length < SAMPLE.length; length++) {
      assertThat(isReadable(Arrays.copyOf(SAMPLE, length)), is(false));
    }
  }

  @Test
  void sampleWithAnyByteChangedIsReadOrRefused() throws IOException {
    int readable = 0;
    for (int at = 0; at < SAMPLE.length; at++) {
      for (int value = at % SampleSize.SHARE; value < 256; value += SampleSize.SHARE) {
        byte[] changed = SAMPLE.clone();
        changed[at] = (byte) value;
        readable += isReadable(changed) ? 1 : 0;
      }
    }
    assertThat(
        readable * SampleSize.SHARE,
        allOf(greaterThan(SAMPLE.length), lessThan(SAMPLE.length * 128)));
  }

  private static boolean isReadable(byte[] text) throws IOException {
    Report report = Validator.standard().validate(new ByteArrayInputStream(text));
    try {
      GeoJsonCodec.standard().read(text);
    } catch (GeoJsonException e) {
      assertThat(e.getMessage(), report.isValid(), is(false));
      return false;
    }
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      NORMALIZER.normalize(new ByteArrayInputStream(text), out);
      assertThat(
          GeoJsonCodec.standard().withStrictReading().read(out.toByteArray()), notNullValue());
    } catch (GeoJsonException e) {
      assertThat(e.finding().rule().toString(), matchesPattern("l.*tude-range|unsupported-crs"));
    }
    return true;
  }
}
