package dev.geobridge.recipes.spring;

import static dev.geobridge.format.MediaTypes.GEO_JSON;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeatureWriter;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.Members;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.stream.Stream;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.StreamUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ZoneExport {
  private final ZoneStore store;

  ZoneExport(ZoneStore store) {
    this.store = store;
  }

  @GetMapping(path = "/zones/all", produces = GEO_JSON)
  @Transactional(readOnly = true)
  void all(HttpServletResponse response) throws IOException {
    response.setContentType(GEO_JSON);
    OutputStream body = StreamUtils.nonClosing(response.getOutputStream());
    try (Stream<TypedFeature<Zone>> zones = store.all();
        JtsFeatureWriter out = JtsBridge.standard().openWriter(body)) {
      for (Iterator<TypedFeature<Zone>> each = zones.iterator(); each.hasNext(); ) {
        out.write(each.next().toJtsFeature(Members::of));
      }
      out.finish();
    }
  }
}
