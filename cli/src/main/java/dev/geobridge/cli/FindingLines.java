package dev.geobridge.cli;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.finding.TextLocation;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.model.FeatureId;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints one file's findings as compilers do, with the offending text, and holds back repeats. */
final class FindingLines {
  private static final int WARNINGS_PER_RULE = 3;
  private static final int ERRORS_PER_RULE = 1000;

  private final String file;
  private final Consumer<String> out;
  private final Map<Rule, Long> seen = new EnumMap<>(Rule.class);
  private final Map<Rule, Long> heldBack = new EnumMap<>(Rule.class);
  private @Nullable Finding first;

  FindingLines(String file, Consumer<String> out) {
    this.file = nameOf(file);
    this.out = out;
  }

  static String nameOf(String file) {
    return file.equals(ReadOptions.STANDARD_STREAM) ? "(standard input)" : file;
  }

  /** For the validator: nearly every error, and the first warnings of each rule. */
  void printOrCount(Finding finding) {
    printFirst(finding.severity() == Severity.ERROR ? ERRORS_PER_RULE : WARNINGS_PER_RULE, finding);
  }

  /** For the other commands: each skipped feature, and the first faults of each rule. */
  void printIfNotable(Finding finding) {
    if (finding.rule() == Rule.FEATURE_SKIPPED) {
      print(finding);
    } else if (Findings.isDoubt(finding)) {
      printFirst(WARNINGS_PER_RULE, finding);
    }
  }

  void printHeldBack() {
    heldBack.forEach(
        (rule, count) ->
            out.accept(
                file + ": " + count + " more of " + rule + ", " + seen.get(rule) + " in all"));
  }

  boolean beganWith(Finding finding) {
    return finding.equals(first);
  }

  void print(Finding finding) {
    first = first == null ? finding : first;
    TextLocation location = finding.location();
    String place = location == null ? file : file + ":" + location.line() + ":" + location.column();
    out.accept(
        place
            + ": "
            + finding.severity()
            + " "
            + finding.rule()
            + ": "
            + FlagHints.message(finding));
    String details = details(finding);
    if (!details.isEmpty()) {
      out.accept("  " + details);
    }
    if (location != null && !(location.before() + location.after()).isBlank()) {
      out.accept("  | " + location.before() + location.after());
      out.accept("  | " + " ".repeat(width(location.before())) + "^");
    }
  }

  static String details(Finding finding) {
    StringJoiner details = new StringJoiner(", ");
    if (!finding.pointer().isEmpty()) {
      details.add("at " + finding.pointer());
    }
    if (finding.featureIndex() >= 0) {
      details.add(feature(finding));
    }
    if (finding.rule().section() != null) {
      details.add(finding.rule().section());
    }
    return details.toString();
  }

  static String feature(Finding finding) {
    FeatureId id = finding.featureId();
    String name =
        id == null
            ? ""
            : " (id "
                + (id.isNumber() ? Quoting.excerpt(id.text()) : Quoting.quote(id.text()))
                + ")";
    return "feature " + finding.featureIndex() + name;
  }

  private void printFirst(int most, Finding finding) {
    if (seen.merge(finding.rule(), 1L, Long::sum) <= most) {
      print(finding);
    } else {
      heldBack.merge(finding.rule(), 1L, Long::sum);
    }
  }

  /** About how many cells the text takes: East Asian scripts and emoji take two. */
  private static int width(String text) {
    return text.codePoints()
        .map(c -> c >= 0x2E80 ? 2 : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1)
        .sum();
  }
}
