package dev.geobridge.internal.json;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThanOrEqualTo;
import static org.hamcrest.Matchers.not;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our number code against the JDK's, which decides what a decimal means. */
class NumbersTest {
  /**
   * The whole check has {@code -Dgeobridge.full}; any other run takes a fiftieth of each sample.
   */
  private static final int SHARE = Boolean.getBoolean("geobridge.full") ? 1 : 50;

  private final NumberScanner scanner = new NumberScanner();

  @Test
  void randomDoublesAreWrittenShortestAndReadBackAsTheJdkReadsThem() {
    SplittableRandom random = new SplittableRandom(7946);
    for (int i = 0; i < 10_000_000 / SHARE; i++) {
      double value =
          switch (i % 100 == 0 ? 3 : i % 3) {
            case 0 -> random.nextDouble(-180, 180);
            case 1 -> random.nextInt(-180_000_000, 180_000_000) / Math.pow(10, random.nextInt(10));
            case 2 -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-26, 27));
            default ->
                Double.longBitsToDouble(random.nextLong(Double.doubleToLongBits(Double.MAX_VALUE)));
          };
      check(value);
    }
  }

  @Test
  void powersOfTwoAndTenAndTheirNeighboursAreWrittenShortestAndNearest() {
    DoubleStream.concat(
            IntStream.rangeClosed(-1073, 1023).mapToDouble(n -> Math.scalb(1.0, n)),
            IntStream.rangeClosed(-320, 308).mapToDouble(n -> Double.parseDouble("1e" + n)))
        .flatMap(value -> DoubleStream.of(Math.nextDown(value), value, Math.nextUp(value)))
        .forEach(this::checkExactly);
    new SplittableRandom(1).doubles(100_000 / SHARE, -200, 200).forEach(this::checkExactly);
  }

  @Test
  void decimalsNearHalfwayBetweenTwoDoublesAreReadAsTheJdkReadsThem() {
    SplittableRandom random = new SplittableRandom(8142);
    for (int i = 0; i < 300_000 / SHARE; i++) {
      double value = Math.scalb(random.nextDouble(1, 2), random.nextInt(-3, 23));
      BigDecimal halfway = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      String text =
          halfway
              .round(
                  new MathContext(
                      random.nextInt(16, 21), i % 2 == 0 ? RoundingMode.UP : RoundingMode.DOWN))
              .toPlainString();
      assertThat(text, scanner.parse(text), is(Double.parseDouble(text)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "-0,-0.0",
    "180,180",
    "-5e-5,-0.00005",
    "1e-9,0.000000001",
    "1e20,100000000000000000000",
    "1e21,1e21",
    "2e23,2e23",
    "4.9e-324,5e-324",
    "0.30000000000000004,0.30000000000000004"
  })
  void ordinarySizesHaveNoExponent(String value, String text) {
    assertThat(DoubleWriter.toString(Double.parseDouble(value)), is(text));
  }

  private void check(double value) {
    String text = DoubleWriter.toString(value);
    boolean readsBack =
        Double.compare(Double.parseDouble(text), value) == 0
            && Double.compare(scanner.parse(text), value) == 0;
    if (!readsBack
        || !NumberScanner.isJsonNumber(text)
        || digits(text) > digits(Double.toString(value))) {
      throw new AssertionError(value + " was written as " + text);
    }
  }

  /** No decimal with a digit less reads back, and none of the same length is nearer. */
  private void checkExactly(double value) {
    check(value);
    BigDecimal exact = new BigDecimal(value);
    BigDecimal written = new BigDecimal(DoubleWriter.toString(value)).stripTrailingZeros();
    for (RoundingMode side : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
      if (written.precision() > 1) {
        assertThat(
            Double.parseDouble(
                exact.round(new MathContext(written.precision() - 1, side)).toString()),
            not(value));
      }
      BigDecimal rival = exact.round(new MathContext(written.precision(), side));
      if (Double.parseDouble(rival.toString()) == value) {
        assertThat(written.subtract(exact).abs(), lessThanOrEqualTo(rival.subtract(exact).abs()));
      }
    }
  }

  private static int digits(String number) {
    int first = -1;
    int last = -1;
    int count = 0;
    for (int i = 0; i < number.length() && Character.toLowerCase(number.charAt(i)) != 'e'; i++) {
      char c = number.charAt(i);
      if (c >= '1' && c <= '9') {
        first = first < 0 ? count : first;
        last = count;
      }
      count += Character.isDigit(c) ? 1 : 0;
    }
    return last - first;
  }
}
