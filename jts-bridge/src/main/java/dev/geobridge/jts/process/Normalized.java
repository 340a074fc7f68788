package dev.geobridge.jts.process;

import dev.geobridge.finding.Report;
import java.io.Serializable;

/**
 * An object that was normalized in memory, with the report of what was found and changed.
 *
 * @param <T> the kind of object
 */
public final class Normalized<T> implements Serializable {
  private final T value;
  private final Report report;

  Normalized(T value, Report report) {
    this.value = value;
    this.report = report;
  }

  /** The result. */
  public T value() {
    return value;
  }

  /** What was mended, changed or left in doubt. */
  public Report report() {
    return report;
  }

  /** The counts of the report, on one line. */
  @Override
  public String toString() {
    return "Normalized: " + report;
  }
}
