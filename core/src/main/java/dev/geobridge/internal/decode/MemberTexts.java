package dev.geobridge.internal.decode;

import dev.geobridge.internal.json.CheckedObject;
import dev.geobridge.internal.json.CompactText;
import dev.geobridge.internal.json.JsonSlice;
import dev.geobridge.internal.json.Utf8Input;
import dev.geobridge.internal.json.Utf8Output;
import dev.geobridge.model.Members;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Members taken apart and put together as text. A tree can weigh forty times as much. */
public final class MemberTexts {
  private MemberTexts() {}

  /** The text of each member's value, in order, in a map that may be changed. */
  public static Map<String, JsonSlice> of(Members members) {
    try {
      return members.isEmpty()
          ? new LinkedHashMap<>()
          : JsonSlice.members(Utf8Input.trusted(CompactText.of(members), 0));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  /** The members with these values, which are compact text. */
  public static Members join(Map<String, JsonSlice> values) {
    Utf8Output out = new Utf8Output(false);
    try {
      out.beginObject();
      for (Map.Entry<String, JsonSlice> member : values.entrySet()) {
        out.name(member.getKey());
        out.transfer(member.getValue().open());
      }
      out.endObject();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return Members.of(new CheckedObject(out.toBytes()));
  }
}
