package dev.geobridge.cli;

import com.google.gson.JsonObject;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Adds to a finding's cure the flag that applies it. The library words cures for any reader. */
final class FlagHints {
  private record Hint(String cure, String flag) {}

  private static final Map<Rule, List<Hint>> HINTS = new EnumMap<>(Rule.class);

  static {
    hint("name the encoding", "--encoding NAME", Rule.BAD_ENCODING);
    hint(
        "name the source system",
        "--source-crs EPSG:N",
        Rule.LATITUDE_RANGE,
        Rule.LONGITUDE_RANGE,
        Rule.LATE_CRS,
        Rule.UNSUPPORTED_CRS,
        Rule.CRS_ASSUMED);
    hint("as planar", "--planar", Rule.LATITUDE_RANGE, Rule.LONGITUDE_RANGE);
    hint("swap the axes", "normalize --swap-axes", Rule.LATITUDE_RANGE);
    hint(
        "the short way or",
        "--antimeridian shortest or literal",
        Rule.LONG_EDGE,
        Rule.NOT_REPAIRED);
    hint("force 2D", "normalize --force-2d", Rule.MIXED_DIMENSIONS);
    hint("repair the geometry", "normalize --repair", Rule.values());
  }

  private FlagHints() {}

  /** The message, followed by the flags for its cure. */
  static String message(Finding finding) {
    StringJoiner flags = new StringJoiner("; ", " (", ")").setEmptyValue("");
    for (Hint hint : HINTS.getOrDefault(finding.rule(), List.of())) {
      if (finding.message().contains(hint.cure())) {
        flags.add(hint.flag());
      }
    }
    return finding.message() + flags;
  }

  /** The finding as in the JSON report, with that message. */
  static JsonObject toJson(Finding finding) {
    JsonObject json = finding.toJson();
    json.addProperty("message", message(finding));
    return json;
  }

  private static void hint(String cure, String flag, Rule... rules) {
    for (Rule rule : rules) {
      HINTS.computeIfAbsent(rule, none -> new ArrayList<>()).add(new Hint(cure, flag));
    }
  }
}
