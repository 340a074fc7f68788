package dev.geobridge.model;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MembersAsMapTest {
  static Stream<Arguments> values() {
    return Stream.of(
        Arguments.of("\"Łódź \\\"\\n\"", "Łódź \"\n"),
        Arguments.of("true", true),
        Arguments.of("false", false),
        Arguments.of("null", null),
        Arguments.of("-7", -7L),
        Arguments.of("-9223372036854775808", Long.MIN_VALUE),
        Arguments.of("9223372036854775808", BigInteger.TWO.pow(63)),
        Arguments.of("3.0", 3.0),
        Arguments.of("-0.0", -0.0),
        Arguments.of("1.10", 1.1),
        Arguments.of("1E5", 1e5),
        Arguments.of("0.30000000000000004", 0.1 + 0.2),
        Arguments.of("0.10000000000000001", new BigDecimal("0.10000000000000001")),
        Arguments.of("9007199254740993.0", new BigDecimal("9007199254740993.0")),
        Arguments.of("1e400", new BigDecimal("1e400")),
        Arguments.of("1e-400", new BigDecimal("1e-400")),
        Arguments.of("[[],{},[[1]],2]", List.of(List.of(), Map.of(), List.of(List.of(1L)), 2L)),
        Arguments.of("{\"a\":{\"\":{}}}", Map.of("a", Map.of("", Map.of()))));
  }

  @ParameterizedTest
  @MethodSource("values")
  void eachValueIsThePlainOneThatKeepsIt(String json, Object expected) {
    Map<String, Object> map = Members.parse("{\"z\":" + json + ",\"a\":" + json + "}").toMap();
    assertThat(map.keySet(), contains("z", "a"));
    assertThat(map.get("z"), is(expected));
    assertThat(map.get("a"), is(expected));
  }

  @Test
  void namesAndCodesThatShareASlotAreToldApart() {
    Map<String, Object> expected = new LinkedHashMap<>();
    for (int n = 0; n < 30_000; n++) {
      expected.put(
          "n".repeat(n % 17) + n, n % 2 == 0 ? Integer.toString(n, 36) : (Object) (long) n);
    }
    assertThat(Members.of(expected).toMap(), is(expected));
  }

  @Test
  void noMembersGiveAnEmptyMap() {
    assertThat(Members.ofNull().toMap(), is(Map.of()));
    assertThat(Members.empty().toMap(), is(Map.of()));
  }

  @Test
  void numberThatNothingHoldsIsRefusedByName() {
    Members members = Members.parse("{\"far\":[1e99999999999]}");
    assertThat(
        assertThrows(IllegalArgumentException.class, members::toMap).getMessage(),
        containsString("\"far\""));
  }
}
