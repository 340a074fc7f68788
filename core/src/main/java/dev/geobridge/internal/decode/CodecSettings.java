package dev.geobridge.internal.decode;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.format.Limits;
import dev.geobridge.format.Specification;
import dev.geobridge.model.Crs;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@code GeoJsonCodec} can be told. Only a fresh copy is ever changed. This is no
 * record, since Kryo cannot copy those.
 */
public final class CodecSettings implements Serializable {
  public static final CodecSettings STANDARD = new CodecSettings();

  private boolean strict;
  private boolean skipInvalid;
  private boolean pretty;
  private boolean forRepair;
  private Specification specification = Specification.RFC_7946;
  private Limits limits = Limits.standard();

  /** A Charset cannot be serialized. */
  private @Nullable String encodingName;

  private @Nullable Crs sourceCrs;
  private @Nullable FindingListener listener;

  private CodecSettings() {}

  public static CodecSettings of(SettingsHolder codec) {
    return codec.settings;
  }

  public CodecSettings withStrict() {
    return with(copy -> copy.strict = true);
  }

  public CodecSettings withSkipInvalid() {
    return with(copy -> copy.skipInvalid = true);
  }

  public CodecSettings withPretty() {
    return with(copy -> copy.pretty = true);
  }

  /** Settings that leave out every collapsed ring and line, even if nothing then remains. */
  public CodecSettings forRepair() {
    return with(copy -> copy.forRepair = true);
  }

  public CodecSettings withSpecification(Specification specification) {
    return with(copy -> copy.specification = specification);
  }

  public CodecSettings withLimits(Limits limits) {
    return with(copy -> copy.limits = limits);
  }

  public CodecSettings withEncoding(String encodingName) {
    return with(copy -> copy.encodingName = encodingName);
  }

  public CodecSettings withSourceCrs(Crs sourceCrs) {
    return with(copy -> copy.sourceCrs = sourceCrs);
  }

  public CodecSettings withListener(FindingListener listener) {
    return with(copy -> copy.listener = listener);
  }

  public boolean strict() {
    return strict;
  }

  public boolean skipInvalid() {
    return skipInvalid;
  }

  public boolean pretty() {
    return pretty;
  }

  boolean isForRepair() {
    return forRepair;
  }

  public boolean judgesByRfc() {
    return specification == Specification.RFC_7946;
  }

  public Limits limits() {
    return limits;
  }

  public @Nullable Charset encoding() {
    return encodingName == null ? null : Charset.forName(encodingName);
  }

  public @Nullable Crs sourceCrs() {
    return sourceCrs;
  }

  public @Nullable FindingListener listener() {
    return listener;
  }

  public void tell(Finding finding) {
    if (listener != null) {
      listener.onFinding(finding);
    }
  }

  private CodecSettings with(Consumer<CodecSettings> change) {
    CodecSettings copy = new CodecSettings();
    copy.strict = strict;
    copy.skipInvalid = skipInvalid;
    copy.pretty = pretty;
    copy.forRepair = forRepair;
    copy.specification = specification;
    copy.limits = limits;
    copy.encodingName = encodingName;
    copy.sourceCrs = sourceCrs;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }
}
