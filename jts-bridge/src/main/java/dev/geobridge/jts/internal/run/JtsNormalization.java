package dev.geobridge.jts.internal.run;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.convert.FeatureContent;
import dev.geobridge.jts.internal.normalize.ObjectSteps;
import dev.geobridge.model.FeatureId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One run of the normalizer on a JTS geometry or feature. */
public final class JtsNormalization {
  private final NormalizationSettings settings;
  private final Findings findings = new Findings();
  private final ObjectSteps steps;
  private final RunReport report;

  public JtsNormalization(NormalizationSettings settings) {
    this.settings = settings;
    steps = new ObjectSteps(settings.steps(), settings.run().codec(), findings);
    report = new RunReport(settings.run(), settings.steps().space());
  }

  public Geometry run(Geometry geometry) {
    Geometry result = steps.normalize(geometry);
    settle(-1, null);
    return result;
  }

  /**
   * The feature normalized.
   *
   * @param reported whether {@link #report} will be asked for
   */
  public FeatureContent run(FeatureContent feature, boolean reported) {
    // The check reads all properties, so it is spared where it can change nothing.
    if (reported
        || settings.failsOnWarning
        || settings.run().listener != null
        || settings.run().codec().mindsFindings()) {
      feature.checkMembers(settings.run().codec(), findings);
    }
    FeatureId id = feature.members().id();
    FeatureContent result;
    try {
      result = steps.normalize(feature);
    } catch (GeoJsonException e) {
      throw new GeoJsonException(e.finding().withFeature(0, id));
    }
    report.countFeature();
    settle(0, id);
    return result;
  }

  public Report report() {
    return report.build();
  }

  private void settle(long featureIndex, @Nullable FeatureId id) {
    List<Finding> all = findings.all();
    if (findings.isRefused()) {
      throw new GeoJsonException(all.get(findings.refusal()).withFeature(featureIndex, id));
    }
    for (int i = 0; i < all.size(); i++) {
      report.tell(all.get(i).withFeature(featureIndex, id));
    }
    if (settings.failsOnWarning) {
      report.requireNoWarning();
    }
  }
}
