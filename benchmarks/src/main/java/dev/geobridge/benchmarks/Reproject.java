package dev.geobridge.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.proj4j.Proj4jReprojection;
import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.ProjCoordinate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Geometries in memory to WGS 84, beside bare Proj4J on the same vertices, which checks nothing.
 */
@State(Scope.Benchmark)
public class Reproject {
  /** The Albers projection of the United States, in which such files come. */
  private static final int SRID = 5070;

  private static final Normalizer NORMALIZER =
      Normalizer.standard().withReprojection(Proj4jReprojection.standard());

  @Param("counties")
  public String file;

  private List<Geometry> projected;
  private CoordinateTransform bare;

  @Setup
  public void load() throws IOException {
    JtsBridge storing =
        JtsBridge.standard().withReprojection(Proj4jReprojection.standard()).withStorageSrid(SRID);
    Envelope mainland = new Envelope(-125, -66, 24, 50);
    projected =
        JtsBridge.standard().readFeatures(DataFile.read(file)).stream()
            .map(feature -> requireNonNull(feature.geometry()))
            .filter(county -> mainland.covers(county.getEnvelopeInternal()))
            .map(county -> storing.toJts(JtsBridge.standard().toModel(county)))
            .toList();
    CRSFactory systems = new CRSFactory();
    bare =
        new BasicCoordinateTransform(
            systems.createFromName("EPSG:" + SRID), systems.createFromName("EPSG:4326"));
  }

  @Benchmark
  public Object geobridge() {
    return projected.stream().map(NORMALIZER::normalize).toList();
  }

  @Benchmark
  public double proj4j() {
    double sum = 0;
    ProjCoordinate result = new ProjCoordinate();
    for (Geometry county : projected) {
      for (Coordinate vertex : county.getCoordinates()) {
        sum += bare.transform(new ProjCoordinate(vertex.x, vertex.y), result).x;
      }
    }
    return sum;
  }
}
