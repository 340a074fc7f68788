package dev.geobridge.model;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonNull;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MembersTest {
  private static final Members SAMPLE =
      Members.parse(
          """
          { "name": "Łódź", "big": 12345678901234567890, "d": 1.10, "i": 3.0, "z": null,
            "nested": {"a": [1, "}\\""], "name": "inner"}, "open": true, "a\\"b": 1 }""");

  record Town(String name, int people, BigDecimal area, String mayor) {}

  @Test
  void gettersGiveExactValues() {
    assertThat(SAMPLE.names(), contains("name", "big", "d", "i", "z", "nested", "open", "a\"b"));
    assertThat(SAMPLE.getString("name"), is("Łódź"));
    assertThat(SAMPLE.getBigDecimal("big"), is(new BigDecimal("12345678901234567890")));
    assertThat(SAMPLE.getDouble("d"), is(1.1));
    assertThat(SAMPLE.getInt("i"), is(3));
    assertThat(SAMPLE.getBoolean("open"), is(true));
    assertThat(SAMPLE.getLong("a\"b"), is(1L));
    assertThat(SAMPLE.getMembers("nested").getString("name"), is("inner"));
  }

  @Test
  void valueThatDoesNotFitIsRefusedRatherThanWrapped() {
    assertThrows(IllegalArgumentException.class, () -> SAMPLE.getLong("big"));
    assertThrows(IllegalArgumentException.class, () -> SAMPLE.getInt("d"));
    assertThrows(IllegalArgumentException.class, () -> SAMPLE.getString("i"));
    assertThrows(
        IllegalArgumentException.class,
        () -> Members.parse("{\"people\":5000000000}").toObject(Town.class));
  }

  @Test
  void nullEmptyAndANullValueAreDistinct() {
    assertThat(Members.ofNull(), not(Members.empty()));
    assertThat(SAMPLE.has("z"), is(true));
    assertThat(SAMPLE.getString("z"), nullValue());
    assertThat(SAMPLE.get("z"), is(JsonNull.INSTANCE));
    assertThat(SAMPLE.get("absent"), nullValue());
  }

  @Test
  void changingOneMemberKeepsTheOthersText() {
    Members changed =
        Members.parse("{\"a\":1.10,\"b\":2,\"c\":1E5}")
            .with("b", List.of("x"))
            .without("c")
            .with("e", null);
    assertThat(changed.toString(), is("{\"a\":1.10,\"b\":[\"x\"],\"e\":null}"));
  }

  @Test
  void recordsBindBothWays() {
    Town town = new Town("Oslo", 700_000, new BigDecimal("454.10"), null);
    assertThat(
        Members.of(town).toString(),
        is("{\"name\":\"Oslo\",\"people\":700000,\"area\":454.10,\"mayor\":null}"));
    assertThat(Members.of(town).toObject(Town.class), is(town));
  }

  record Outer(String town, int after) {
    Outer {
      town = Members.parse("{\"name\":\"inner\"}").toObject(Town.class).name();
    }
  }

  @Test
  void bindingsOnManyThreadsAndInsideEachOtherStayApart() {
    IntStream.range(0, 20_000)
        .parallel()
        .forEach(
            n ->
                assertThat(
                    Members.empty().with("after", n).toObject(Outer.class),
                    is(new Outer("inner", n))));
  }

  @Test
  void ourOwnTypesAreNeverBoundByReflection() {
    assertThat(
        assertThrows(IllegalArgumentException.class, () -> SAMPLE.with("at", GeoJsonPoint.empty()))
            .getMessage(),
        containsString("gsonAdapters"));
    assertThrows(IllegalArgumentException.class, () -> Members.of(new Object() {}));
  }

  @Test
  void wideObjectIsLookedUpAsANarrowOneIs() {
    Map<String, Integer> squares = new LinkedHashMap<>();
    IntStream.range(0, 1000).forEach(n -> squares.put("n" + n, n * n));
    assertThat(Members.of(squares).getInt("n999"), is(998_001));
    assertThat(Members.of(squares).has("n1000"), is(false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1]", "{a:1}", "{\"a\":NaN}", "{} {}", ""})
  void onlyOneJsonObjectIsParsed(String text) {
    assertThrows(IllegalArgumentException.class, () -> Members.parse(text));
  }
}
