package dev.geobridge.validation.internal;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonMultiLineString;
import dev.geobridge.model.GeoJsonMultiPoint;
import dev.geobridge.model.GeoJsonMultiPolygon;
import dev.geobridge.model.GeoJsonPolygon;
import jakarta.validation.UnexpectedTypeException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A place in the validated value where a geometry belongs, with what is there, of either kind. */
record Slot(@Nullable Object geometry, String pointer, long featureIndex, @Nullable FeatureId id) {

  /** One slot for each feature of a collection, or else just one. */
  static Stream<Slot> allOf(@Nullable Object value) {
    if (value == null || value instanceof Geometry || value instanceof GeoJsonGeometry) {
      return Stream.of(new Slot(value, "", -1, null));
    } else if (value instanceof JtsFeatureCollection<?> collection) {
      return ofFeatures(collection.features());
    } else if (value instanceof FeatureCollection collection) {
      return ofFeatures(collection.features());
    }
    return Stream.of(ofFeature(value, "/geometry", 0));
  }

  private static Stream<Slot> ofFeatures(List<?> features) {
    return IntStream.range(0, features.size())
        .mapToObj(i -> ofFeature(features.get(i), "/features/" + i + "/geometry", i));
  }

  private static Slot ofFeature(Object value, String pointer, long index) {
    if (value instanceof TypedFeature<?> feature) {
      return new Slot(feature.geometry(), pointer, index, feature.id());
    } else if (value instanceof JtsFeature feature) {
      return new Slot(feature.geometry(), pointer, index, feature.id());
    } else if (value instanceof Feature feature) {
      return new Slot(feature.geometry(), pointer, index, feature.id());
    }
    throw new UnexpectedTypeException(
        "@ValidGeometry is for a geometry, a feature or a feature collection in memory, found "
            + value.getClass().getName()
            + "; for a list, write List<@ValidGeometry T>");
  }

  boolean isEmpty() {
    return positions() == 0;
  }

  long positions() {
    if (geometry instanceof GeoJsonGeometry model) {
      return positions(model);
    }
    return geometry instanceof Geometry jts ? jts.getNumPoints() : 0;
  }

  private static long positions(GeoJsonGeometry geometry) {
    if (geometry instanceof GeoJsonMultiPoint points) {
      return points.positions().size();
    } else if (geometry instanceof GeoJsonLineString line) {
      return line.positions().size();
    } else if (geometry instanceof GeoJsonMultiLineString lines) {
      return lines.lines().stream().mapToLong(List::size).sum();
    } else if (geometry instanceof GeoJsonPolygon polygon) {
      return polygon.rings().stream().mapToLong(List::size).sum();
    } else if (geometry instanceof GeoJsonMultiPolygon polygons) {
      return polygons.polygons().stream().flatMap(List::stream).mapToLong(List::size).sum();
    } else if (geometry instanceof GeoJsonGeometryCollection collection) {
      return collection.geometries().stream().mapToLong(Slot::positions).sum();
    }
    return geometry.isEmpty() ? 0 : 1;
  }

  /** An error at this slot, or at the member of its geometry that the suffix points to. */
  Finding error(Rule rule, String suffix, String message) {
    return Finding.of(rule, pointer + suffix, message)
        .withSeverity(Severity.ERROR)
        .withFeature(featureIndex, id);
  }
}
