package dev.geobridge.jts.internal.shape;

import dev.geobridge.internal.json.CompactEdits;
import dev.geobridge.model.Members;
import java.util.HashSet;
import java.util.Set;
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
    Set<String> taken = new HashSet<>(members.names());
    return CompactEdits.renamed(
        members,
        name -> {
          if (!barred.test(name)) {
            return name;
          }
          String free = "_" + name;
          while (barred.test(free) || !taken.add(free)) {
            free = "_" + free;
          }
          renamed.accept(name, free);
          return free;
        });
  }
}
