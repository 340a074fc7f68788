package dev.geobridge.cli;

import com.google.gson.JsonObject;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.message.Cure;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** Adds to a finding's cure the flag that applies it. The library words cures for any reader. */
final class FlagHints {
  /** The text to add to the findings that it cures. */
  record Hint(String text, Predicate<Finding> cures) {}

  static final List<Hint> ALL =
      List.of(
          forCure(Cure.NAME_ENCODING, "--encoding NAME"),
          forCure(Cure.NAME_SOURCE_SYSTEM, "--source-crs EPSG:N"),
          forCure(Cure.NAME_WGS84, "--source-crs EPSG:4326"),
          forCure(Cure.READ_AS_PLANAR, "--planar"),
          forCure(Cure.SWAP_AXES, "normalize --swap-axes"),
          forCure(Cure.CHOOSE_WAY_OF_LONG_EDGES, "--antimeridian shortest or literal"),
          forCure(Cure.READ_LONG_EDGES_LITERALLY, "--antimeridian literal"),
          forCure(Cure.FORCE_2D, "normalize --force-2d"),
          forCure(Cure.REPAIR, "normalize --repair"),
          forRules("normalize --drop-repeats, unless their heights differ", Rule.REPEATED_POINT),
          forRules("normalize --max-crossings N", Rule.CROSSING_LIMIT),
          forRules("--work-factor N", Rule.WORK_LIMIT),
          forRules(
              "only in Java, with Limits", Rule.NESTING_LIMIT, Rule.NUMBER_LIMIT, Rule.SIZE_LIMIT));

  private FlagHints() {}

  /** The message, followed by the flags for its cure. */
  static String message(Finding finding) {
    StringJoiner flags = new StringJoiner("; ", " (", ")").setEmptyValue("");
    for (Hint hint : ALL) {
      if (hint.cures().test(finding)) {
        flags.add(hint.text());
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

  private static Hint forCure(Cure cure, String text) {
    return new Hint(text, cure::isOfferedBy);
  }

  private static Hint forRules(String text, Rule... rules) {
    Set<Rule> cured = Set.of(rules);
    return new Hint(text, finding -> cured.contains(finding.rule()));
  }
}
