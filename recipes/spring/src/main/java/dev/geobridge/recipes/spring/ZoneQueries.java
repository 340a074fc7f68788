package dev.geobridge.recipes.spring;

import static dev.geobridge.format.MediaTypes.GEO_JSON;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Members;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

@RestController
class ZoneQueries {
  record Link(String rel, String type, String href) {}

  private final ZoneStore store;
  private final JtsBridge bridge;

  ZoneQueries(ZoneStore store, JtsBridge bridge) {
    this.store = store;
    this.bridge = bridge;
  }

  @GetMapping("/zones")
  JtsFeatureCollection<TypedFeature<Zone>> page(
      @RequestParam(defaultValue = "-180,-90,180,90") BoundingBox bbox,
      @RequestParam(defaultValue = "10") @Min(1) @Max(1000) int limit,
      @RequestParam(defaultValue = "0") @Min(0) int offset) {
    Geometry ground = bridge.toJts(bbox);
    long matched = store.count(ground);
    List<Link> links = new ArrayList<>(List.of(link("self", offset)));
    if (matched - offset > limit) {
      links.add(link("next", offset + limit));
    }
    return JtsFeatureCollection.of(store.page(ground, offset, limit))
        .withForeignMembers(Members.empty().with("numberMatched", matched).with("links", links));
  }

  @GetMapping("/zones/all")
  Stream<TypedFeature<Zone>> all() {
    return store.all();
  }

  private static Link link(String rel, int offset) {
    var uri = ServletUriComponentsBuilder.fromCurrentRequest().replaceQueryParam("offset", offset);
    return new Link(rel, GEO_JSON, uri.build().toUriString());
  }
}
