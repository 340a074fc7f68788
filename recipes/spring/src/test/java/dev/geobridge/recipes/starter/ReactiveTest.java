package dev.geobridge.recipes.starter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** In WebFlux, the starter adds the module and nothing else. */
class ReactiveTest {
  record Zone(String name) {}

  @EnableAutoConfiguration
  @RestController
  static class Service {
    private final Flux<TypedFeature<Zone>> zones =
        Flux.just("a", "b").map(name -> TypedFeature.of(Places.point(1), new Zone(name)));

    @GetMapping("/collection")
    Mono<JtsFeatureCollection<TypedFeature<Zone>>> collection() {
      return zones.collectList().map(JtsFeatureCollection::of);
    }

    @GetMapping(path = "/sequence", produces = "application/x-ndjson")
    Flux<TypedFeature<Zone>> sequence() {
      return zones;
    }

    @GetMapping("/array")
    Flux<TypedFeature<Zone>> array() {
      return zones;
    }

    @PostMapping("/name")
    String name(@RequestBody TypedFeature<Zone> zone) {
      return zone.properties().name();
    }
  }

  @Test
  void bindsGeoJsonInEachShape() throws Exception {
    String a =
        """
        {"type":"Feature","geometry":{"type":"Point","coordinates":[1,2]},\
        "properties":{"name":"a"}}""";
    String b = a.replace("\"a\"", "\"b\"");
    try (RunningApp app =
        new RunningApp(Service.class, "spring.main.web-application-type=reactive")) {
      assertEquals(
          "{\"type\":\"FeatureCollection\",\"features\":[" + a + "," + b + "]}",
          app.get("/collection", "Accept", "application/geo+json").body());
      assertEquals(a + "\n" + b + "\n", app.get("/sequence").body());
      assertEquals(2, JtsBridge.standard().readFeatures(app.get("/sequence").body()).size());
      assertEquals("[" + a + "," + b + "]", app.get("/array").body());
      assertEquals("a", app.post("/name", a).body());
      assertEquals(400, app.post("/name", "{}").statusCode());
    }
  }
}
