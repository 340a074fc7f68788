package dev.geobridge.recipes.spring;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.process.Normalized;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.Members;
import dev.geobridge.validation.ValidGeometry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygonal;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ZoneIntake {
  private static final Normalizer NORMALIZER =
      Normalizer.standard().withAntimeridian(Antimeridian.SHORTEST).withForce2d().withMulti();

  private final ZoneStore store;

  ZoneIntake(ZoneStore store) {
    this.store = store;
  }

  @PostMapping("/zones")
  @ResponseStatus(HttpStatus.CREATED)
  TypedFeature<Zone> add(
      @RequestBody @ValidGeometry(types = Polygonal.class, required = true)
          TypedFeature<@NotNull @Valid Zone> zone,
      HttpServletRequest request) {
    return store(NORMALIZER.normalizeWithReport(zone), request);
  }

  @PostMapping("/zones/repaired")
  @ResponseStatus(HttpStatus.CREATED)
  TypedFeature<Zone> addRepaired(
      @RequestBody TypedFeature<@NotNull @Valid Zone> zone, HttpServletRequest request) {
    return store(NORMALIZER.withRepair().normalizeWithReport(zone), request);
  }

  private TypedFeature<Zone> store(
      Normalized<TypedFeature<Zone>> sound, HttpServletRequest request) {
    TypedFeature<Zone> zone = sound.value();
    if (!(zone.geometry() instanceof MultiPolygon area) || area.isEmpty()) {
      throw new GeoJsonException(
          Finding.of(Rule.UNEXPECTED_TYPE, "/geometry", "A zone needs a polygon with an area"));
    }
    Validator.standard().validate(zone).requireValid(); // A repair that fails only warns.
    return store
        .add(new ZoneRow(zone.properties(), area, request.getRemoteAddr()))
        .withForeignMembers(
            Members.empty().with("changes", sound.report().toJson().get("findings")));
  }
}
