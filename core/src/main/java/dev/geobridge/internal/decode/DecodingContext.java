package dev.geobridge.internal.decode;

import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.internal.json.JsonCopier;
import dev.geobridge.internal.json.JsonFault;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.JsonPath;
import dev.geobridge.internal.json.JsonSlice;
import dev.geobridge.internal.message.Cure;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the decoder is, and what it has found in the current record. */
public final class DecodingContext {
  private static final JsonSlice EMPTY_ARRAY = JsonSlice.of(new byte[] {'[', ']'});

  public final CodecSettings settings;
  final JsonPath path = new JsonPath(MemberName.TEXTS);

  /** If nobody listens, only the fault that is thrown is worth its memory. */
  final boolean keepsAll;

  /** Whether the text is read by a validator or a normalizer, and so could be repaired. */
  final boolean inspected;

  private @Nullable Findings findings;
  private @Nullable JsonCopier copier;

  public DecodingContext(CodecSettings settings, boolean inspected) {
    this.settings = settings;
    this.inspected = inspected;
    keepsAll = inspected || settings.listener != null;
  }

  /** Ends the current record. */
  public Findings takeFindings() {
    Findings taken = findings == null ? new Findings() : findings;

    findings = null;
    path.clear();
    return taken;
  }

  public boolean isRefused() {
    return findings != null && findings.isRefused();
  }

  @SuppressWarnings("EnumOrdinal")
  void enter(MemberName member) {
    path.pushCommonName(member.ordinal());
  }

  public Finding here(Rule rule, String message) {
    return Finding.of(rule, path.toString(), message);
  }

  public Finding here(JsonFault fault) {
    Finding finding = here(fault.rule(), requireNonNull(fault.getMessage()));
    return fault.isCuredByEncoding() ? Cure.NAME_ENCODING.addTo(finding) : finding;
  }

  /** Reports something that tolerant reading gets past. */
  public void mend(Rule rule, String message) {
    if (keeps(rule, settings.strict)) {
      mend(here(rule, message));
    }
  }

  /** As {@link #mend}, for a finding that has no pointer yet. */
  void mendHere(Finding finding) {
    if (keeps(finding.rule(), settings.strict)) {
      mend(finding.withPointer(path.toString()));
    }
  }

  void mend(Finding finding) {
    if (keeps(finding.rule(), settings.strict)) {
      findings().mend(finding, settings);
    }
  }

  /** Reports a fault that spoils the record. Decoding goes on, to find the other faults. */
  void refuse(Rule rule, String message) {
    if (keeps(rule, true)) {
      refuse(here(rule, message));
    }
  }

  public void refuse(Finding finding) {
    if (keeps(finding.rule(), true)) {
      findings().refuse(finding);
    }
  }

  /** Notes that elements of the current array are left out. */
  void noteGaps(List<Integer> keptBefore) {
    if (keepsAll && !keptBefore.isEmpty()) {
      findings().noteGaps(path, keptBefore);
    }
  }

  /** The input, or an empty array in place of a null that it has next. */
  JsonInput emptyIfNull(JsonInput in) throws IOException {
    if (in.peek() != JsonToken.NULL) {
      return in;
    }
    in.nextNull();
    mend(Rule.NOT_AN_ARRAY, "Expected an array, found null, which is read as empty; write []");
    return EMPTY_ARRAY.open();
  }

  /** Refuses the next value for being of the wrong kind, and passes over it. */
  void refuseValue(JsonInput in, Rule rule, String expected) throws IOException {
    String found = describe(in.peek());
    in.skipValue(); // First, since a word that only starts like null is a fault of the syntax.
    refuse(rule, "Expected " + expected + ", found " + found);
  }

  /** The next value as compact text, with whatever I-JSON forbids in it reported. */
  byte[] copy(JsonInput in) throws IOException {
    byte[] plain = in.peek() == JsonToken.BEGIN_OBJECT ? in.plainObject() : null;
    return plain != null ? plain : copier().copy(in);
  }

  String checked(String text) {
    return copier().checked(text);
  }

  static String describe(JsonToken token) {
    return switch (token) {
      case BEGIN_OBJECT -> "an object";
      case BEGIN_ARRAY -> "an array";
      case STRING -> "a string";
      case NUMBER -> "a number";
      case BOOLEAN -> "a boolean";
      default -> "null";
    };
  }

  void report(JsonCopier.Oddity oddity) {
    switch (oddity) {
      case REPEATED_NAME ->
          mend(
              Rule.DUPLICATE_KEY,
              "This name is repeated, and its last value counts; keep only one");
      case LONE_SURROGATE -> mendHere(MemberChecks.loneSurrogate(""));
      case NOT_FINITE ->
          mend(
              Rule.NON_FINITE_NUMBER,
              "JSON has no NaN or Infinity; it is read as null, so write that");
    }
  }

  /** Asked before a pointer is made, since that may be huge. */
  private boolean keeps(Rule rule, boolean errorRefuses) {
    boolean isTheRefusal = errorRefuses && rule.severity() == Severity.ERROR && !isRefused();
    return isTheRefusal || (keepsAll && findings().hasRoomFor(rule, rule.severity()));
  }

  private Findings findings() {
    if (findings == null) {
      findings = new Findings();
    }
    return findings;
  }

  private JsonCopier copier() {
    if (copier == null) {
      copier = new JsonCopier(path, this::report);
    }
    return copier;
  }
}
