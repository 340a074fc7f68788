package dev.geobridge.conformance.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.model.GeoJsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The byte-level reader and Gson's own give the same model, however the input is divided. */
@NeedsCorpus
class ReaderAgreementTest {
  private final GeoJsonCodec codec = GeoJsonCodec.standard();
  private final Gson gson =
      new GsonBuilder().registerTypeAdapterFactory(codec.gsonAdapters()).create();

  static List<String> readable() throws IOException {
    List<String> files = new ArrayList<>(RoundTripTest.naturalEarth());
    VerdictsTest.sound().forEach(verdict -> files.add(verdict.file()));
    files.addAll(Corpus.files("geojson-rewind", ".*\\.geojson", 14));
    files.addAll(Corpus.files("antimeridian", ".*\\.json", 67));
    return files;
  }

  static List<String> faulty() throws IOException {
    List<String> files = new ArrayList<>(JsonSuiteTest.json());
    files.addAll(JsonSuiteTest.notJson());
    VerdictsTest.unsound().forEach(verdict -> files.add(verdict.file()));
    return files;
  }

  @ParameterizedTest
  @MethodSource("readable")
  void onGeoJsonFiles(String file) throws IOException {
    assertAgreement(file, Corpus.bytes(file));
  }

  @ParameterizedTest
  @MethodSource("faulty")
  void onFaultyFilesWhichBothMendOrBothRefuse(String file) throws IOException {
    byte[] bytes = Corpus.bytes(file);
    Optional<GeoJsonObject> model = attempt(() -> codec.read(bytes));
    assertThat(file, attempt(() -> codec.read(new Trickle(bytes))), is(model));
    assertThat(file, attempt(() -> byGson(new ByteArrayInputStream(bytes))), is(model));
    assertThat(file, attempt(() -> byGson(new Trickle(bytes))), is(model));
  }

  @Test
  void onEveryJsonValueAsAProperty() throws IOException {
    for (String file : JsonSuiteTest.json()) {
      assertAgreement(file, JsonSuiteTest.asProperty(file));
    }
  }

  @Test
  void onTheValidityCases() throws Exception {
    // A ring of three positions is no GeoJSON that either reader takes.
    List<ValidityCase> cases =
        ValidityCase.expressible().stream()
            .filter(c -> !c.wkt().equals("POLYGON ((0 0, 10 10, 0 0))"))
            .toList();
    assertThat(cases.size(), is(908));
    for (ValidityCase listed : cases) {
      assertAgreement(listed.wkt(), listed.geoJson().getBytes(UTF_8));
    }
  }

  @Test
  void onEveryNumberThatGsonAccepts() throws IOException {
    int compared = 0;
    for (NumberParsingTest.Sample sample : NumberParsingTest.finite()) {
      byte[] bytes = sample.line().getBytes(UTF_8);
      if (isNumberToGson(sample.text())) {
        assertAgreement(sample.text(), bytes);
        compared++;
      } else {
        assertThat(sample.text(), codec.read(new Trickle(bytes)), is(codec.read(bytes)));
      }
    }
    assertThat(compared, greaterThan(20_000));
  }

  private void assertAgreement(String name, byte[] bytes) throws IOException {
    GeoJsonObject model = codec.read(bytes);
    assertThat(name + " byte by byte", codec.read(new Trickle(bytes)), is(model));
    assertThat(name + " by Gson", byGson(new ByteArrayInputStream(bytes)), is(model));
    assertThat(name + " by Gson, byte by byte", byGson(new Trickle(bytes)), is(model));
  }

  private GeoJsonObject byGson(InputStream in) {
    return gson.fromJson(new InputStreamReader(in, UTF_8), GeoJsonObject.class);
  }

  private static boolean isNumberToGson(String text) throws IOException {
    JsonReader reader = new JsonReader(new StringReader("[" + text + "]"));
    reader.beginArray();
    try {
      return reader.peek() == JsonToken.NUMBER;
    } catch (MalformedJsonException e) {
      return false;
    }
  }

  private static Optional<GeoJsonObject> attempt(Reading reading) throws IOException {
    try {
      return Optional.ofNullable(reading.read());
    } catch (JsonParseException e) {
      return Optional.empty();
    }
  }

  private interface Reading {
    GeoJsonObject read() throws IOException;
  }

  /** Hands out one byte a call. */
  private static final class Trickle extends ByteArrayInputStream {
    Trickle(byte[] bytes) {
      super(bytes);
    }

    @Override
    public synchronized int read(byte[] into, int offset, int length) {
      return super.read(into, offset, Math.min(length, 1));
    }

    @Override
    public synchronized int available() {
      return 0;
    }
  }
}
