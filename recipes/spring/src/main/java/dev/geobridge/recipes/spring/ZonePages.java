package dev.geobridge.recipes.spring;

import static dev.geobridge.format.MediaTypes.GEO_JSON;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Members;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

@RestController
class ZonePages {
  record Link(String rel, String type, String href) {}

  private final ZoneStore store;

  ZonePages(ZoneStore store) {
    this.store = store;
  }

  @GetMapping(path = "/zones", produces = GEO_JSON)
  JtsFeatureCollection<TypedFeature<Zone>> page(
      @RequestParam(defaultValue = "-180,-90,180,90") BoundingBox bbox,
      @RequestParam(defaultValue = "10") int limit,
      @RequestParam(defaultValue = "0") int offset) {
    if (limit < 1 || limit > 1000 || offset < 0) {
      throw new ResponseStatusException(
          HttpStatus.BAD_REQUEST, "limit must be 1 to 1000, and offset 0 or more");
    }
    Geometry ground = JtsBridge.standard().toJts(bbox);
    long matched = store.count(ground);
    List<Link> links = new ArrayList<>(List.of(link("self", offset)));
    if (matched - offset > limit) {
      links.add(link("next", offset + limit));
    }
    return JtsFeatureCollection.of(store.page(ground, offset, limit))
        .withForeignMembers(Members.empty().with("numberMatched", matched).with("links", links));
  }

  private static Link link(String rel, int offset) {
    var uri = ServletUriComponentsBuilder.fromCurrentRequest().replaceQueryParam("offset", offset);
    return new Link(rel, GEO_JSON, uri.build().toUriString());
  }
}
