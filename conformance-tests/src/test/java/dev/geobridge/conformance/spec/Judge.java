package dev.geobridge.conformance.spec;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.format.Specification;
import dev.geobridge.jts.process.Validator;
import java.util.function.Predicate;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;

/** Matchers for what the reader and the validator make of a text under one specification. */
final class Judge {
  static final Judge RFC_7946 = new Judge(Specification.RFC_7946);
  static final Judge GEOJSON_2008 = new Judge(Specification.GEOJSON_2008);

  final GeoJsonCodec codec;

  private Judge(Specification specification) {
    codec = GeoJsonCodec.standard().withSpecification(specification);
  }

  /** No finding at all, and strict reading takes it. */
  Matcher<String> conforms() {
    return verdict("no finding", true, report -> report.findings().isEmpty());
  }

  /** A warning of this rule and no error, and strict reading takes it. */
  Matcher<String> warns(Rule rule) {
    return verdict(
        "the warning " + rule + " and no error",
        true,
        report -> report.isValid() && has(report, rule, Severity.WARNING));
  }

  /** A structural error of this rule, which strict reading refuses. */
  Matcher<String> breaks(Rule rule) {
    return verdict("the error " + rule, false, report -> has(report, rule, Severity.ERROR));
  }

  /** An error of this rule in a text whose structure is sound, so that strict reading takes it. */
  Matcher<String> isReadButBreaks(Rule rule) {
    return verdict("the error " + rule, true, report -> has(report, rule, Severity.ERROR));
  }

  Report validate(String text) {
    return Validator.standard().withCodec(codec).validate(text);
  }

  private Matcher<String> verdict(String wanted, boolean readable, Predicate<Report> test) {
    return new TypeSafeDiagnosingMatcher<>() {
      @Override
      protected boolean matchesSafely(String text, Description mismatch) {
        Report report = validate(text);
        boolean read = readsStrictly(text);
        mismatch.appendText(text + " gave " + report.findings() + strictly(read));
        return read == readable && test.test(report);
      }

      @Override
      public void describeTo(Description description) {
        description.appendText(wanted + strictly(readable));
      }
    };
  }

  private boolean readsStrictly(String text) {
    try {
      codec.withStrictReading().read(text);
      return true;
    } catch (GeoJsonException e) {
      return false;
    }
  }

  private static String strictly(boolean read) {
    return read ? ", accepted by strict reading" : ", refused by strict reading";
  }

  private static boolean has(Report report, Rule rule, Severity severity) {
    return report.findings().stream().anyMatch(f -> f.rule() == rule && f.severity() == severity);
  }
}
