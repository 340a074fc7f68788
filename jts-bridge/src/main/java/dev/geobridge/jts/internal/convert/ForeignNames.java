package dev.geobridge.jts.internal.convert;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.geobridge.model.Members;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Keeps foreign members whose names cannot stay. */
public final class ForeignNames {
  private ForeignNames() {}

  /**
   * The members in their order, with as many {@code _} before each barred name as make it free.
   *
   * @param renamed hears the old name and the new
   */
  public static Members avoiding(
      Predicate<String> barred, Members members, BiConsumer<String, String> renamed) {
    if (members.names().stream().noneMatch(barred)) {
      return members;
    }
    JsonObject result = new JsonObject();
    for (Map.Entry<String, JsonElement> member : members.toJson().entrySet()) {
      String name = member.getKey();
      if (barred.test(name)) {
        do {
          name = "_" + name;
        } while (members.has(name) || barred.test(name) || result.has(name));
        renamed.accept(member.getKey(), name);
      }
      result.add(name, member.getValue());
    }
    return Members.of(result);
  }
}
