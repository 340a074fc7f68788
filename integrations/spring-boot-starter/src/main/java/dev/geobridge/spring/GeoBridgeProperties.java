package dev.geobridge.spring;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.format.Limits;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Reprojection;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * The {@code geobridge.*} properties. IDEs show the text of each parameter as it stands.
 *
 * @param strict Whether to refuse what tolerant reading would mend, such as an unclosed ring.
 * @param decimals Decimals of the coordinates that are written, from 0 to 15. If it is not set,
 *     every digit is kept.
 * @param storageSrid The system into which geometries are transformed as they are read, and out of
 *     which they are written. It needs geobridge-proj4j, or a Reprojection bean.
 * @param maxBodySize Largest request body that holds GeoJSON, in Spring MVC. A larger one gets 413.
 *     Use -1 for no limit.
 * @param limits Limits of reading.
 */
@ConfigurationProperties("geobridge")
record GeoBridgeProperties(
    @DefaultValue("false") boolean strict,
    @Nullable Integer decimals,
    @Nullable Integer storageSrid,
    @DefaultValue("2MB") DataSize maxBodySize,
    @DefaultValue LimitProperties limits) {

  JtsBridge toBridge(@Nullable Reprojection reprojection) {
    GeoJsonCodec codec = GeoJsonCodec.standard().withLimits(limits.toLimits());
    JtsBridge bridge = JtsBridge.standard().withCodec(strict ? codec.withStrictReading() : codec);
    if (decimals != null) {
      bridge = bridge.withDecimals(decimals);
    }
    if (reprojection != null) {
      bridge = bridge.withReprojection(reprojection);
    }
    if (storageSrid != null) {
      Assert.state(
          reprojection != null,
          "geobridge.storage-srid needs geobridge-proj4j on the class path, or a Reprojection bean");
      reprojection.fromWgs84(storageSrid); // An unknown system must not wait for the first client.
      bridge = bridge.withStorageSrid(storageSrid);
    }
    return bridge;
  }

  /**
   * The {@code geobridge.limits.*} properties.
   *
   * @param nesting How deep arrays and objects may nest, from 8 to 1000.
   * @param numberLength How many characters a number may have, at least 32.
   * @param featureSize Largest feature or lone geometry, wherever the mapper or the bridge reads
   *     one.
   * @param crossings How often the edges of a geometry may cross if it is to be cut or rounded.
   * @param workFactor How many times the usual work the bridge may spend on one geometry.
   */
  record LimitProperties(
      @DefaultValue("255") int nesting,
      @DefaultValue("1024") int numberLength,
      @DefaultValue("512MB") DataSize featureSize,
      @DefaultValue("50000") int crossings,
      @DefaultValue("1") double workFactor) {

    Limits toLimits() {
      return Limits.standard()
          .withNesting(nesting)
          .withNumberLength(numberLength)
          .withFeatureBytes(featureSize.toBytes())
          .withCrossings(crossings)
          .withWorkFactor(workFactor);
    }
  }
}
