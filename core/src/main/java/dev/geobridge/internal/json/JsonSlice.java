package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** One value whose syntax has been checked, where it lies in an array that does not change. */
@SuppressWarnings("ArrayRecordComponent")
public record JsonSlice(byte[] text, int from, int to) {
  public static JsonSlice of(byte[] text) {
    return new JsonSlice(text, 0, text.length);
  }

  /** The members of the object that comes next. A repeated name has its last value. */
  public static Map<String, JsonSlice> members(JsonInput in) throws IOException {
    Map<String, JsonSlice> members = new LinkedHashMap<>();
    in.peek();
    in.beginObject();
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      members.put(name, in.slice());
    }
    return members;
  }

  public JsonInput open() {
    return Utf8Input.trusted(text, from);
  }

  /** The text of up to this many bytes from the start. */
  public String start(int bytes) {
    return new String(text, from, Math.min(bytes, to - from), UTF_8);
  }
}
