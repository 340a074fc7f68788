package dev.geobridge.proj4j;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.process.Normalized;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.proj4j.Proj.Sample;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * Every EPSG and Esri code is within 10 m of PostGIS's ST_Transform, or warns, or is refused, in
 * both directions.
 */
@EnabledIfSystemProperty(
    named = Proj.URL,
    matches = ".+",
    disabledReason = "no PostGIS: set -Dgeobridge.postgis to a JDBC URL")
class EveryCodeTest {
  private static final Normalizer NORMALIZER =
      Normalizer.standard().withReprojection(Proj4jReprojection.standard());

  /** Places at random, none of which the survey has seen, beyond the five fixed ones. */
  private static final int RANDOM_PLACES = Integer.getInteger("geobridge.places", 10);

  private final Queue<String> faults = new ConcurrentLinkedQueue<>();
  private final AtomicInteger compared = new AtomicInteger();
  private final AtomicInteger comparedBack = new AtomicInteger();

  @Test
  void noResultIsTenMetresOffWithoutAWarning() throws IOException, InterruptedException {
    Queue<Proj.Crs> systems = new ConcurrentLinkedQueue<>(Proj.systems());
    int total = systems.size();
    // The time goes into PROJ's set-up for each code, so each core has a connection.
    IntStream.range(0, Math.min(8, Runtime.getRuntime().availableProcessors()))
        .parallel()
        .forEach(worker -> compareAll(systems));
    System.out.println(compared + " of " + total + " codes gave results without a warning");
    assertThat(faults, is(empty()));
    assertThat(compared.get(), greaterThan(5000));
    assertThat(comparedBack.get(), greaterThan(5000));
  }

  private void compareAll(Queue<Proj.Crs> systems) {
    try (Proj proj = new Proj()) {
      for (Proj.Crs crs = systems.poll(); crs != null; crs = systems.poll()) {
        compare(proj, crs);
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private void compare(Proj proj, Proj.Crs crs) throws SQLException {
    List<Coordinate> sources = new ArrayList<>();
    List<Coordinate> results = new ArrayList<>();
    for (Coordinate source : positions(crs)) {
      Coordinate result = silentResult(crs.code(), source);
      if (result != null) {
        sources.add(source);
        results.add(result);
      }
    }
    int toWgs84 = sources.size();
    // A stored position is right if PROJ takes it back to where it came from.
    for (ProjCoordinate place : places(crs)) {
      Coordinate degrees = new Coordinate(place.x, place.y);
      Coordinate stored = silentlyStored(crs.code(), degrees);
      if (stored != null) {
        sources.add(stored);
        results.add(degrees);
      }
    }
    if (sources.isEmpty()) {
      return;
    }
    compared.addAndGet(toWgs84 > 0 ? 1 : 0);
    comparedBack.addAndGet(sources.size() > toWgs84 ? 1 : 0);
    // PostGIS's own row puts 900913 on the ellipsoid; PROJ and web maps mean 3857.
    List<Sample> samples = proj.toWgs84(crs.code() == 900_913 ? 3857 : crs.code(), sources);
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      if (sample == null || sample.metresFrom(results.get(i)) > 10) {
        faults.add("\n" + crs.code() + " gives " + results.get(i) + " for " + sample);
        return;
      }
    }
  }

  /** The result, or null if it is refused or comes with a warning. */
  private static Coordinate silentResult(int code, Coordinate source) {
    try {
      Normalized<Geometry> result =
          NORMALIZER.normalizeWithReport(
              new GeometryFactory(new PrecisionModel(), code).createPoint(source));
      return result.report().findings().stream().anyMatch(f -> f.rule() == Rule.INEXACT_TRANSFORM)
          ? null
          : result.value().getCoordinate();
    } catch (GeoJsonException refused) {
      return null;
    }
  }

  /** The same for the way into the system. */
  private static Coordinate silentlyStored(int code, Coordinate degrees) {
    List<Finding> told = new ArrayList<>();
    try {
      Geometry stored =
          JtsBridge.standard()
              .withReprojection(Proj4jReprojection.standard())
              .withStorageSrid(code)
              .withCodec(GeoJsonCodec.standard().withListener(told::add))
              .read("{\"type\":\"Point\",\"coordinates\":[" + degrees.x + "," + degrees.y + "]}");
      return told.isEmpty() ? stored.getCoordinate() : null;
    } catch (GeoJsonException | IllegalStateException refused) {
      return null;
    }
  }

  /** Positions in the system's area. Proj4J finds them, which spares half of PROJ's set-up. */
  private static List<Coordinate> positions(Proj.Crs crs) {
    Definition definition = Survey.usable(SurveyEntry.of(crs.code()).definedBy());
    if (definition == null) {
      return List.of(new Coordinate(1, 1));
    }
    CoordinateTransform project =
        new BasicCoordinateTransform(Definition.wgs84(), definition.toSystem());
    List<Coordinate> positions = new ArrayList<>();
    for (ProjCoordinate place : places(crs)) {
      try {
        ProjCoordinate position = project.transform(place, new ProjCoordinate());
        positions.add(new Coordinate(position.x, position.y));
      } catch (Proj4jException | IllegalStateException offTheMap) {
        // The corner of an area may be.
      }
    }
    return positions;
  }

  private static List<ProjCoordinate> places(Proj.Crs crs) {
    List<double[]> shares =
        new ArrayList<>(List.of(new double[][] {{.5, .5}, {.1, .1}, {.9, .1}, {.9, .9}, {.1, .9}}));
    Random random = new Random(crs.code());
    for (int i = 0; i < RANDOM_PLACES; i++) {
      shares.add(new double[] {random.nextDouble(-0.2, 1.2), random.nextDouble(-0.2, 1.2)});
    }
    Envelope area = crs.area();
    return shares.stream()
        .map(
            share ->
                new ProjCoordinate(
                    Math.IEEEremainder(area.getMinX() + share[0] * area.getWidth(), 360),
                    area.getMinY() + share[1] * area.getHeight()))
        .filter(place -> Math.abs(place.y) <= 90)
        .toList();
  }
}
