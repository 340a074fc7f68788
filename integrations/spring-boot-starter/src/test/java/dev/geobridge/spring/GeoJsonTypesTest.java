package dev.geobridge.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import dev.geobridge.model.Feature;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.springframework.core.MethodParameter;

class GeoJsonTypesTest {
  record Stop(Point at) implements Sealed, Listed {}

  record Box<T>(T value) {}

  record Chain<T>(T value, Chain<List<T>> next) {}

  record Hidden(@JsonIgnore Point at) {}

  static class Inheriting extends Parent<Point> {}

  static class Parent<T> {
    T value;
  }

  sealed interface Sealed {}

  @JsonSubTypes(@JsonSubTypes.Type(Stop.class))
  interface Listed {}

  interface Shapes<G extends Geometry> {
    void holding(
        G bound,
        Feature[] array,
        Map<String, List<? extends Stop>> nested,
        Optional<Box<Point>> generic,
        Chain<Stop> endless,
        Inheriting inheriting,
        Sealed sealed,
        Listed listed);

    void lacking(
        String text,
        byte[] bytes,
        Object any,
        Map<String, ?> map,
        Box<String> generic,
        Chain<String> endless,
        Hidden hidden,
        Thread.State selfBounded);
  }

  @Test
  void findsGeoJsonWhereverATypeDeclaresIt() {
    for (Method method : Shapes.class.getDeclaredMethods()) {
      for (int i = 0; i < method.getParameterCount(); i++) {
        assertEquals(
            method.getName().equals("holding"),
            GeoJsonTypes.isHeldBy(new MethodParameter(method, i)),
            method.getParameters()[i].toString());
      }
    }
  }
}
