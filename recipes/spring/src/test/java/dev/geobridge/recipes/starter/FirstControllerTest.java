package dev.geobridge.recipes.starter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.JsonParser;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.validation.ValidGeometry;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The controller and the problem with which docs/spring.md opens. */
class FirstControllerTest {
  @EnableAutoConfiguration
  @Import(Zones.class)
  static class Service {}

  record Zone(@NotBlank @JsonProperty("zone_name") String name, LocalDate since) {}

  @RestController
  static class Zones {
    private final List<TypedFeature<Zone>> zones = new CopyOnWriteArrayList<>();
    @Autowired JtsBridge bridge;

    @PostMapping("/zones")
    TypedFeature<Zone> add(
        @RequestBody @ValidGeometry(types = Polygonal.class, required = true)
            TypedFeature<@NotNull @Valid Zone> zone) {
      zones.add(zone);
      return zone;
    }

    @GetMapping("/zones")
    Stream<TypedFeature<Zone>> within(@RequestParam BoundingBox bbox) {
      Geometry ground = bridge.toJts(bbox);
      return zones.stream().filter(zone -> zone.geometry().intersects(ground));
    }
  }

  @Test
  void keepsGoodZonesAndExplainsBadOnes() throws Exception {
    String zone = "{'type':'Feature','geometry':%s,'properties':{'zone_name':'%s'}}";
    String triangle = "{'type':'Polygon','coordinates':[[[0,0],[2,0],[0,2],[0,0]]]}";
    String problem =
        """
        {"title": "Bad Request", "status": 400,
         "detail": "/geometry/coordinates/0: This ring crosses or touches itself at [1,1]; redraw it, or repair the geometry (and 1 more)",
         "findings": [
          {"rule": "self-intersection", "severity": "error", "pointer": "/geometry/coordinates/0",
           "featureIndex": 0, "position": [1, 1], "section": "RFC 7946 §3.1.6",
           "message": "This ring crosses or touches itself at [1,1]; redraw it, or repair the geometry"},
          {"rule": "bad-properties", "severity": "error", "pointer": "/properties/zone_name",
           "message": "must not be blank"}]}
        """;
    try (RunningApp app = new RunningApp(Service.class)) {
      var refused =
          app.post("/zones", zone.formatted(MvcContract.BOW_TIE, ""), "Accept-Language", "en");
      assertEquals(JsonParser.parseString(problem), JsonParser.parseString(refused.body()));

      assertEquals(200, app.post("/zones", zone.formatted(triangle, "a")).statusCode());
      JtsBridge bridge = JtsBridge.standard();
      assertEquals(1, bridge.readFeatures(app.get("/zones?bbox=0,0,1,1").body()).size());
      assertEquals(0, bridge.readFeatures(app.get("/zones?bbox=5,5,6,6").body()).size());
    }
  }
}
