package dev.geobridge.conformance.binding;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import com.google.gson.annotations.SerializedName;
import dev.geobridge.model.Members;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.json.JsonMapper;

/** Classes that were written for Jackson, bound by Members, which uses Gson. */
@SuppressWarnings("UnusedVariable")
class MembersAndJacksonTest {
  static final class Card {
    String number = "4111";

    @JsonProperty
    String getNumber() {
      return number.replace('1', '*');
    }
  }

  static final class Total {
    int net = 1;

    @JsonProperty
    int getGross() {
      return net + 1;
    }
  }

  static final class Trimmed {
    final String name;

    @JsonCreator
    Trimmed(@JsonProperty("name") String name) {
      this.name = name.strip();
    }
  }

  @Test
  void codeThatOnlyJacksonWouldCallIsNotBypassed() {
    assertThat(
        assertThrows(IllegalArgumentException.class, () -> Members.of(new Card())).getMessage(),
        containsString("getNumber()"));
    assertThat(
        assertThrows(IllegalArgumentException.class, () -> Members.of(new Total())).getMessage(),
        containsString("getGross()"));
    Members written = Members.of(new Trimmed("a"));
    assertThat(
        assertThrows(IllegalArgumentException.class, () -> written.toObject(Trimmed.class))
            .getMessage(),
        containsString("Jackson's @Json"));
  }

  private static final JsonMapper JACKSON = new JsonMapper();
  private static final String TREE = "{\"a\":[1,2.5,null,\"ł\"],\"b\":{}}";

  @JsonIgnoreProperties(ignoreUnknown = true)
  record Zone(@JsonProperty("zone_name") String name, @JsonIgnore String secret, LocalDate since) {}

  private static final Zone ZONE = new Zone("a", "hidden", LocalDate.of(2024, 3, 1));

  @Test
  void recordIsWrittenAsJacksonWritesIt() {
    assertThat(Members.of(ZONE).toString(), is(JACKSON.writeValueAsString(ZONE)));
    Map<String, Object> nested = Map.of("zones", List.of(Optional.of(ZONE)));
    assertThat(Members.of(nested).toString(), is(JACKSON.writeValueAsString(nested)));
  }

  @Test
  @Tag("records")
  void clientCannotSetAHiddenComponent() {
    Zone read = Members.of(ZONE).with("secret", "chosen").toObject(Zone.class);
    assertThat(read, is(new Zone("a", null, ZONE.since())));
  }

  static class HiddenField {
    @JsonIgnore String secret = "s";
  }

  static class Heir extends HiddenField {}

  static class HiddenGetter {
    private final String hash = "s";

    @JsonIgnore
    public String getPassword() {
      return hash;
    }
  }

  interface Secretive {
    @JsonIgnore
    String secret();
  }

  record HiddenByInterface(String secret) implements Secretive {}

  @JsonIgnoreProperties("secret")
  record HiddenByName(String secret) {}

  record WriteOnly(@JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String secret) {}

  record InView(@JsonView(Object.class) String secret) {}

  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonIgnore
  @interface Internal {}

  record HiddenByBundle(@Internal String secret) {}

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  record SnakeCase(String zoneName) {}

  static class Renamed {
    @JsonProperty("zone_name")
    String name = "a";
  }

  enum Coded {
    A;

    @JsonValue
    int code() {
      return 1;
    }
  }

  enum RenamedConstant {
    @JsonProperty("a")
    A
  }

  record Outer(Object inner) {}

  static Stream<Object> needJackson() {
    return Stream.of(
        new HiddenField(),
        new Heir(),
        new HiddenGetter(),
        new HiddenByInterface("s"),
        new HiddenByName("s"),
        new WriteOnly("s"),
        new InView("s"),
        new HiddenByBundle("s"),
        new SnakeCase("a"),
        new Renamed(),
        Coded.A,
        RenamedConstant.A);
  }

  @ParameterizedTest
  @MethodSource("needJackson")
  void annotationThatGsonWouldIgnoreIsRefusedWithTheWayOut(Object value) {
    for (Executable binding :
        List.<Executable>of(
            () -> Members.of(value),
            () -> Members.of(new Outer(value)),
            () -> Members.empty().with("v", List.of(value)),
            () -> Members.empty().toObject(value.getClass()))) {
      assertThat(
          assertThrows(IllegalArgumentException.class, binding).getMessage(),
          containsString("TypedFeature"));
    }
  }

  static class ForBoth {
    @JsonProperty("zone_name")
    @SerializedName("zone_name")
    String name = "a";

    @JsonIgnore transient String secret = "s";
  }

  @Test
  void annotationThatGsonAgreesWithIsNoObstacle() {
    assertThat(Members.of(new ForBoth()).toString(), is("{\"zone_name\":\"a\"}"));
  }

  static class WithTree {
    JsonNode tree;
  }

  @Test
  void treesOfBothJacksonsAreWrittenAsTheirJson() throws IOException {
    for (Object tree :
        List.of(
            JACKSON.readTree(TREE),
            new com.fasterxml.jackson.databind.ObjectMapper().readTree(TREE))) {
      assertThat(Members.of(tree).toString(), is(TREE));
      assertThat(Members.of(new Outer(tree)).toString(), is("{\"inner\":" + TREE + "}"));
    }
    Members members = Members.parse("{\"tree\":" + TREE + "}");
    assertThat(
        assertThrows(IllegalArgumentException.class, () -> members.toObject(WithTree.class))
            .getMessage(),
        containsString("\"tree\" cannot be read"));
  }
}
