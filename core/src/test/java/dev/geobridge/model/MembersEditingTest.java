package dev.geobridge.model;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.geobridge.internal.json.CompactEdits;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MembersEditingTest {
  private static final List<String> NAMES = List.of("", "a", "ab", "ł", "\"", "\\", "},", "\ud800");
  private static final List<String> VALUES =
      List.of("1.10", "null", "\"},\\\"a\\\":\"", "{\"a\":[{},{\"ab\":2}]}", "[]", "true");

  @Test
  void editsAgreeWithGsonsTree() {
    Random random = new Random(12);
    JsonObject tree = new JsonObject();
    Members members = Members.empty();
    for (int i = 0; i < 3000; i++) {
      String name = NAMES.get(random.nextInt(NAMES.size()));
      if (random.nextInt(5) < 2) {
        JsonElement value = JsonParser.parseString(VALUES.get(random.nextInt(VALUES.size())));
        tree.add(name, value);
        members = members.with(name, value);
      } else {
        tree.remove(name);
        members = members.without(name);
      }
      assertThat(members, is(Members.parse(tree.toString())));
    }
  }

  @Test
  void nullMembersStayNullUntilOneIsAdded() {
    assertThat(Members.ofNull().without("a"), is(Members.ofNull()));
    assertThat(Members.ofNull().with("a", 1).toString(), is("{\"a\":1}"));
  }

  /** As a Gson tree, this value would not fit the tests' heap. */
  @Test
  void largeValueStaysText() {
    String large = "[" + "{},".repeat(4_000_000) + "{}]";
    Members members = Members.parse("{\"a\":1,\"large\":" + large + "}").with("b", 2).without("a");
    assertThat(members.names(), contains("large", "b"));
    assertThrows(IllegalArgumentException.class, () -> members.getString("large"));
    Members renamed = CompactEdits.renamed(members, name -> "_" + name);
    assertThat(renamed.toString().equals("{\"_large\":" + large + ",\"_b\":2}"), is(true));
    assertThat(CompactEdits.changedSince(members, members.with("b", 3)).names(), contains("b"));
  }
}
