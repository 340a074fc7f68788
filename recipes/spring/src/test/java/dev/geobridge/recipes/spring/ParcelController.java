package dev.geobridge.recipes.spring;

import static dev.geobridge.format.MediaTypes.GEO_JSON;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureWriter;
import dev.geobridge.model.Members;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import org.locationtech.jts.geom.Polygon;
import org.springframework.util.StreamUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Takes and returns GeoJSON. */
@RestController
class ParcelController {
  private final ParcelStore store;

  ParcelController(ParcelStore store) {
    this.store = store;
  }

  @PostMapping(path = "/centroid", consumes = GEO_JSON, produces = GEO_JSON)
  JtsFeature centroid(@RequestBody Polygon parcel) {
    Members properties = Members.empty().with("holes", parcel.getNumInteriorRing());
    return JtsFeature.of(parcel.getCentroid(), properties);
  }

  @GetMapping(path = "/parcels", produces = GEO_JSON)
  void parcels(HttpServletResponse response) throws IOException {
    response.setContentType(GEO_JSON);
    // Closing the servlet's stream after a failure would end the response as a success.
    OutputStream body = StreamUtils.nonClosing(response.getOutputStream());
    try (JtsFeatureWriter out = JtsBridge.standard().openWriter(body)) {
      for (JtsFeature parcel : store.all()) {
        out.write(parcel);
      }
      out.finish();
    }
  }
}
