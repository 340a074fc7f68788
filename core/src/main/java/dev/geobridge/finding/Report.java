package dev.geobridge.finding;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The findings of one run: the first 10,000 of them, and a count of all. Immutable.
 *
 * <p>To see every finding of a larger run, use a {@link FindingListener}.
 */
public final class Report implements Serializable {
  private static final int KEPT = 10_000;

  // Kryo cannot rebuild read-only collections, so these are wrapped on the way out.
  private final List<Finding> findings;
  private final Map<Rule, Long> byRule;
  private final Map<Severity, Long> bySeverity;
  private final long features;
  private final @Nullable Finding firstError;

  private Report(Builder builder) {
    firstError = builder.firstError;
    findings = new ArrayList<>(builder.findings);
    features = builder.features;
    byRule = new LinkedHashMap<>(builder.byRule);
    bySeverity = new LinkedHashMap<>(builder.bySeverity);
  }

  /** The report of no input, from which merging can start. */
  public static Report empty() {
    return builder().build();
  }

  /** A builder, for a report of findings that you gather from a listener. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Whether there is no error. Warnings are allowed. In a normalizer's report, this is about the
   * structure of the input, and says nothing of topology.
   */
  public boolean isValid() {
    return errors() == 0;
  }

  /**
   * This report, if there is no error.
   *
   * @throws GeoJsonException with the first error, if there is one
   */
  public Report requireValid() {
    if (firstError != null) {
      throw new GeoJsonException(firstError);
    }
    return this;
  }

  /** The first 10,000 findings, in the order of the input. */
  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  /** How many features the input had, broken ones included. A lone geometry is not a feature. */
  public long features() {
    return features;
  }

  /** How many errors there were, kept or not. */
  public long errors() {
    return bySeverity.getOrDefault(Severity.ERROR, 0L);
  }

  /** How many warnings there were, kept or not. */
  public long warnings() {
    return bySeverity.getOrDefault(Severity.WARNING, 0L);
  }

  /** How many findings each rule had, kept or not. Rules with none are left out. */
  public Map<Rule, Long> counts() {
    return Collections.unmodifiableMap(byRule);
  }

  /** The report of both runs. Findings keep the places that they have in their own input. */
  public Report merge(Report other) {
    return builder().addAll(this).addAll(other).build();
  }

  /** The report as the JSON object that {@code docs/command-line.md} describes. */
  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("valid", isValid());
    json.addProperty("features", features);
    json.addProperty("errors", errors());
    json.addProperty("warnings", warnings());
    JsonArray kept = new JsonArray();
    findings.forEach(finding -> kept.add(finding.toJson()));
    json.add("findings", kept);
    return json;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Report that
        && features == that.features
        && findings.equals(that.findings)
        && byRule.equals(that.byRule)
        && bySeverity.equals(that.bySeverity);
  }

  @Override
  public int hashCode() {
    return Objects.hash(findings, features);
  }

  /** The counts, on one line. */
  @Override
  public String toString() {
    return count(features, "feature")
        + ", "
        + count(errors(), "error")
        + ", "
        + count(warnings(), "warning");
  }

  private static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Gathers findings into a report in bounded memory. Not thread-safe. */
  public static final class Builder {
    private final List<Finding> findings = new ArrayList<>();
    private final Map<Rule, Long> byRule = new EnumMap<>(Rule.class);
    private final Map<Severity, Long> bySeverity = new EnumMap<>(Severity.class);
    private @Nullable Finding firstError;
    private long features;

    private Builder() {}

    /** Counts a finding, and keeps it if there is room. */
    public Builder add(Finding finding) {
      keep(finding);
      if (firstError == null && finding.severity() == Severity.ERROR) {
        firstError = finding;
      }
      increase(byRule, finding.rule(), 1);
      increase(bySeverity, finding.severity(), 1);
      return this;
    }

    /** Counts this many more features. */
    public Builder addFeatures(long count) {
      features += count;
      return this;
    }

    /** The report of all that was added so far. */
    public Report build() {
      return new Report(this);
    }

    private Builder addAll(Report report) {
      report.findings.forEach(this::keep);
      firstError = firstError != null ? firstError : report.firstError;
      report.byRule.forEach((rule, count) -> increase(byRule, rule, count));
      report.bySeverity.forEach((severity, count) -> increase(bySeverity, severity, count));
      return addFeatures(report.features);
    }

    private void keep(Finding finding) {
      if (findings.size() < KEPT) {
        findings.add(finding);
      }
    }

    private static <K> void increase(Map<K, Long> counts, K key, long by) {
      counts.put(key, counts.getOrDefault(key, 0L) + by);
    }
  }
}
