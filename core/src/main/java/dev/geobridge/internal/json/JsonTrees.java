package dev.geobridge.internal.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.geobridge.internal.message.Quoting;
import java.io.IOException;
import java.util.Map;

/** Compact text to and from Gson's trees, with every number's text and every character intact. */
public final class JsonTrees {
  /** The most that any limit allows, which a thread's stack can still take. */
  private static final int DEEPEST = 1000;

  private JsonTrees() {}

  /** The tree of the sound value that starts here. */
  public static JsonElement parse(byte[] text, int at) {
    return InMemory.run(() -> read(Utf8Input.trusted(text, at)));
  }

  /** The compact text of a tree, which is refused if it holds NaN or infinity. */
  public static byte[] toText(JsonElement tree) {
    Utf8Output out = new Utf8Output(false);
    return InMemory.run(
        () -> {
          write(tree, out, 0);
          return out.toBytes();
        });
  }

  /** The compact text of one JSON value, which is refused if it is anything else. */
  public static byte[] compact(String json) {
    Utf8Input in =
        new Utf8Input(Utf8.encodeJson(json), 0, DEEPEST, Integer.MAX_VALUE, Integer.MAX_VALUE);
    try {
      byte[] text = in.skipSpace() == '{' ? in.plainObject() : null;
      text = text != null ? text : finiteCopy(in);
      if (in.skipSpace() >= 0) {
        throw JsonFault.unexpected(in.skipSpace(), "the end of the text");
      }
      return text;
    } catch (IOException e) {
      TextCursor place = in.markedPlace();
      throw new IllegalArgumentException(
          e.getMessage() + " (line " + place.line() + ", column " + place.column() + ")", e);
    }
  }

  private static byte[] finiteCopy(JsonInput in) throws IOException {
    JsonPath path = new JsonPath();
    return new JsonCopier(
            path,
            oddity -> {
              if (oddity == JsonCopier.Oddity.NOT_FINITE) {
                throw new IllegalArgumentException(
                    "JSON has no NaN or Infinity, at " + Quoting.printable(path.toString()));
              }
            })
        .copy(in);
  }

  private static JsonElement read(JsonInput in) throws IOException {
    return switch (in.peek()) {
      case BEGIN_OBJECT -> {
        JsonObject object = new JsonObject();
        in.beginObject();
        for (String name = in.nextName(); name != null; name = in.nextName()) {
          object.add(name, read(in));
        }
        yield object;
      }
      case BEGIN_ARRAY -> {
        JsonArray array = new JsonArray();
        in.beginArray();
        while (in.nextElement()) {
          array.add(read(in));
        }
        yield array;
      }
      case STRING -> new JsonPrimitive(in.nextString());
      case NUMBER -> new JsonPrimitive(new NumberText(in.nextNumber()));
      case BOOLEAN -> new JsonPrimitive(in.nextBoolean());
      default -> {
        in.nextNull();
        yield JsonNull.INSTANCE;
      }
    };
  }

  /** Refuses a value that lies too deep. */
  public static void checkDepth(int depth) {
    if (depth > DEEPEST) {
      throw new IllegalArgumentException("The value nests deeper than " + DEEPEST + " levels");
    }
  }

  /** Writes a tree that lies this deep in another value. */
  public static void write(JsonElement tree, JsonOutput out, int depth) throws IOException {
    checkDepth(depth);
    if (tree instanceof JsonObject object) {
      out.beginObject();
      for (Map.Entry<String, JsonElement> member : object.entrySet()) {
        out.name(member.getKey());
        write(member.getValue(), out, depth + 1);
      }
      out.endObject();
    } else if (tree instanceof JsonArray array) {
      out.beginArray();
      for (JsonElement element : array) {
        write(element, out, depth + 1);
      }
      out.endArray();
    } else if (tree instanceof JsonPrimitive scalar) {
      write(scalar, out);
    } else {
      out.nullValue();
    }
  }

  private static void write(JsonPrimitive scalar, JsonOutput out) throws IOException {
    if (scalar.isBoolean()) {
      out.bool(scalar.getAsBoolean());
    } else if (scalar.isString()) {
      out.string(scalar.getAsString());
    } else if (NumberScanner.isJsonNumber(scalar.getAsString())) {
      out.number(scalar.getAsString());
    } else {
      throw new IllegalArgumentException("JSON has no number " + scalar + "; use null instead");
    }
  }
}
