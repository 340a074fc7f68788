package dev.geobridge.recipes.starter;

import static dev.geobridge.format.MediaTypes.GEO_JSON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureWriter;
import dev.geobridge.jts.process.Validator;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.StreamUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** A service that imports the module, answers errors and streams by itself. */
class OwnGlueTest {
  @EnableAutoConfiguration
  @Import({ModuleOfThisBoot.class, Shapes.class, BadRequests.class})
  static class Service {}

  static class ModuleOfThisBoot implements ImportSelector {
    @Override
    public String[] selectImports(AnnotationMetadata importer) {
      return new String[] {
        "dev.geobridge.jackson" + (RunningApp.BOOT_3 ? "2" : "") + ".GeoBridgeModule"
      };
    }
  }

  @RestController
  static class Shapes {
    @PostMapping(path = "/shapes", produces = GEO_JSON)
    Geometry add(@RequestBody Geometry shape) {
      Validator.standard().validate(shape).requireValid();
      return shape;
    }

    @GetMapping(path = "/shapes", produces = GEO_JSON)
    void all(HttpServletResponse response) throws IOException {
      response.setContentType(GEO_JSON);
      OutputStream body = StreamUtils.nonClosing(response.getOutputStream());
      try (JtsFeatureWriter out = JtsBridge.standard().openWriter(body)) {
        for (int i = 1; i <= 5000; i++) {
          out.write(JtsFeature.of(Places.point(1)));
        }
        out.finish();
      }
    }

    @ExceptionHandler
    ResponseEntity<Finding> badShape(GeoJsonException e) {
      return ResponseEntity.badRequest().contentType(MediaType.APPLICATION_JSON).body(e.finding());
    }
  }

  @RestControllerAdvice
  static class BadRequests {
    @ExceptionHandler(HttpMessageNotReadableException.class)
    ProblemDetail explain() {
      return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, "my own");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ",dev.geobridge.spring.GeoBridgeAutoConfiguration"})
  void worksWithAndWithoutTheStarter(String excluded) throws Exception {
    try (RunningApp app = new RunningApp(Service.class, RunningApp.NO_DATABASE + excluded)) {
      assertEquals(
          MvcContract.POINT.replace('\'', '"'), app.post("/shapes", MvcContract.POINT).body());
      assertTrue(
          app.post("/shapes", MvcContract.BOW_TIE)
              .body()
              .startsWith("{\"rule\":\"self-intersection\""));
      assertTrue(app.post("/shapes", "{}").body().startsWith("{\"rule\":\"missing-member\""));
      assertTrue(app.post("/shapes", "{").body().contains("\"detail\":\"my own\""));
      assertEquals(5000, JtsBridge.standard().readFeatures(app.get("/shapes").body()).size());
    }
  }
}
