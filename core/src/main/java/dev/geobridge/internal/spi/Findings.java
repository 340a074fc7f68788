package dev.geobridge.internal.spi;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.FindingLog;
import java.util.List;

/** The findings about one object, bounded in number. Pointers start at the object. */
public final class Findings {
  final FindingLog log;

  public Findings() {
    this(new FindingLog());
  }

  Findings(FindingLog log) {
    this.log = log;
  }

  public void add(Finding finding) {
    log.add(finding);
  }

  public void add(Rule rule, String pointer, String message) {
    log.add(rule, pointer, message);
  }

  /** Adds a fault that makes the object unusable. */
  public void refuse(Finding finding) {
    log.refuse(finding);
  }

  public boolean isRefused() {
    return log.isRefused();
  }

  public List<Finding> all() {
    return log.all();
  }

  /** The index in {@link #all()} of the fault that made the object unusable, or -1. */
  public int refusal() {
    return log.refusal();
  }
}
