package dev.geobridge.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Container;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.decode.DecodingContext;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.decode.Lookalikes;
import dev.geobridge.internal.io.DecodedStream;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.json.JsonFault;
import dev.geobridge.internal.json.Utf8Input;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads bytes as records. It finds out how they are framed, and gets past a broken record. */
public final class TextRecords implements RecordSource {
  /** How the top-level values follow one another. */
  private enum Framing {
    SINGLE,
    LINES,
    SEQUENCE,
    ARRAY
  }

  private enum State {
    AT_START,
    READING,
    ENDED
  }

  private static final int RECORD_SEPARATOR = 0x1E;
  private static final String ONE_OR_MANY =
      "; wrap the features in a FeatureCollection, or use a feature reader";

  private final Source source;
  private final ReadingPurpose purpose;
  private final DecodingContext context;
  private final @Nullable DecodedStream stream;
  private final Utf8Input in;
  private final RecordDecoder decoder;

  private Framing framing = Framing.SINGLE;
  private State state = State.AT_START;

  /** How many top-level values have been started. */
  private long values;

  private TextRecords(
      Source source,
      CodecSettings settings,
      ReadingPurpose purpose,
      Class<?> expected,
      @Nullable DecodedStream stream,
      Utf8Input in) {
    this.source = source;
    this.purpose = purpose;
    this.stream = stream;
    this.in = in;
    context = new DecodingContext(settings, purpose == ReadingPurpose.INSPECTION);
    decoder = new RecordDecoder(context, in, purpose, expected);
  }

  /** Opens a text for a validator or a normalizer. */
  public static TextRecords inspect(Source source, CodecSettings settings) throws IOException {
    return open(source, settings, ReadingPurpose.INSPECTION, GeoJsonObject.class);
  }

  /** Opens a text whose top-level objects are refused unless they are of the expected type. */
  static TextRecords open(
      Source source, CodecSettings settings, ReadingPurpose purpose, Class<?> expected)
      throws IOException {
    Limits limits = settings.limits;
    if (source instanceof Source.Bytes array && DecodedStream.isPlain(array, settings.encoding())) {
      Utf8Input in =
          new Utf8Input(
              array.bytes(),
              0,
              limits.nesting(),
              limits.numberLength(),
              (int) limits.featureBytes());
      return new TextRecords(source, settings, purpose, expected, null, in);
    }
    try {
      DecodedStream stream = DecodedStream.open(source, settings.encoding());
      return new TextRecords(
          source, settings, purpose, expected, stream, input(stream.bytes(), limits));
    } catch (JsonFault fault) {
      // Put off, so that it becomes a record as any other fault does.
      return new TextRecords(
          source, settings, purpose, expected, null, input(new FailingStream(fault), limits));
    }
  }

  static Utf8Input input(InputStream text, Limits limits) {
    return new Utf8Input(
        text, limits.nesting(), limits.numberLength(), (int) limits.featureBytes());
  }

  @Override
  public @Nullable InputRecord next() throws IOException {
    if (state == State.ENDED) {
      return null;
    }
    try {
      if (decoder.isInCollection()) {
        return decoder.following();
      }
      InputRecord note = state == State.AT_START ? start() : null;
      return note != null ? note : nextRecord();
    } catch (JsonFault fault) {
      boolean marked = stream != null && stream.hadMark() && !source.isText();
      return recover(context.here(marked ? fault.afterByteOrderMark() : fault));
    } catch (GeoJsonException fault) {
      return recover(fault.finding());
    }
  }

  @Override
  public @Nullable Container container() throws IOException {
    return switch (framing()) {
      case SEQUENCE -> Container.SEQUENCE;
      case LINES -> Container.LINES;
      case ARRAY -> Container.COLLECTION;
      case SINGLE -> null;
    };
  }

  /** The framing. After a first object, this looks ahead to see whether it stands alone. */
  private Framing framing() throws IOException {
    if (framing == Framing.SINGLE
        && values > 0
        && state != State.ENDED
        && !decoder.isInCollection()
        && purpose != ReadingPurpose.DOCUMENT) {
      try {
        int next = in.skipSpace();
        framing =
            next == '{' ? Framing.LINES : next == RECORD_SEPARATOR ? Framing.SEQUENCE : framing;
      } catch (JsonFault fault) {
        // The next read meets it again.
      }
    }
    return framing;
  }

  @Override
  public void close() throws IOException {
    state = State.ENDED;
    if (stream != null) {
      stream.bytes().close();
    }
  }

  /** Looks at the start of the text, and returns a record if there is something to say about it. */
  private @Nullable InputRecord start() throws IOException {
    state = State.READING;
    int first = in.skipSpace();
    if (first < 0) {
      throw halt(Rule.JSON_SYNTAX, "The input is empty; check the step that produced it");
    }
    if (first == '[' || first == RECORD_SEPARATOR) {
      startFraming(first == '[' ? Framing.ARRAY : Framing.SEQUENCE);
    } else if (first != '{') {
      String format = Lookalikes.ofText(in);
      if (format != null) {
        throw halt(Rule.NOT_GEOJSON, format);
      }
    }
    if (stream != null
        && !source.isText()
        && (stream.hadMark() || !stream.charset().equals(UTF_8))) {
      String found = stream.charset().name() + (stream.hadMark() ? " with a byte order mark" : "");
      context.mend(
          Rule.NOT_UTF8, "The text is " + found + "; save it as plain UTF-8, or normalize it");
    }
    Findings findings = context.takeFindings();
    if (findings.all().isEmpty()) {
      return null;
    }
    SourceText text = new SourceText(in, SourceText.EXCERPT + 4, false);
    return new InputRecord(InputRecord.Kind.NOTE, null, findings, RecordPlace.ROOT, text, 0, false);
  }

  private void startFraming(Framing found) throws IOException {
    String cure =
        found == Framing.ARRAY && startsWithNumber()
            ? "; put these coordinates in a geometry"
            : null;
    if (purpose == ReadingPurpose.DOCUMENT) {
      throw found == Framing.ARRAY
          ? halt(
              Rule.BARE_ARRAY,
              "This is an array, not one GeoJSON object" + (cure != null ? cure : ONE_OR_MANY))
          : halt(
              Rule.TRAILING_TEXT, "This is a text sequence, not one GeoJSON object" + ONE_OR_MANY);
    }
    framing = found;
    if (found == Framing.ARRAY) {
      context.mend(
          Rule.BARE_ARRAY,
          "GeoJSON is an object, not an array"
              + (cure != null ? cure : "; wrap the features in a FeatureCollection"));
    }
  }

  private boolean startsWithNumber() throws IOException {
    int ahead = 0;
    while (ahead < 256 && "[ \t\r\n".indexOf(in.byteAt(ahead)) >= 0) {
      ahead++;
    }
    return "-0123456789".indexOf(in.byteAt(ahead)) >= 0;
  }

  private @Nullable InputRecord nextRecord() throws IOException {
    if (!hasRecord()) {
      state = State.ENDED;
      return null;
    }
    long index = values++;
    boolean looksAhead =
        index == 0 && framing == Framing.SINGLE && purpose != ReadingPurpose.DOCUMENT;
    InputRecord record =
        decoder.first(
            framing == Framing.ARRAY ? "/" + index : "",
            looksAhead ? new LateCrs(source, context.settings) : null);
    if (record.kind() != InputRecord.Kind.OBJECT) {
      return record;
    }
    // A sound feature is handed out at once: on a live stream, the next may be long in coming.
    boolean isFinal =
        record.isFeature()
            && !record.findings().isRefused()
            && purpose != ReadingPurpose.INSPECTION;
    return (isFinal ? framing : framing()) == Framing.SINGLE ? record : decoder.amongOthers(record);
  }

  private boolean hasRecord() throws IOException {
    if (framing == Framing.ARRAY) {
      if (values == 0) {
        in.beginArray();
      }
      return in.nextElement() || requireEnd();
    }
    if (values > 0 && framing() == Framing.SINGLE) {
      return requireEnd();
    }
    while (framing != Framing.SINGLE && in.skipSpace() == RECORD_SEPARATOR) {
      in.skip(1);
    }
    in.startRecord();
    return in.skipSpace() >= 0;
  }

  private boolean requireEnd() throws IOException {
    int next = in.skipSpace();
    if (next == '/' || next == '#') {
      throw JsonFault.unexpected(next, "the end");
    }
    if (next == '{' && purpose == ReadingPurpose.DOCUMENT) {
      throw halt(Rule.TRAILING_TEXT, "A second object follows the first" + ONE_OR_MANY);
    }
    if (next == ',' && framing == Framing.SINGLE) {
      throw halt(
          Rule.TRAILING_TEXT,
          "A comma follows the object; remove it, or wrap a list of features in a FeatureCollection");
    }
    if (next >= 0) {
      throw halt(Rule.TRAILING_TEXT, "There is more text after the end of the GeoJSON; remove it");
    }
    return false;
  }

  private GeoJsonException halt(Rule rule, String message) {
    return new GeoJsonException(context.here(rule, message));
  }

  /** Makes a record of a fault in the text, and goes on at the next record if there is one. */
  private InputRecord recover(Finding fault) throws IOException {
    int faultOffset = in.markedLength();
    InputRecord record = decoder.broken(fault);
    boolean inRecord =
        record.kind() == InputRecord.Kind.OBJECT
            && !decoder.isInCollection()
            && purpose != ReadingPurpose.DOCUMENT;
    boolean goesOn = context.settings.skipInvalid || purpose == ReadingPurpose.INSPECTION;
    if (inRecord && framing != Framing.SEQUENCE && framing != Framing.ARRAY) {
      record = asLine(record, faultOffset);
    }
    boolean mayBeLines = fault.rule() == Rule.JSON_SYNTAX || fault.rule() == Rule.BAD_ENCODING;
    boolean framed = framing == Framing.SINGLE ? mayBeLines : framing != Framing.ARRAY;
    if (inRecord && goesOn && framed && skipRecord()) {
      return decoder.amongOthers(record);
    }
    state = State.ENDED;
    return record;
  }

  /**
   * A line that is cut off reads on into the next; then the fault is the cut, not what followed.
   */
  private static InputRecord asLine(InputRecord record, int faultOffset) {
    SourceText text = requireNonNull(record.text());
    int lineBreak = text.breakBeforeRecord();
    if (lineBreak < 0 || lineBreak > faultOffset) {
      return record;
    }
    return record.refusedFor(
        Finding.of(
                Rule.JSON_SYNTAX,
                "",
                "This line is cut off before its object ends; export it again")
            .withLocation(text.at(lineBreak)));
  }

  private boolean skipRecord() throws IOException {
    in.rewind();
    try {
      if (framing == Framing.SEQUENCE) {
        skipTo(RECORD_SEPARATOR);
        return true;
      }
      skipLine();
      if (framing == Framing.SINGLE && in.byteAt(0) == '{') {
        framing = Framing.LINES;
      }
      // These lines belong to a record that was indented.
      while (framing == Framing.LINES
          && " \t}".indexOf(in.byteAt(0)) >= 0
          && !startsIndentedRecord()) {
        skipLine();
      }
      return framing == Framing.LINES;
    } catch (JsonFault fault) {
      return false;
    }
  }

  private boolean startsIndentedRecord() throws IOException {
    int ahead = 0;
    while (ahead < 256 && (in.byteAt(ahead) == ' ' || in.byteAt(ahead) == '\t')) {
      ahead++;
    }
    return in.byteAt(ahead) == '{';
  }

  private void skipLine() throws IOException {
    skipTo('\n');
    while (in.byteAt(0) == '\n' || in.byteAt(0) == '\r') {
      in.skip(1);
    }
  }

  private void skipTo(int stop) throws IOException {
    while (in.byteAt(0) >= 0 && in.byteAt(0) != stop) {
      in.skip(1);
    }
  }

  private static final class FailingStream extends InputStream {
    private final JsonFault fault;

    FailingStream(JsonFault fault) {
      this.fault = fault;
    }

    @Override
    public int read() throws JsonFault {
      throw fault;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws JsonFault {
      throw fault;
    }
  }
}
