package dev.geobridge.spring;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.proj4j.Proj4jReprojection;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.json.JsonMapper;

/**
 * Sets an application up for GeoJSON. Boot finds this class, so name it only to exclude it.
 *
 * <p><b>In any application</b> it adds a {@link JtsBridge}, which is built from the {@code
 * geobridge.*} properties and from a {@link Reprojection} bean if there is one, and a {@code
 * GeoBridgeModule} over that bridge for each Jackson on the class path. A bean of your own takes
 * the place of either.
 *
 * <p><b>In Spring MVC</b> it acts on a request body whose declared type is or holds a geometry, a
 * feature, a collection or a box, and on a {@code BoundingBox} parameter.
 *
 * <ul>
 *   <li>A body over {@code geobridge.max-body-size} gets 413, and one that cannot be bound or is
 *       not valid gets 400, as does a bad box. The answer is a problem (RFC 9457) with up to 100
 *       {@code findings}, whose pointers start at the body. Your own exception handlers come first.
 *   <li>A {@code GeoJsonException} that the controller throws gets that 400 too, if the method
 *       takes such a body and does not write its own response: it takes no response, stream or
 *       writer, and returns no text or bytes.
 *   <li>{@code @Valid} on a body of typed features reaches their properties.
 *   <li>A returned {@code Stream} that is declared to hold {@code TypedFeature} or {@code
 *       JtsFeature} is written as a FeatureCollection, and is closed whether or not it is written.
 *   <li>GeoJSON that cannot be written gets 500, or breaks the connection if a part has been sent.
 *   <li>With springdoc, all of this is in the API document.
 * </ul>
 */
@AutoConfiguration
@EnableConfigurationProperties(GeoBridgeProperties.class)
@Import(MvcConfiguration.class)
public final class GeoBridgeAutoConfiguration {
  GeoBridgeAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  JtsBridge geoBridgeJtsBridge(
      GeoBridgeProperties properties, ObjectProvider<Reprojection> reprojection) {
    boolean takesProj4j =
        properties.storageSrid() != null
            && ClassUtils.isPresent(
                "dev.geobridge.proj4j.Proj4jReprojection", getClass().getClassLoader());
    return properties.toBridge(
        takesProj4j
            ? reprojection.getIfAvailable(Proj4j::standard)
            : reprojection.getIfAvailable());
  }

  /** A class of its own, so that the optional module is not needed until it is called. */
  private static final class Proj4j {
    private Proj4j() {}

    static Reprojection standard() {
      return Proj4jReprojection.standard();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(ObjectMapper.class)
  static class Jackson2 {
    @Bean
    @ConditionalOnMissingBean
    dev.geobridge.jackson2.GeoBridgeModule geoBridgeJackson2Module(JtsBridge bridge) {
      return new dev.geobridge.jackson2.GeoBridgeModule(bridge);
    }

    @Bean
    JsonMapping geoBridgeJackson2Mapping(ObjectProvider<ObjectMapper> mapper) {
      return new Jackson2Mapping(mapper);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(JsonMapper.class)
  static class Jackson3 {
    @Bean
    @ConditionalOnMissingBean
    dev.geobridge.jackson.GeoBridgeModule geoBridgeJackson3Module(JtsBridge bridge) {
      return new dev.geobridge.jackson.GeoBridgeModule(bridge);
    }

    @Bean
    JsonMapping geoBridgeJackson3Mapping(ObjectProvider<JsonMapper> mapper) {
      return new Jackson3Mapping(mapper);
    }
  }
}
