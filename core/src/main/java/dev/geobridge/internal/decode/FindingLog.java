package dev.geobridge.internal.decode;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.internal.json.JsonPath;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The findings of one record, not yet located. Pointers start at the record. */
public final class FindingLog {
  /** A finding weighs a hundred times the shortest text that can cause it. */
  private static final int MOST = 100_000;

  /** Pointers repeat the names on their way, which may be huge. */
  private static final int MOST_POINTER_CHARACTERS = 10_000_000;

  private List<Finding> all = List.of();
  private Set<Rule> errorRules = Set.of();
  private int refusal = -1;
  private long pointerCharacters;
  private @Nullable DroppedParts dropped;

  /** How many findings are the decoder's, which point into the text and not into the model. */
  private int decoded;

  public void add(Finding finding) {
    if (hasRoomFor(finding.rule(), finding.severity())) {
      append(finding);
    }
  }

  public void add(Rule rule, String pointer, String message) {
    add(Finding.of(rule, pointer, message));
  }

  /** Adds a fault that tolerant reading gets past, and strict reading does not. */
  void mend(Finding finding, CodecSettings settings) {
    if (settings.strict() && finding.severity() == Severity.ERROR) {
      refuse(finding);
    } else {
      add(finding);
    }
  }

  /** Adds a fault that makes the record unusable. */
  public void refuse(Finding finding) {
    if (isRefused()) {
      add(finding);
    } else {
      refuseAboveAll(finding);
    }
  }

  /** Adds a fault that explains the refusal better than any before it. */
  public void refuseAboveAll(Finding finding) {
    refusal = all.size();
    append(finding);
  }

  /** Whether such a finding would be kept. A flood of warnings must not hide the first error. */
  boolean hasRoomFor(Rule rule, Severity severity) {
    return !isFull(all.size(), pointerCharacters)
        || (severity == Severity.ERROR && !errorRules.contains(rule));
  }

  static boolean isFull(int findings, long pointerCharacters) {
    return findings >= MOST || pointerCharacters > MOST_POINTER_CHARACTERS;
  }

  /** Notes that elements of an array are left out: for each, how many were kept before it. */
  void noteGaps(JsonPath array, List<Integer> keptBefore) {
    if (isFull(all.size(), pointerCharacters)) {
      return;
    }
    if (dropped == null) {
      dropped = new DroppedParts();
    }
    String pointer = array.toString();
    dropped.add(pointer, keptBefore);
    pointerCharacters += pointer.length();
  }

  void endDecoding() {
    decoded = all.size();
  }

  /** All findings, with the indexes that the text has. */
  public List<Finding> inText() {
    if (dropped == null) {
      return all;
    }
    List<Finding> findings = new ArrayList<>(all);
    findings.subList(decoded, all.size()).replaceAll(dropped::inText);
    return findings;
  }

  public boolean isRefused() {
    return refusal >= 0;
  }

  public List<Finding> all() {
    return all;
  }

  /** The index in {@link #all()} of the fault that made the record unusable. */
  public int refusal() {
    return refusal;
  }

  private void append(Finding finding) {
    if (all.isEmpty()) {
      all = new ArrayList<>();
    }
    if (finding.severity() == Severity.ERROR) {
      errorRules = errorRules.isEmpty() ? EnumSet.noneOf(Rule.class) : errorRules;
      errorRules.add(finding.rule());
    }
    all.add(finding);
    pointerCharacters += finding.pointer().length();
  }
}
