package dev.geobridge.internal.decode;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.NumberScanner;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.model.GeoJsonType;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decodes the positions of one geometry after another, and reports what is wrong with them. */
final class PositionDecoder {
  /** What is wrong with all of a geometry, and so is reported once. */
  private enum Habit {
    QUOTES,
    MISSING_NUMBERS,
    WRONG_DEPTH
  }

  /** The length of a position that has been refused. */
  static final int REFUSED = 0;

  private final DecodingContext context;
  private @Nullable Set<Habit> reported;
  private GeoJsonType type = GeoJsonType.POINT;
  private double[] numbers = new double[4];

  PositionDecoder(DecodingContext context) {
    this.context = context;
  }

  void startGeometry(GeoJsonType next) {
    type = next;
    reported = null;
  }

  /** The numbers of the position that was read last. */
  double[] numbers() {
    return numbers;
  }

  /** Enters an array, or refuses what stands in its place and returns false. */
  boolean beginArray(JsonInput in, Rule rule, String expected) throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.BEGIN_ARRAY) {
      in.beginArray();
      return true;
    }
    int levels = context.path.firstElementsSinceName();
    if (token == JsonToken.NUMBER && levels > 0) {
      refuseDepth(rule, levels, "only " + levels + "; add brackets");
    }
    refuseValue(in, rule, expected);
    return false;
  }

  /** Reads one position, and returns its length. */
  int read(JsonInput in) throws IOException {
    if (!beginArray(in, Rule.BAD_POSITION, "a position such as [10.7,59.9]")) {
      return REFUSED;
    }
    return in.nextElement() ? readElements(in) : tooShort(0);
  }

  /**
   * Reads from a position's first element to its end, and returns its length without the missing
   * numbers that it ends in. A Point that has none is empty, and has the length of a refused one.
   */
  int readElements(JsonInput in) throws IOException {
    int length = 0;
    int present = 0;
    int last = 0;
    do {
      if (length == numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * length);
      }
      double number = number(in, length);
      if (Double.isInfinite(number)) {
        while (in.nextElement()) {
          in.skipValue();
        }
        return REFUSED;
      }
      numbers[length++] = number;
      if (!Double.isNaN(number)) {
        present++;
        last = length;
      }
    } while (in.nextElement());
    if (present < length) {
      return withMissingNumbers(length, present, last);
    }
    return length < 2 ? tooShort(length) : length;
  }

  private int withMissingNumbers(int length, int present, int last) {
    if (present == 0 && length > 1 && type == GeoJsonType.POINT) {
      context.mend(
          Rule.BAD_POSITION,
          "This Point has null or NaN for its numbers, so it is empty; write []");
      return REFUSED;
    }
    if (last < 2 || Double.isNaN(numbers[0]) || Double.isNaN(numbers[1])) {
      refuse("A longitude or latitude is null or NaN; correct or remove the position");
      return REFUSED;
    }
    if (present < last) {
      refuse("A number follows one that is null or NaN; fill the gap, or remove both");
      return REFUSED;
    }
    if (isFirst(Habit.MISSING_NUMBERS)) {
      context.mend(
          Rule.BAD_POSITION,
          "This geometry has null or NaN for a missing height or measure; write the position without it");
    }
    return present;
  }

  /** NaN for a number that is missing, and infinity for one that has been refused. */
  private double number(JsonInput in, int place) throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.NUMBER) {
      return finite(in.nextDouble());
    }
    if (token == JsonToken.STRING) {
      return quotedNumber(in.nextString());
    }
    if (token == JsonToken.NULL) {
      in.nextNull();
      return Double.NaN;
    }
    int levels = context.path.firstElementsSinceName();
    if (token == JsonToken.BEGIN_ARRAY && place == 0 && levels >= 0) {
      refuseDepth(Rule.BAD_POSITION, levels, "more; remove brackets");
    }
    refuseValue(in, Rule.BAD_POSITION, "a number");
    return Double.POSITIVE_INFINITY;
  }

  private double quotedNumber(String text) {
    if (text.equalsIgnoreCase("NaN")) {
      return Double.NaN;
    }
    if (text.length() > context.settings.limits.numberLength()
        || !NumberScanner.isJsonNumber(text)) {
      refuse("Expected a decimal number such as 10.7, found " + Quoting.quote(text));
      return Double.POSITIVE_INFINITY;
    }
    if (isFirst(Habit.QUOTES)) {
      context.mend(
          Rule.QUOTED_COORDINATE, "This geometry has coordinates in quotes; write them as numbers");
    }
    return finite(Double.parseDouble(text));
  }

  private double finite(double number) {
    if (Double.isInfinite(number)) {
      refuse("A coordinate is infinite or too large for a double; correct or remove the position");
    }
    return number;
  }

  private int tooShort(int length) {
    refuse(
        "A position needs a longitude and a latitude, found "
            + (length == 0 ? "no number" : "one number"));
    return REFUSED;
  }

  /** The very first number is at the wrong depth, so the others will be too. */
  private void refuseDepth(Rule rule, int stepsIn, String foundAndCure) {
    if (!isFirst(Habit.WRONG_DEPTH)) {
      return;
    }
    String levels =
        switch (type) {
          case POINT -> "1 level";
          case MULTI_POINT, LINE_STRING -> "2 levels";
          case MULTI_LINE_STRING, POLYGON -> "3 levels";
          default -> "4 levels";
        };

    context.refuse(
        Finding.of(
            rule,
            context.path.pointerAbove(stepsIn),
            "A "
                + type
                + " has its numbers in "
                + levels
                + " of brackets, and these have "
                + foundAndCure
                + ", or change the type"));
  }

  private void refuseValue(JsonInput in, Rule rule, String expected) throws IOException {
    if (hasWrongDepth()) {
      in.skipValue();
    } else {
      context.refuseValue(in, rule, expected);
    }
  }

  private void refuse(String message) {
    if (!hasWrongDepth()) {
      context.refuse(Rule.BAD_POSITION, message);
    }
  }

  boolean hasWrongDepth() {
    return reported != null && reported.contains(Habit.WRONG_DEPTH);
  }

  private boolean isFirst(Habit habit) {
    if (reported == null) {
      reported = EnumSet.noneOf(Habit.class);
    }
    return reported.add(habit);
  }
}
