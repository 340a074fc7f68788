package dev.geobridge.recipes.starter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.geobridge.jackson2.GeoBridgeModule;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.Members;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.springframework.data.redis.serializer.GenericJackson2JsonRedisSerializer;

class RedisTest {
  record Zone(String name, BigDecimal rate) {}

  @Test
  @SuppressWarnings("removal") // Spring Data 4 prefers Jackson 3.
  void typedFeaturesComeBackEqual() {
    var redis =
        new GenericJackson2JsonRedisSerializer()
            .configure(mapper -> mapper.registerModule(new GeoBridgeModule()));
    Geometry point = JtsBridge.standard().read("{\"type\":\"Point\",\"coordinates\":[1,2]}");
    List<TypedFeature<Zone>> zones = new ArrayList<>();
    zones.add(
        TypedFeature.of(point, new Zone("a", new BigDecimal("1.10"))).withId(FeatureId.of(7)));
    zones.add(TypedFeature.of(point, new Zone("b", null)));
    var page =
        JtsFeatureCollection.of(zones).withForeignMembers(Members.empty().with("numberMatched", 2));

    assertEquals(page, redis.deserialize(redis.serialize(page)));
    assertEquals(zones, redis.deserialize(redis.serialize(zones)));
  }
}
