package dev.geobridge.internal.spi;

import dev.geobridge.internal.json.CheckedObject;
import dev.geobridge.internal.json.CompactEdits;
import dev.geobridge.internal.json.CompactText;
import dev.geobridge.model.Members;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Changes many members in one pass, while their values stay text. */
public final class MemberEdits {
  private MemberEdits() {}

  /**
   * Each member under the name that the function gives, or left out for null. The new names must
   * differ from each other.
   */
  public static Members renamed(Members members, Function<String, @Nullable String> newName) {
    return members.isEmpty()
        ? members
        : Members.of(new CheckedObject(CompactEdits.rename(CompactText.of(members), newName)));
  }

  /** The members that the earlier ones lack, or have with another value. */
  public static Members changedSince(Members earlier, Members members) {
    return members.isEmpty() || earlier.isEmpty()
        ? members
        : Members.of(
            new CheckedObject(
                CompactEdits.difference(CompactText.of(members), CompactText.of(earlier))));
  }
}
