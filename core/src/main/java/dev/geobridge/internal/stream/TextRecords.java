package dev.geobridge.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.decode.DecodingContext;
import dev.geobridge.internal.decode.FindingLog;
import dev.geobridge.internal.decode.Lookalikes;
import dev.geobridge.internal.io.DecodedStream;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.json.JsonFault;
import dev.geobridge.internal.json.Utf8Input;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads bytes as records. It finds out how they are framed, and gets past a broken record. */
public final class TextRecords implements RecordSource, Closeable {
  /** How the top-level values follow one another. */
  public enum Framing {
    SINGLE,
    LINES,
    SEQUENCE,
    ARRAY
  }

  private static final int RECORD_SEPARATOR = 0x1E;
  private static final String USE_FEATURE_READER = "; read it with the feature reader, openReader";

  private final Source source;
  private final ReadingPurpose purpose;
  private final DecodingContext context;
  private final @Nullable DecodedStream stream;
  private final Utf8Input in;
  private final RecordDecoder decoder;

  private Framing framing = Framing.SINGLE;
  private boolean started;
  private boolean ended;
  private long recordCount;

  private TextRecords(
      Source source,
      CodecSettings settings,
      ReadingPurpose purpose,
      @Nullable DecodedStream stream,
      Utf8Input in) {
    this.source = source;
    this.purpose = purpose;
    this.stream = stream;
    this.in = in;
    context = new DecodingContext(settings);
    decoder = new RecordDecoder(context, in, purpose);
  }

  public static TextRecords open(Source source, CodecSettings settings, ReadingPurpose purpose)
      throws IOException {
    Limits limits = settings.limits();
    if (source instanceof Source.Bytes array && DecodedStream.isPlain(array, settings.encoding())) {
      Utf8Input in =
          new Utf8Input(
              array.bytes(),
              0,
              limits.nesting(),
              limits.numberLength(),
              (int) limits.featureBytes());
      return new TextRecords(source, settings, purpose, null, in);
    }
    try {
      DecodedStream stream = DecodedStream.open(source, settings.encoding());
      return new TextRecords(source, settings, purpose, stream, input(stream.bytes(), limits));
    } catch (JsonFault fault) {
      // Put off, so that it becomes a record as any other fault does.
      return new TextRecords(
          source, settings, purpose, null, input(new FailingStream(fault), limits));
    }
  }

  static Utf8Input input(InputStream text, Limits limits) {
    return new Utf8Input(
        text, limits.nesting(), limits.numberLength(), (int) limits.featureBytes());
  }

  @Override
  public void expect(Class<?> type) {
    decoder.expect(type);
  }

  @Override
  public @Nullable DecodedRecord next() throws IOException {
    if (ended) {
      return null;
    }
    try {
      if (decoder.isInCollection()) {
        return decoder.following();
      }
      DecodedRecord note = started ? null : start();
      return note != null ? note : nextRecord();
    } catch (JsonFault fault) {
      return recover(RecordDecoder.findingOf(fault, context));
    } catch (GeoJsonException fault) {
      return recover(fault.finding());
    }
  }

  /** The framing. After a first object, this looks ahead to see whether it stands alone. */
  public Framing framing() throws IOException {
    if (framing == Framing.SINGLE
        && recordCount > 0
        && !ended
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
    ended = true;
    if (stream != null) {
      stream.bytes().close();
    }
  }

  /** Looks at the start of the text, and returns a record if there is something to say about it. */
  private @Nullable DecodedRecord start() throws IOException {
    started = true;
    int first = in.skipSpace();
    if (first < 0) {
      throw halt(Rule.JSON_SYNTAX, "The input is empty; check the step that produced it");
    }
    if (first == '[' || first == RECORD_SEPARATOR) {
      startFraming(first == '[' ? Framing.ARRAY : Framing.SEQUENCE);
    } else if (first != '{') {
      String format = Lookalikes.ofText(in);
      if (format != null) {
        throw Lookalikes.refusal(context, format);
      }
    }
    if (stream != null
        && !source.isText()
        && (stream.hadMark() || !stream.charset().equals(UTF_8))) {
      String found = stream.charset().name() + (stream.hadMark() ? " with a byte order mark" : "");
      context.mend(
          Rule.NOT_UTF8, "The text is " + found + "; save it as plain UTF-8, or normalize it");
    }
    FindingLog findings = context.takeFindings();
    if (findings.all().isEmpty()) {
      return null;
    }
    DecodedRecord note = new DecodedRecord(DecodedRecord.Kind.NOTE, null, findings);
    note.text = new SourceText(in, SourceText.EXCERPT + 4, false);
    return note;
  }

  private void startFraming(Framing found) {
    if (purpose == ReadingPurpose.DOCUMENT) {
      throw found == Framing.ARRAY
          ? halt(Rule.BARE_ARRAY, "This is an array, not one GeoJSON object" + USE_FEATURE_READER)
          : halt(
              Rule.TRAILING_TEXT,
              "This is a text sequence, not one GeoJSON object" + USE_FEATURE_READER);
    }
    framing = found;
    if (found == Framing.ARRAY) {
      context.mend(
          Rule.BARE_ARRAY,
          "GeoJSON is an object, not an array; wrap the features in a FeatureCollection");
    }
  }

  private @Nullable DecodedRecord nextRecord() throws IOException {
    if (!hasRecord()) {
      ended = true;
      return null;
    }
    long index = recordCount++;
    boolean looksAhead =
        index == 0 && framing == Framing.SINGLE && purpose != ReadingPurpose.DOCUMENT;
    DecodedRecord record =
        decoder.first(
            framing == Framing.ARRAY ? "/" + index : "",
            looksAhead ? new LateCrs(source, context.settings) : null);
    if (record.kind() == DecodedRecord.Kind.OBJECT) {
      // A sound feature is handed out at once: on a live stream, the next may be long in coming.
      boolean soundFeature = record.isFeature() && !record.findings().isRefused();
      if ((soundFeature ? framing : framing()) != Framing.SINGLE) {
        decoder.count(record);
        record.skippable = true;
      } else {
        record.skippable =
            soundFeature && purpose == ReadingPurpose.INSPECTION && framing() != Framing.SINGLE;
      }
    }
    return record;
  }

  private boolean hasRecord() throws IOException {
    if (framing == Framing.ARRAY) {
      if (recordCount == 0) {
        in.beginArray();
      }
      return in.nextElement() || requireEnd();
    }
    if (recordCount > 0 && framing() == Framing.SINGLE) {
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
      throw halt(Rule.TRAILING_TEXT, "A second object follows the first" + USE_FEATURE_READER);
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
  private DecodedRecord recover(Finding fault) throws IOException {
    int faultOffset = in.markedLength();
    DecodedRecord record = decoder.broken(fault);
    boolean inRecord =
        record.kind() == DecodedRecord.Kind.OBJECT
            && !decoder.isInCollection()
            && purpose != ReadingPurpose.DOCUMENT;
    boolean goesOn = context.settings.skipInvalid() || purpose == ReadingPurpose.INSPECTION;
    if (inRecord && framing != Framing.SEQUENCE && framing != Framing.ARRAY) {
      record = asLine(record, faultOffset);
    }
    boolean mayBeLines = fault.rule() == Rule.JSON_SYNTAX || fault.rule() == Rule.BAD_ENCODING;
    boolean framed = framing == Framing.SINGLE ? mayBeLines : framing != Framing.ARRAY;
    record.skippable = inRecord && goesOn && framed && skipRecord();
    ended = !record.skippable;
    if (record.skippable) {
      decoder.count(record);
    }
    return record;
  }

  /**
   * A line that is cut off reads on into the next; then the fault is the cut, not what followed.
   */
  private static DecodedRecord asLine(DecodedRecord record, int faultOffset) {
    SourceText text = requireNonNull(record.text);
    int lineBreak = text.breakBeforeRecord();
    if (lineBreak < 0 || lineBreak > faultOffset) {
      return record;
    }
    FindingLog findings = new FindingLog();
    findings.refuse(
        Finding.of(
                Rule.JSON_SYNTAX,
                "",
                "This line is cut off before its object ends; export it again")
            .withLocation(text.at(lineBreak)));
    DecodedRecord line = new DecodedRecord(DecodedRecord.Kind.OBJECT, null, findings);
    line.text = text;
    line.featureIndex = record.featureIndex;
    line.featureId = record.featureId;
    return line;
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
