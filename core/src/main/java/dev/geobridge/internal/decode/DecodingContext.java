package dev.geobridge.internal.decode;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonCopier;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.JsonPath;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where the decoder is, and what it has found in the current record. */
public final class DecodingContext {
  public final CodecSettings settings;
  final JsonPath path = new JsonPath();
  private FindingLog findings = new FindingLog();
  private @Nullable JsonCopier copier;

  public DecodingContext(CodecSettings settings) {
    this.settings = settings;
  }

  /** Ends the current record. */
  public FindingLog takeFindings() {
    FindingLog taken = findings;
    findings = new FindingLog();
    path.clear();
    return taken;
  }

  public Finding here(Rule rule, String message) {
    return Finding.of(rule, path.toString(), message);
  }

  /** Reports something that tolerant reading gets past. */
  public void mend(Rule rule, String message) {
    if (findings.hasRoomFor(rule, rule.severity())) {
      mend(here(rule, message));
    }
  }

  public void mend(Finding finding) {
    findings.mend(finding, settings);
  }

  /** Reports a fault that spoils the record. Decoding goes on, to find the other faults. */
  public void refuse(Rule rule, String message) {
    refuse(here(rule, message));
  }

  public void refuse(Finding finding) {
    findings.refuse(finding);
  }

  /** Refuses the next value for being of the wrong kind, and passes over it. */
  void refuseValue(JsonInput in, Rule rule, String expected) throws IOException {
    String found = describe(in.peek());
    in.skipValue(); // First, since a word that only starts like null is a fault of the syntax.
    refuse(rule, "Expected " + expected + ", found " + found);
  }

  /** The next value as compact text, with whatever I-JSON forbids in it reported. */
  public byte[] copy(JsonInput in) throws IOException {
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
      case LONE_SURROGATE -> mend(MemberChecks.loneSurrogate(path.toString()));
      case NOT_FINITE ->
          mend(
              Rule.NON_FINITE_NUMBER,
              "JSON has no NaN or Infinity; it is read as null, so write that");
    }
  }

  private JsonCopier copier() {
    if (copier == null) {
      copier = new JsonCopier(path, this::report);
    }
    return copier;
  }
}
