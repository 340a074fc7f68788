package dev.geobridge.internal.decode;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.format.Limits;
import dev.geobridge.format.Specification;
import dev.geobridge.model.Crs;
import java.io.Serializable;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** All that a {@code GeoJsonCodec} can be told. Each field has a {@code with…} method there. */
public record CodecSettings(
    boolean strict,
    boolean skipInvalid,
    boolean pretty,
    Specification specification,
    Limits limits,
    @Nullable String encodingName,
    @Nullable Crs sourceCrs,
    @Nullable FindingListener listener)
    implements Serializable {

  public static final CodecSettings STANDARD =
      new CodecSettings(
          false, false, false, Specification.RFC_7946, Limits.standard(), null, null, null);

  public static CodecSettings of(SettingsHolder codec) {
    return codec.settings;
  }

  public CodecSettings withStrict() {
    return new CodecSettings(
        true, skipInvalid, pretty, specification, limits, encodingName, sourceCrs, listener);
  }

  public CodecSettings withSkipInvalid() {
    return new CodecSettings(
        strict, true, pretty, specification, limits, encodingName, sourceCrs, listener);
  }

  public CodecSettings withPretty() {
    return new CodecSettings(
        strict, skipInvalid, true, specification, limits, encodingName, sourceCrs, listener);
  }

  public CodecSettings withSpecification(Specification specification) {
    return new CodecSettings(
        strict, skipInvalid, pretty, specification, limits, encodingName, sourceCrs, listener);
  }

  public CodecSettings withLimits(Limits limits) {
    return new CodecSettings(
        strict, skipInvalid, pretty, specification, limits, encodingName, sourceCrs, listener);
  }

  public CodecSettings withEncoding(String encodingName) {
    return new CodecSettings(
        strict, skipInvalid, pretty, specification, limits, encodingName, sourceCrs, listener);
  }

  public CodecSettings withSourceCrs(Crs sourceCrs) {
    return new CodecSettings(
        strict, skipInvalid, pretty, specification, limits, encodingName, sourceCrs, listener);
  }

  public CodecSettings withListener(FindingListener listener) {
    return new CodecSettings(
        strict, skipInvalid, pretty, specification, limits, encodingName, sourceCrs, listener);
  }

  /** The encoding is held by name, since a Charset cannot be serialized. */
  public @Nullable Charset encoding() {
    return encodingName == null ? null : Charset.forName(encodingName);
  }

  public boolean judgesByRfc() {
    return specification == Specification.RFC_7946;
  }

  public void tell(Finding finding) {
    if (listener != null) {
      listener.onFinding(finding);
    }
  }
}
