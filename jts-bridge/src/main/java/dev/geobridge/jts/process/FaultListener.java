package dev.geobridge.jts.process;

import dev.geobridge.finding.Finding;
import dev.geobridge.model.GeoJsonObject;
import java.io.Serializable;
import java.util.List;

/**
 * Sees each faulty object with its findings, in order, on the thread that started the validator.
 */
@FunctionalInterface
public interface FaultListener extends Serializable {
  /**
   * Takes one feature, or one geometry that stands alone. Parts that could not be read are empty.
   *
   * @param findings at least one error or warning
   */
  void onFaults(GeoJsonObject object, List<Finding> findings);
}
