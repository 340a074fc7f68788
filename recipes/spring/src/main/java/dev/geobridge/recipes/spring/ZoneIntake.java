package dev.geobridge.recipes.spring;

import static dev.geobridge.format.MediaTypes.GEO_JSON;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.process.Normalized;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.Members;
import jakarta.servlet.http.HttpServletRequest;
import org.locationtech.jts.geom.MultiPolygon;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ZoneIntake {
  private static final Validator VALIDATOR =
      Validator.standard().withAntimeridian(Antimeridian.SHORTEST);
  private static final Normalizer NORMALIZER =
      Normalizer.standard().withAntimeridian(Antimeridian.SHORTEST).withForce2d().withMulti();

  private final ZoneStore store;

  ZoneIntake(ZoneStore store) {
    this.store = store;
  }

  @PostMapping(
      path = "/zones",
      consumes = {GEO_JSON, MediaType.APPLICATION_JSON_VALUE},
      produces = GEO_JSON)
  @ResponseStatus(HttpStatus.CREATED)
  TypedFeature<Zone> add(
      @RequestBody TypedFeature<Zone> zone,
      @RequestParam(defaultValue = "false") boolean repair,
      HttpServletRequest request) {
    if (zone.properties() == null) {
      throw refusal(Rule.BAD_PROPERTIES, "/properties", "A zone needs properties");
    }
    if (!repair) {
      VALIDATOR.validate(zone).requireValid();
    }
    Normalized<TypedFeature<Zone>> sound =
        (repair ? NORMALIZER.withRepair() : NORMALIZER).normalizeWithReport(zone);
    if (!(sound.value().geometry() instanceof MultiPolygon area) || area.isEmpty()) {
      throw refusal(Rule.UNEXPECTED_TYPE, "/geometry", "A zone needs a polygon with an area");
    }
    VALIDATOR.validate(sound.value()).requireValid(); // A repair that fails only warns.
    return store
        .add(new ZoneRow(zone.properties(), area, request.getRemoteAddr()))
        .withForeignMembers(
            Members.empty().with("changes", sound.report().toJson().get("findings")));
  }

  @ExceptionHandler
  ResponseEntity<Finding> badZone(GeoJsonException e) {
    return ResponseEntity.badRequest().contentType(MediaType.APPLICATION_JSON).body(e.finding());
  }

  private static GeoJsonException refusal(Rule rule, String pointer, String message) {
    return new GeoJsonException(Finding.of(rule, pointer, message));
  }
}
