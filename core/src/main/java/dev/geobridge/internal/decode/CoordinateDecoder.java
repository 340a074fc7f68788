package dev.geobridge.internal.decode;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.NumberScanner;
import dev.geobridge.internal.json.PackedNumbers;
import dev.geobridge.internal.json.Quoting;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonMultiLineString;
import dev.geobridge.model.GeoJsonMultiPoint;
import dev.geobridge.model.GeoJsonMultiPolygon;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.GeoJsonPolygon;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Position;
import dev.geobridge.model.Positions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decodes a {@code coordinates} member. A part that is refused comes back empty, so that the parts
 * after it keep their indexes and the validator can still judge them.
 */
final class CoordinateDecoder {
  /** Short positions are padded to the longest, so one huge position could exhaust the heap. */
  private static final int WIDEST_MIXED = 16;

  private static final Positions NONE = Positions.of();

  private final DecodingContext context;
  private final PackedNumbers positions = new PackedNumbers();
  private double[] position = new double[4];
  private boolean quotesReported;

  CoordinateDecoder(DecodingContext context) {
    this.context = context;
  }

  GeoJsonGeometry read(GeoJsonType type, JsonInput in) throws IOException {
    quotesReported = false;
    return switch (type) {
      case POINT -> point(in);
      case MULTI_POINT -> GeoJsonMultiPoint.of(fill(in) ? filled() : NONE);
      case LINE_STRING -> GeoJsonLineString.of(line(in));
      case MULTI_LINE_STRING -> GeoJsonMultiLineString.of(parts(in, "lines", this::line));
      case POLYGON -> GeoJsonPolygon.of(polygon(in));
      case MULTI_POLYGON -> GeoJsonMultiPolygon.of(parts(in, "polygons", this::polygon));
      default -> throw new AssertionError(type);
    };
  }

  /** The rectangle between the two corners of a Box of 2007. */
  GeoJsonGeometry box(JsonInput in) throws IOException {
    boolean sound = fill(in);
    if (sound && positions.rows() == 2) {
      return Legacy2007.rectangle(filled());
    }
    if (sound) {
      context.refuse(
          Rule.BAD_POSITION, "A Box needs exactly two positions, found " + positions.rows());
    }
    return GeoJsonPolygon.of(List.of());
  }

  private GeoJsonPoint point(JsonInput in) throws IOException {
    if (!begin(in, "a position such as [10.7,59.9]") || !in.nextElement()) {
      return GeoJsonPoint.empty();
    }
    int length = in.peek() == JsonToken.BEGIN_ARRAY ? wrappedPosition(in) : numbers(in);
    if (length == 0) {
      return GeoJsonPoint.empty();
    }
    return GeoJsonPoint.of(
        length == 2
            ? Position.lonLat(position[0], position[1])
            : Position.of(Arrays.copyOf(position, length)));
  }

  private int wrappedPosition(JsonInput in) throws IOException {
    context.path.push(0);
    int length = position(in);
    context.path.pop();
    if (in.nextElement()) {
      context.refuse(
          Rule.BAD_POSITION,
          "A Point has one position; for more, use a MultiPoint or a LineString");
      do {
        in.skipValue();
      } while (in.nextElement());
      return 0;
    }
    if (length > 0) {
      context.mend(Rule.LEGACY_2007, "This Point is written [[x,y]], as in 2007; write [x,y]");
    }
    return length;
  }

  private Positions line(JsonInput in) throws IOException {
    if (!fill(in)) {
      return NONE;
    }
    if (positions.rows() == 1) {
      context.refuse(
          atStart(
              Rule.SHORT_LINE,
              "A line needs two or more positions, found 1; add one, or make it a Point"));
      return NONE;
    }
    return filled();
  }

  private List<Positions> polygon(JsonInput in) throws IOException {
    if (!begin(in, "an array of rings")) {
      return List.of();
    }
    List<Positions> rings = new ArrayList<>(1);
    boolean sound = true;
    for (boolean more = in.nextElement(); more; ) {
      int index = rings.size();
      context.path.push(index);
      boolean filled = fill(in);
      context.path.pop();
      more = in.nextElement();
      if (filled && positions.rows() == 0 && index == 0 && !more) {
        context.mend(Rule.SHORT_RING, "An empty polygon is written [], not [[]]");
        return List.of();
      }
      context.path.push(index);
      Positions ring = filled ? ring() : NONE;
      context.path.pop();
      sound &= !ring.isEmpty();
      rings.add(ring);
    }
    return sound ? rings : List.of();
  }

  private Positions ring() {
    Positions ring = filled();
    int found = ring.size();
    boolean closed = ring.isClosed();
    if (found < (closed ? 4 : 3)) {
      context.refuse(
          atStart(
              Rule.SHORT_RING,
              "A ring needs four or more positions, the last repeating the first, found "
                  + found
                  + "; complete or remove it"));
      return NONE;
    }
    if (closed) {
      return ring;
    }
    context.mend(
        atStart(
            Rule.UNCLOSED_RING,
            "This ring ends at "
                + Quoting.excerpt(ring.get(found - 1).toString())
                + "; close it by repeating its first position"));
    positions.repeatFirst();
    return filled();
  }

  private <T> List<T> parts(JsonInput in, String what, PartReader<T> reader) throws IOException {
    List<T> parts = new ArrayList<>();
    if (begin(in, "an array of " + what)) {
      while (in.nextElement()) {
        context.path.push(parts.size());
        parts.add(reader.read(in));
        context.path.pop();
      }
    }
    return parts;
  }

  /** Reads an array of positions into the buffer, and says whether all of them were sound. */
  private boolean fill(JsonInput in) throws IOException {
    positions.clear();
    if (!begin(in, "an array of positions")) {
      return false;
    }
    int refused = 0;
    for (in.plainPositions(positions); in.nextElement(); in.plainPositions(positions)) {
      context.path.push((long) positions.rows() + refused);
      int length = position(in);
      if (length > 0 && fits(length)) {
        positions.add(position, length);
      } else {
        refused++;
      }
      context.path.pop();
    }
    return refused == 0;
  }

  private boolean fits(int length) {
    if (Math.max(length, positions.width()) > WIDEST_MIXED && positions.wouldMix(length)) {
      context.refuse(
          Rule.BAD_POSITION,
          "Positions of more than "
              + WIDEST_MIXED
              + " numbers must all have the same length; move such data to the properties");
      return false;
    }
    return true;
  }

  /** Reads one position, and returns its length, or 0 if it is refused. */
  private int position(JsonInput in) throws IOException {
    if (in.peek() != JsonToken.BEGIN_ARRAY) {
      context.refuseValue(
          in, Rule.BAD_POSITION, "a position such as [10.7,59.9] (do the brackets fit the type?)");
      return 0;
    }
    in.beginArray();
    return in.nextElement() ? numbers(in) : tooShort(0);
  }

  /** Reads from a position's first element to its end. */
  private int numbers(JsonInput in) throws IOException {
    int length = 0;
    boolean sound = true;
    do {
      if (length == position.length) {
        position = Arrays.copyOf(position, 2 * length);
      }
      if (sound) {
        position[length] = number(in);
        sound = Double.isFinite(position[length++]);
      } else {
        in.skipValue();
      }
    } while (in.nextElement());
    if (!sound) {
      return 0;
    }
    return length < 2 ? tooShort(length) : length;
  }

  /** A number that is not finite has been refused. */
  private double number(JsonInput in) throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.NUMBER) {
      return finite(in.nextDouble());
    }
    if (token == JsonToken.STRING) {
      return quotedNumber(in.nextString());
    }
    boolean nested = token == JsonToken.BEGIN_ARRAY;
    context.refuseValue(
        in, Rule.BAD_POSITION, nested ? "a number (do the brackets fit the type?)" : "a number");
    return Double.NaN;
  }

  private double quotedNumber(String text) {
    if (text.length() > context.settings.limits().numberLength()
        || !NumberScanner.isJsonNumber(text)) {
      context.refuse(
          Rule.BAD_POSITION,
          "Expected a decimal number such as 10.7, found " + Quoting.quote(text));
      return Double.NaN;
    }
    if (!quotesReported) {
      quotesReported = true;
      context.mend(
          Rule.QUOTED_COORDINATE, "This geometry has coordinates in quotes; write them as numbers");
    }
    return finite(Double.parseDouble(text));
  }

  private double finite(double number) {
    if (!Double.isFinite(number)) {
      context.refuse(
          Rule.BAD_POSITION,
          "A coordinate is NaN, infinite or too large for a double; correct or remove the position");
    }
    return number;
  }

  private int tooShort(int length) {
    context.refuse(
        Rule.BAD_POSITION,
        "A position needs a longitude and a latitude, found "
            + (length == 0 ? "no number" : "one number"));
    return 0;
  }

  private boolean begin(JsonInput in, String expected) throws IOException {
    if (in.peek() != JsonToken.BEGIN_ARRAY) {
      context.refuseValue(in, Rule.NOT_AN_ARRAY, expected);
      return false;
    }
    in.beginArray();
    return true;
  }

  private Positions filled() {
    return Positions.copyOf(positions.values(), positions.rows(), positions.width());
  }

  private Finding atStart(Rule rule, String message) {
    return context.here(rule, message).withPosition(positions.rows() == 0 ? null : filled().get(0));
  }

  private interface PartReader<T> {
    T read(JsonInput in) throws IOException;
  }
}
