package dev.geobridge.jts;

import static dev.geobridge.jts.Shapes.EVERY_KIND;
import static dev.geobridge.jts.Shapes.numbers;
import static dev.geobridge.jts.Shapes.wkt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.notNullValue;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

class EwkbTest {
  static List<String> everyKind() {
    return Stream.concat(
            EVERY_KIND.stream(),
            Stream.of("LINESTRING M (1 2 50, 3 4 60)", "MULTIPOINT (EMPTY, (1 2))"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void everyKindComesBackWithItsSridOnTheFactory(String text) {
    Geometry geometry = wkt(text);
    geometry.setSRID(2154);
    Geometry back = Ewkb.readHex(Ewkb.writeHex(geometry));
    assertThat(back.toText(), is(geometry.toText()));
    assertThat(numbers(back), is(numbers(geometry)));
    assertThat(back.getFactory().getSRID(), is(2154));
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void bigEndianBytesFromJtsAreRead(String text) {
    assertThat(Ewkb.read(new WKBWriter().write(wkt(text))).toText(), is(wkt(text).toText()));
  }

  @Test
  void damagedBytesGiveAGeometryOrARefusal() {
    byte[] sound =
        Ewkb.write(wkt("GEOMETRYCOLLECTION (POINT (1 2), MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0))))"));
    for (int at = 0; at < sound.length; at++) {
      byte[] cut = Arrays.copyOf(sound, at);
      assertThat(
          assertThrows(GeoJsonException.class, () -> Ewkb.read(cut)).getMessage(),
          containsString("cut off"));
      for (int value = 0; value < 256; value++) {
        byte[] changed = sound.clone();
        changed[at] = (byte) value;
        try {
          assertThat(Ewkb.read(changed), notNullValue());
        } catch (GeoJsonException e) {
          assertThat(e.finding().rule(), is(Rule.BAD_WKB));
        }
      }
    }
  }
}
