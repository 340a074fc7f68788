package dev.geobridge.conformance.corpus;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Report;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.Crs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;

/** JTS's validity cases. Their numbers are no degrees, so a projected system is named. */
@NeedsCorpus
class JtsValidityTest {
  private static final String CASES = "dev.geobridge.conformance.corpus.ValidityCase#expressible";

  private final Validator validator =
      Validator.standard().withCodec(GeoJsonCodec.standard().withSourceCrs(Crs.epsg(3857)));

  @Test
  void eightCasesCannotBeWrittenAsGeoJson() throws Exception {
    assertThat(ValidityCase.all().stream().filter(c -> !c.isExpressible()).toList(), hasSize(8));
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void theTextGetsTheListedVerdict(ValidityCase listed) throws ParseException {
    Report report = validator.validate(listed.geoJson());
    assertThat(listed + " gave " + report.findings(), report.isValid(), is(listed.valid()));
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void theJtsGeometryGetsTheListedVerdict(ValidityCase listed) throws ParseException {
    Geometry geometry = listed.geometry();
    geometry.setSRID(3857);
    Report report = Validator.standard().validate(geometry);
    assertThat(listed + " gave " + report.findings(), report.isValid(), is(listed.valid()));
  }
}
