package dev.geobridge.cli;

import com.google.gson.JsonObject;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import java.util.List;
import java.util.StringJoiner;

/** Adds to a finding's cure the flag that applies it. The library words cures for any reader. */
final class FlagHints {
  private record Hint(String cure, String flag) {}

  private static final List<Hint> HINTS =
      List.of(
          new Hint("name the encoding", "--encoding NAME"),
          new Hint("name the source system", "--source-crs EPSG:N"),
          new Hint("name EPSG:4326 as the source system", "--source-crs EPSG:4326"),
          new Hint("as planar", "--planar"),
          new Hint("swap the axes", "normalize --swap-axes"),
          new Hint("the short way or", "--antimeridian shortest or literal"),
          new Hint("read it literally", "--antimeridian literal"),
          new Hint("force 2D", "normalize --force-2d"),
          new Hint("repair the geometry", "normalize --repair"));

  private FlagHints() {}

  /** The message, followed by the flags for its cure. */
  static String message(Finding finding) {
    StringJoiner flags = new StringJoiner("; ", " (", ")").setEmptyValue("");
    for (Hint hint : HINTS) {
      if (finding.message().contains(hint.cure())) {
        flags.add(hint.flag());
      }
    }
    if (finding.rule() == Rule.CROSSING_LIMIT) {
      flags.add("normalize --max-crossings N");
    }
    if (finding.rule() == Rule.REPEATED_POINT) {
      flags.add("normalize --drop-repeats");
    }
    return finding.message() + flags;
  }

  /** The finding as in the JSON report, with that message. */
  static JsonObject toJson(Finding finding) {
    JsonObject json = finding.toJson();
    json.addProperty("message", message(finding));
    return json;
  }
}
