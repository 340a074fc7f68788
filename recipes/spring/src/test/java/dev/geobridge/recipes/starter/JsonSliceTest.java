package dev.geobridge.recipes.starter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Point;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.json.JsonTest;
import org.springframework.boot.test.json.JacksonTester;
import org.springframework.context.annotation.Configuration;

/** A test slice loads only the configurations that are listed for it. */
@JsonTest(properties = {"spring.main.banner-mode=off", "logging.level.root=off"})
class JsonSliceTest {
  @Configuration
  static class Service {}

  @Autowired JacksonTester<Point> json;

  @Test
  void hasTheModule() throws Exception {
    assertEquals(
        "{\"type\":\"Point\",\"coordinates\":[1,2]}", json.write(Places.point(1)).getJson());
  }
}
