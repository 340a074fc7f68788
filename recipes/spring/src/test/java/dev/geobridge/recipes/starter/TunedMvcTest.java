package dev.geobridge.recipes.starter;

import java.util.List;

/** Jackson 2 on both Boots, with Spring's own problems and its own exception for proxies. */
class TunedMvcTest extends MvcContract {
  @Override
  List<String> properties() {
    return List.of(
        "spring.http.converters.preferred-json-mapper="
            + (RunningApp.BOOT_3 ? "jackson" : "jackson2"),
        "spring.mvc.problemdetails.enabled=true",
        "spring.validation.method.adapt-constraint-violations=true");
  }
}
