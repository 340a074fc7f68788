package dev.geobridge.internal.decode;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import java.util.ArrayList;
import java.util.List;

/** The findings of one piece, not yet located. Pointers start at the piece. */
public final class Findings {
  /** A finding weighs a hundred times the shortest text that can cause it. */
  private static final int MOST = 100_000;

  private List<Finding> all = List.of();
  private int refusal = -1;

  public void add(Finding finding) {
    if (all.size() < MOST) {
      append(finding);
    }
  }

  public void add(Rule rule, String pointer, String message) {
    add(Finding.of(rule, pointer, message));
  }

  /** Adds a fault that makes the piece unusable. */
  public void refuse(Finding finding) {
    if (isRefused()) {
      add(finding);
    } else {
      refuseAboveAll(finding);
    }
  }

  /** Adds a fault that explains the refusal better than any before it. */
  void refuseAboveAll(Finding finding) {
    refusal = all.size();
    append(finding);
  }

  public boolean isRefused() {
    return refusal >= 0;
  }

  public List<Finding> all() {
    return all;
  }

  /** The index in {@link #all()} of the fault that made the piece unusable. */
  public int refusal() {
    return refusal;
  }

  private void append(Finding finding) {
    if (all.isEmpty()) {
      all = new ArrayList<>();
    }
    all.add(finding);
  }
}
