package dev.geobridge.recipes.spring;

import dev.geobridge.jackson.GeoBridgeModule;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** All the configuration that GeoJSON needs. */
@SpringBootApplication
class ParcelApplication {
  @Bean
  GeoBridgeModule geoBridge() {
    return new GeoBridgeModule();
  }
}
