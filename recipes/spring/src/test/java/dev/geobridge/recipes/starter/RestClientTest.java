package dev.geobridge.recipes.starter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.recipes.starter.Places.Place;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.web.client.RestClient;

class RestClientTest {
  @Test
  void bootsBuilderBindsGeoJson() {
    try (RunningApp app = new RunningApp(Places.class)) {
      RestClient.Builder builder = app.bean(RestClient.Builder.class);
      String url = app.uri("/stream?count=1").toString();

      JtsFeatureCollection<TypedFeature<Place>> places =
          builder.build().get().uri(url).retrieve().body(new ParameterizedTypeReference<>() {});

      assertEquals(
          List.of(new Place("a", 3)),
          places.features().stream().map(TypedFeature::properties).toList());
      assertEquals(Places.point(1), places.features().get(0).geometry());
    }
  }
}
