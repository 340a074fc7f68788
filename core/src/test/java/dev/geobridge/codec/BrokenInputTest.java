package dev.geobridge.codec;

import static dev.geobridge.codec.Fixtures.CODEC;
import static dev.geobridge.codec.Fixtures.POINT;
import static dev.geobridge.codec.Fixtures.feature;
import static dev.geobridge.codec.Fixtures.features;
import static dev.geobridge.codec.Fixtures.gzip;
import static dev.geobridge.codec.Fixtures.ids;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/** Nothing that goes wrong may pass for the end of the input. */
class BrokenInputTest {
  private static final List<String> IDS = List.of("a", "b", "c");

  @Test
  void gzipCutAnywhereButBetweenMembersIsAnError() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    List<Integer> ends = new ArrayList<>();
    for (String id : IDS) {
      file.write(member(id));
      ends.add(file.size());
    }
    for (int length = 0; length <= file.size(); length++) {
      byte[] cut = Arrays.copyOf(file.toByteArray(), length);
      for (GeoJsonCodec codec : List.of(CODEC, CODEC.withSkipInvalid())) {
        if (ends.contains(length)) {
          assertThat(ids(features(codec, cut)), is(IDS.subList(0, ends.indexOf(length) + 1)));
        } else {
          assertThrows(GeoJsonException.class, () -> features(codec, cut), "cut at " + length);
        }
      }
    }
  }

  @Test
  void damageToALaterMemberIsAnError() throws IOException {
    int length = member("b").length;
    for (int at = 0; at < length; at++) {
      byte[] damaged = member("b");
      damaged[at] ^= (byte) 0x81;
      boolean unchecked = at >= 4 && at < 10; // The time, the level and the system.
      if (!unchecked) {
        byte[] file = joined(member("a"), damaged);
        assertThrows(
            GeoJsonException.class, () -> features(CODEC.withSkipInvalid(), file), "at " + at);
      }
    }
  }

  @Test
  void onlyZerosMayFollowTheLastMember() throws IOException {
    assertThat(ids(features(CODEC, joined(member("a"), new byte[600]))), contains("a"));
    for (String rest : List.of("\n", "\0\0x", feature("b", POINT))) {
      byte[] file = joined(member("a"), rest.getBytes(UTF_8));
      assertThat(
          assertThrows(GeoJsonException.class, () -> CODEC.read(file)).finding().rule(),
          is(Rule.BAD_ENCODING));
    }
  }

  @Test
  void gzipHeaderMayHaveEveryOptionalField() throws IOException {
    byte[] header = "\u001f\u008b\b\u001e\0\0\0\0\0\3\2\0xyname\0comment\0".getBytes(ISO_8859_1);
    CRC32 crc = new CRC32();
    crc.update(header);
    byte[] checksum = {(byte) crc.getValue(), (byte) (crc.getValue() >> 8)};
    byte[] body = Arrays.copyOfRange(member("a"), 10, member("a").length);
    byte[] file = joined(header, checksum, body, gzip(new byte[0]), member("b"));
    assertThat(ids(features(CODEC, file)), contains("a", "b"));
  }

  @Test
  void streamThatFailsOnceHasNotEnded() throws IOException {
    for (byte[] start : List.of(member("a"), (feature("a", POINT) + "\n").getBytes(UTF_8))) {
      try (FeatureReader in = CODEC.withSkipInvalid().openReader(failingOnceAfter(start))) {
        assertThat(in.read().id().text(), is("a"));
        assertThrows(EOFException.class, in::read);
        assertThrows(EOFException.class, in::read);
      }
    }
  }

  private static InputStream failingOnceAfter(byte[] start) {
    return new FilterInputStream(new ByteArrayInputStream(start)) {
      private boolean failed;

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        if (count < 0 && !failed) {
          failed = true;
          throw new EOFException("connection lost");
        }
        return count;
      }
    };
  }

  private static byte[] member(String id) throws IOException {
    return gzip((feature(id, POINT) + "\n").getBytes(UTF_8));
  }

  private static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(whole::writeBytes);
    return whole.toByteArray();
  }
}
