package dev.geobridge.internal.bind;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import dev.geobridge.internal.json.CompactCursor;
import dev.geobridge.internal.json.CompactHolder;
import dev.geobridge.internal.json.JsonTrees;
import dev.geobridge.internal.json.Utf8Output;
import dev.geobridge.internal.message.Quoting;
import java.io.IOException;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes users' values as compact text. Strings, numbers and the JDK's collections go straight to
 * text, and anything else goes through a Gson, which is not built until then.
 */
public final class ValueWriter {
  private static final int USUAL_OBJECT = 192;
  private static final int USUAL_MEMBER = 64;

  private final Supplier<Gson> gson;
  private final Utf8Output out;

  private ValueWriter(Supplier<Gson> gson, int capacity) {
    this.gson = gson;
    out = Utf8Output.nested(false, 0, capacity);
  }

  /** The text of any value. */
  public static byte[] toText(@Nullable Object value, Supplier<Gson> gson) {
    ValueWriter writer = new ValueWriter(gson, USUAL_OBJECT);
    try {
      writer.value(value, 0);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return writer.out.toBytes();
  }

  /** The text of a name, a colon and a value. */
  public static byte[] toMember(String name, @Nullable Object value, Supplier<Gson> gson) {
    ValueWriter writer = new ValueWriter(gson, USUAL_MEMBER);
    try {
      writer.member(name, value, 1);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return writer.out.toBytes();
  }

  /** The map itself if each key is a name of its own, or else a copy that has names for keys. */
  static Map<?, ?> byName(Map<?, ?> map) {
    boolean named = !(map instanceof IdentityHashMap);
    for (Object key : map.keySet()) {
      named &= key instanceof String;
    }
    if (named) {
      return map;
    }
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    map.forEach(
        (key, value) -> {
          String time = key == null ? null : TimeAdapters.textOf(key);
          String name = time == null ? String.valueOf(key) : time;
          if (copy.containsKey(name)) {
            throw new IllegalArgumentException(
                "Two keys of a map have the name " + Quoting.quote(name));
          }
          copy.put(name, value);
        });
    return copy;
  }

  private void value(@Nullable Object value, int depth) throws IOException {
    if (value instanceof String string) {
      out.string(string);
    } else if (value instanceof Integer || value instanceof Long) {
      out.whole(((Number) value).longValue());
    } else if (value instanceof Double number && Double.isFinite(number)) {
      out.fraction(number);
    } else if (value instanceof Boolean bool) {
      out.bool(bool);
    } else if (value == null) {
      out.nullValue();
    } else {
      composite(value, depth);
    }
  }

  private void composite(Object value, int depth) throws IOException {
    JsonTrees.checkDepth(depth);
    Class<?> type = value.getClass();
    // Gson would write null for an anonymous class, as in new HashMap<>() {{ … }}.
    boolean plain = Ancestry.isOfTheJdk(type) || type.isAnonymousClass();
    if (plain && value instanceof Map<?, ?> map) {
      object(byName(map).entrySet(), depth);
    } else if (plain && value instanceof Collection<?> elements) {
      out.beginArray();
      for (Object element : elements) {
        value(element, depth + 1);
      }
      out.endArray();
    } else if (value instanceof CompactHolder<?> held) {
      out.verbatim(CompactCursor.textOf(held));
    } else if (value instanceof JsonObject object) {
      object(object.entrySet(), depth);
    } else if (value instanceof JsonElement tree) {
      JsonTrees.write(tree, out, depth);
    } else {
      composite(tree(value), depth);
    }
  }

  private void object(Set<? extends Map.Entry<?, ?>> members, int depth) throws IOException {
    out.beginObject();
    for (Map.Entry<?, ?> member : members) {
      member((String) member.getKey(), member.getValue(), depth + 1);
    }
    out.endObject();
  }

  private void member(String name, @Nullable Object value, int depth) throws IOException {
    out.name(name);
    try {
      value(value, depth);
    } catch (IllegalArgumentException e) {
      throw depth > 1
          ? e
          : new IllegalArgumentException("In " + Quoting.quote(name) + ": " + e.getMessage(), e);
    }
  }

  private JsonElement tree(Object value) {
    Class<?> type = value.getClass();
    JsonElement tree;
    try {
      tree = gson.get().toJsonTree(value);
    } catch (JsonParseException | InaccessibleObjectException e) {
      throw new IllegalArgumentException("Gson cannot write " + type + ": " + e.getMessage(), e);
    } catch (StackOverflowError e) {
      // Gson has no limit on depth.
      throw new IllegalArgumentException(
          "An object of " + type + " holds a circle of references; make one of them transient", e);
    }
    if (tree.isJsonNull() && (type.isAnonymousClass() || type.isLocalClass())) {
      throw new IllegalArgumentException("Gson cannot write the local or anonymous " + type);
    }
    return tree;
  }
}
