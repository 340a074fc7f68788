package dev.geobridge.recipes.spring;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class ZonesApplication {
  public static void main(String[] args) {
    SpringApplication.run(ZonesApplication.class, args);
  }
}
