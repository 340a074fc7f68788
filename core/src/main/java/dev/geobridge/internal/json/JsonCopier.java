package dev.geobridge.internal.json;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Turns any value into compact text: no white space, only the escapes that are needed, numbers as
 * they were written, and each name once.
 */
public final class JsonCopier {
  /** What a value may hold that I-JSON (RFC 7493) forbids. */
  public enum Oddity {
    /** The last value wins. */
    REPEATED_NAME,
    /** It is kept, as an escape. */
    LONE_SURROGATE,
    /** It becomes null. */
    NOT_FINITE
  }

  private final JsonPath path;
  private final Consumer<Oddity> listener;
  private final Utf8Output out = new Utf8Output(false);
  private boolean namesRepeat;

  /** A copier whose listener is called while the path leads to the odd value. */
  public JsonCopier(JsonPath path, Consumer<Oddity> listener) {
    this.path = path;
    this.listener = listener;
  }

  public byte[] copy(JsonInput in) throws IOException {
    out.reset();
    namesRepeat = false;
    value(in);
    if (namesRepeat) {
      JsonInput repeating = Utf8Input.trusted(out.toBytes(), 0);
      out.reset();
      withoutRepeats(repeating);
    }
    return out.toBytes();
  }

  /** The string, after telling the listener if it is odd. */
  public String checked(String text) {
    if (Utf8.hasLoneSurrogate(text)) {
      listener.accept(Oddity.LONE_SURROGATE);
    }
    return text;
  }

  private void value(JsonInput in) throws IOException {
    switch (in.peek()) {
      case BEGIN_OBJECT -> object(in);
      case BEGIN_ARRAY -> array(in);
      case STRING -> out.string(checked(in.nextString()));
      case NUMBER -> number(in.nextNumber());
      default -> out.transfer(in);
    }
  }

  private void object(JsonInput in) throws IOException {
    Set<String> seen = new HashSet<>();
    in.beginObject();
    out.beginObject();
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      path.push(name);
      if (!seen.add(name)) {
        namesRepeat = true;
        listener.accept(Oddity.REPEATED_NAME);
      }
      out.name(checked(name));
      value(in);
      path.pop();
    }
    out.endObject();
  }

  private void array(JsonInput in) throws IOException {
    in.beginArray();
    out.beginArray();
    for (int index = 0; in.nextElement(); index++) {
      path.push(index);
      value(in);
      path.pop();
    }
    out.endArray();
  }

  /** The last value of a name takes the place of its first. */
  private void withoutRepeats(JsonInput in) throws IOException {
    switch (in.peek()) {
      case BEGIN_OBJECT -> {
        out.beginObject();
        for (Map.Entry<String, JsonSlice> member : JsonSlice.members(in).entrySet()) {
          out.name(member.getKey());
          withoutRepeats(member.getValue().open());
        }
        out.endObject();
      }
      case BEGIN_ARRAY -> {
        in.beginArray();
        out.beginArray();
        while (in.nextElement()) {
          withoutRepeats(in);
        }
        out.endArray();
      }
      default -> out.transfer(in);
    }
  }

  private void number(String text) throws IOException {
    if (Character.isDigit(text.charAt(text.length() - 1))) {
      out.number(text);
    } else {
      listener.accept(Oddity.NOT_FINITE);
      out.nullValue();
    }
  }
}
