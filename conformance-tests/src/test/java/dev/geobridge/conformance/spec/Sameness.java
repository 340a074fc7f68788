package dev.geobridge.conformance.spec;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import org.hamcrest.CustomTypeSafeMatcher;
import org.hamcrest.Matcher;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Matchers that compare a result with an expected text, by way of Gson or JTS alone. */
final class Sameness {
  private Sameness() {}

  /** The same JSON, whatever the order of members and the spelling of numbers. */
  static Matcher<String> sameJsonAs(String expected) {
    JsonElement tree = JsonParser.parseString(expected);
    return new CustomTypeSafeMatcher<>("the JSON " + tree) {
      @Override
      protected boolean matchesSafely(String actual) {
        return JsonParser.parseString(actual).equals(tree);
      }
    };
  }

  /** The same type and the same x and y in the same order. */
  static Matcher<Geometry> sameShapeAs(String wkt) {
    Geometry expected = parse(wkt);
    return new CustomTypeSafeMatcher<>(wkt) {
      @Override
      protected boolean matchesSafely(Geometry actual) {
        return actual.equalsExact(expected);
      }
    };
  }

  /** A valid geometry of the same points, wherever its rings start. */
  static Matcher<Geometry> coversSameRegionAs(String wkt) {
    Geometry expected = parse(wkt);
    return new CustomTypeSafeMatcher<>("the valid region " + wkt) {
      @Override
      protected boolean matchesSafely(Geometry actual) {
        return actual.isValid() && actual.equalsTopo(expected);
      }
    };
  }

  static Geometry parse(String wkt) {
    try {
      return new WKTReader().read(wkt);
    } catch (ParseException e) {
      throw new IllegalArgumentException(wkt, e);
    }
  }
}
