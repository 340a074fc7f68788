package dev.geobridge.internal.decode;

import static java.util.Objects.requireNonNullElseGet;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.PackedNumbers;
import dev.geobridge.internal.message.Quoting;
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
import org.jspecify.annotations.Nullable;

/**
 * Decodes a {@code coordinates} member. A ring or part that is collapsed or refused is left out, so
 * that the validator can still judge the others.
 */
final class CoordinateDecoder {
  /** Short positions are padded to the longest, so one huge position could exhaust the heap. */
  private static final int WIDEST_MIXED = 16;

  private final DecodingContext context;
  private final PositionDecoder position;
  private final PackedNumbers positions = new PackedNumbers();

  // Of the geometry being read:
  private @Nullable CollapsedParts collapsed;
  private boolean holesLostTheirShell;

  CoordinateDecoder(DecodingContext context) {
    this.context = context;
    position = new PositionDecoder(context);
  }

  GeoJsonGeometry read(GeoJsonType type, JsonInput in) throws IOException {
    position.startGeometry(type);
    collapsed = null;
    holesLostTheirShell = false;
    JsonInput array = context.emptyIfNull(in);
    GeoJsonGeometry geometry = type == GeoJsonType.POINT ? point(array) : shape(type, array);
    if (collapsed != null && !position.hasWrongDepth()) {
      collapsed.report(!geometry.isEmpty() && !holesLostTheirShell);
    }
    return geometry;
  }

  /** The rectangle between the two corners of a Box of 2007. */
  GeoJsonGeometry box(JsonInput in) throws IOException {
    position.startGeometry(GeoJsonType.MULTI_POINT);
    Positions corners = positions(in);
    if (corners != null && corners.size() == 2) {
      return Legacy2007.rectangle(corners);
    }
    if (corners != null) {
      context.refuse(
          Rule.BAD_POSITION, "A Box needs exactly two positions, found " + corners.size());
    }
    return GeoJsonPolygon.of(List.of());
  }

  private GeoJsonGeometry shape(GeoJsonType type, JsonInput in) throws IOException {
    return switch (type) {
      case MULTI_POINT -> GeoJsonMultiPoint.of(requireNonNullElseGet(positions(in), Positions::of));
      case LINE_STRING -> GeoJsonLineString.of(requireNonNullElseGet(line(in), Positions::of));
      case MULTI_LINE_STRING ->
          GeoJsonMultiLineString.of(parts(in, "an array of lines", this::line));
      case POLYGON -> GeoJsonPolygon.of(requireNonNullElseGet(polygon(in), List::of));
      case MULTI_POLYGON ->
          GeoJsonMultiPolygon.of(parts(in, "an array of polygons", this::polygon));
      default -> throw new AssertionError(type);
    };
  }

  private GeoJsonPoint point(JsonInput in) throws IOException {
    if (!position.beginArray(in, Rule.NOT_AN_ARRAY, "a position such as [10.7,59.9]")
        || !in.nextElement()) {
      return GeoJsonPoint.empty();
    }
    int length =
        in.peek() == JsonToken.BEGIN_ARRAY ? wrappedPosition(in) : position.readElements(in);
    if (length == PositionDecoder.REFUSED) {
      return GeoJsonPoint.empty();
    }
    double[] numbers = position.numbers();
    return GeoJsonPoint.of(
        length == 2
            ? Position.lonLat(numbers[0], numbers[1])
            : Position.of(Arrays.copyOf(numbers, length)));
  }

  private int wrappedPosition(JsonInput in) throws IOException {
    context.path.push(0);
    int length = position.read(in);
    context.path.pop();
    if (in.nextElement()) {
      context.refuse(
          Rule.BAD_POSITION,
          "A Point has one position; for more, use a MultiPoint or a LineString");
      do {
        in.skipValue();
      } while (in.nextElement());
      return PositionDecoder.REFUSED;
    }
    if (length != PositionDecoder.REFUSED) {
      context.mend(Rule.LEGACY_2007, "This Point is written [[x,y]], as in 2007; write [x,y]");
    }
    return length;
  }

  private @Nullable Positions line(JsonInput in) throws IOException {
    Positions line = positions(in);
    if (line != null && line.size() == 1) {
      collapse(Rule.SHORT_LINE, line);
      return null;
    }
    return line;
  }

  private @Nullable List<Positions> polygon(JsonInput in) throws IOException {
    if (!position.beginArray(in, Rule.NOT_AN_ARRAY, "an array of rings")) {
      return null;
    }
    List<Positions> rings = new ArrayList<>(1);
    List<Integer> gaps = List.of();
    boolean sound = true;
    for (boolean more = in.nextElement(); more; ) {
      int index = rings.size() + gaps.size();
      context.path.push(index);
      Positions found = positions(in);
      context.path.pop();
      more = in.nextElement();
      if (found != null && found.isEmpty() && index == 0 && !more) {
        context.mend(Rule.SHORT_RING, "An empty polygon is written [], not [[]]");
        return List.of();
      }
      context.path.push(index);
      Positions ring = found == null ? null : ring(found);
      context.path.pop();
      sound &= found != null;
      if (ring == null) {
        gaps = withGap(gaps, rings.size());
      } else {
        rings.add(ring);
      }
    }
    return gaps.isEmpty() ? rings : sound ? remainder(rings, gaps) : null;
  }

  /** Only repair, which finds the roles of rings from where they lie, can use holes alone. */
  private @Nullable List<Positions> remainder(List<Positions> rings, List<Integer> gaps) {
    if (rings.isEmpty()) {
      return null;
    }
    if (gaps.get(0) == 0 && !context.settings.forRepair) {
      holesLostTheirShell = true;
      return null;
    }
    context.noteGaps(gaps);
    return rings;
  }

  private @Nullable Positions ring(Positions found) {
    boolean closed = found.isClosed();
    if (found.size() < (closed ? 4 : 3)) {
      collapse(Rule.SHORT_RING, found);
      return null;
    }
    if (closed) {
      return found;
    }
    context.mendHere(
        Finding.of(
                Rule.UNCLOSED_RING,
                "",
                "This ring ends at "
                    + Quoting.excerpt(found.get(found.size() - 1).toString())
                    + "; close it by repeating its first position")
            .withPosition(found.get(0)));
    positions.repeatFirst();
    return buffered();
  }

  private <T> List<T> parts(JsonInput in, String expected, PartReader<T> reader)
      throws IOException {
    List<T> parts = new ArrayList<>();
    List<Integer> gaps = List.of();
    if (position.beginArray(in, Rule.NOT_AN_ARRAY, expected)) {
      while (in.nextElement()) {
        context.path.push((long) parts.size() + gaps.size());
        T part = reader.read(in);
        context.path.pop();
        if (part == null) {
          gaps = withGap(gaps, parts.size());
        } else {
          parts.add(part);
        }
      }
    }
    context.noteGaps(gaps);
    return parts;
  }

  /** An array of positions, which also stays in the buffer; or null if any is refused. */
  private @Nullable Positions positions(JsonInput in) throws IOException {
    positions.clear();
    if (!position.beginArray(in, Rule.NOT_AN_ARRAY, "an array of positions")) {
      return null;
    }
    int refused = 0;
    for (in.plainPositions(positions); in.nextElement(); in.plainPositions(positions)) {
      context.path.push((long) positions.rows() + refused);
      int length = position.read(in);
      if (length != PositionDecoder.REFUSED && fits(length)) {
        positions.add(position.numbers(), length);
      } else {
        refused++;
      }
      context.path.pop();
    }
    return refused == 0 ? buffered() : null;
  }

  private boolean fits(int length) {

    if (Math.max(length, positions.width()) > WIDEST_MIXED && positions.wouldMix(length)) {
      context.refuse(
          Rule.BAD_POSITION,
          "In this line, positions of more than "
              + WIDEST_MIXED
              + " numbers must all have the same length; move such data to the properties");
      return false;
    }
    return true;
  }

  private Positions buffered() {
    return Positions.copyOf(positions.values(), positions.rows(), positions.width());
  }

  private void collapse(Rule rule, Positions found) {
    if (collapsed == null) {
      collapsed = new CollapsedParts(context);
    }
    collapsed.add(rule, found);
  }

  private static List<Integer> withGap(List<Integer> gaps, int keptBefore) {
    List<Integer> longer = gaps.isEmpty() ? new ArrayList<>() : gaps;
    longer.add(keptBefore);
    return longer;
  }

  /** Gives null for a part that is left out. */
  private interface PartReader<T> {
    @Nullable T read(JsonInput in) throws IOException;
  }
}
