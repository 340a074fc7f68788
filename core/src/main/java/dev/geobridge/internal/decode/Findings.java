package dev.geobridge.internal.decode;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.internal.json.JsonPath;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The findings of one record, not yet located. Pointers start at the record. */
public final class Findings {
  /** A finding weighs a hundred times the shortest text that can cause it. */
  public static final int MOST = 100_000;

  /** Pointers repeat the names on their way, which may be huge. */
  private static final int MOST_POINTER_CHARACTERS = 10_000_000;

  private List<Finding> all = List.of();
  private Set<Rule> errorRules = Set.of();
  private int refusal = -1;
  private long pointerCharacters;

  /**
   * The rings and parts that decoding left out, by their array's pointer: for each, how many were
   * kept before it.
   */
  private Map<String, List<Integer>> gaps = Map.of();

  /** Whether a finding is an error, or a warning that normalizing does not cure for certain. */
  public static boolean isDoubt(Finding finding) {
    return finding.severity() != Severity.INFO
        && finding.rule() != Rule.CRS
        && finding.rule() != Rule.NOT_UTF8;
  }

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
    if (settings.strict && finding.severity() == Severity.ERROR) {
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
    String pointer = array.toString();
    gaps = gaps.isEmpty() ? new HashMap<>() : gaps;
    gaps.put(pointer, keptBefore);
    pointerCharacters += pointer.length();
  }

  /** The index in the text of what has this index in the decoded array at this pointer. */
  public int indexInText(String array, int decoded) {
    List<Integer> keptBefore = gaps.getOrDefault(array, List.of());
    int low = 0;
    for (int high = keptBefore.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (keptBefore.get(middle) <= decoded) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return decoded + low;
  }

  /** Forgets the findings that have been told, before further work on the record. */
  public void clear() {
    all = List.of();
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
