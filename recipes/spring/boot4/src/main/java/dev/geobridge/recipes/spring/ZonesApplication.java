package dev.geobridge.recipes.spring;

import dev.geobridge.jackson.GeoBridgeModule;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

@SpringBootApplication
@Import(GeoBridgeModule.class)
public class ZonesApplication {
  public static void main(String[] args) {
    SpringApplication.run(ZonesApplication.class, args);
  }
}
