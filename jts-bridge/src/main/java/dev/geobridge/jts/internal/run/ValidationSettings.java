package dev.geobridge.jts.internal.run;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.jts.internal.antimeridian.CoordinateSpace;
import dev.geobridge.model.GeoJsonObject;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a validator reports, and how it reads coordinates. */
public final class ValidationSettings implements Serializable {
  /** The public {@code FaultListener}, which this package cannot import. */
  public interface Faults extends Serializable {
    void onFaults(GeoJsonObject object, List<Finding> findings);
  }

  public static final ValidationSettings STANDARD =
      new ValidationSettings(CoordinateSpace.STANDARD, new HashMap<>(), null);

  private final CoordinateSpace space;

  /** The rules that are not as usual. One that is switched off has no severity. */
  private final Map<Rule, @Nullable Severity> severities;

  final @Nullable Faults faults;

  private ValidationSettings(
      CoordinateSpace space, Map<Rule, @Nullable Severity> severities, @Nullable Faults faults) {
    this.space = space;
    this.severities = severities;
    this.faults = faults;
  }

  public ValidationSettings withSpace(CoordinateSpace changed) {
    return new ValidationSettings(changed, severities, faults);
  }

  public ValidationSettings withSeverity(Rule rule, @Nullable Severity severity) {
    Map<Rule, @Nullable Severity> changed = new HashMap<>(severities);
    changed.put(rule, severity);
    return new ValidationSettings(space, changed, faults);
  }

  public ValidationSettings withFaults(Faults changed) {
    return new ValidationSettings(space, severities, changed);
  }

  public CoordinateSpace space() {
    return space;
  }

  /** The finding as it is to be reported, or null if its rule is switched off. */
  @Nullable Finding adjusted(Finding finding) {
    Severity severity = severities.getOrDefault(finding.rule(), finding.severity());
    return severity == null ? null : finding.withSeverity(severity);
  }
}
