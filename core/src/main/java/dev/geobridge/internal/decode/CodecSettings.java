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
 * All that a {@code GeoJsonCodec} can be told. Fields are set only on the fresh copy that {@link
 * #with} hands out. This is no record, since Kryo cannot copy those.
 */
public final class CodecSettings implements Serializable, Cloneable {
  public static final CodecSettings STANDARD = new CodecSettings();

  public boolean strict;
  public boolean skipInvalid;
  public boolean pretty;
  public Specification specification = Specification.RFC_7946;
  public Limits limits = Limits.standard();
  public @Nullable Crs sourceCrs;
  public @Nullable FindingListener listener;

  /** A Charset cannot be serialized. */
  public @Nullable String encodingName;

  /** Whether every collapsed ring and line is left out, even if nothing then remains. */
  public boolean forRepair;

  /** Whether a record keeps its text, so that faults found after decoding get a line too. */
  public boolean keepsText;

  private CodecSettings() {}

  public static CodecSettings of(SettingsHolder codec) {
    return codec.settings;
  }

  public CodecSettings with(Consumer<CodecSettings> change) {
    try {
      CodecSettings copy = (CodecSettings) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  public boolean judgesByRfc() {
    return specification == Specification.RFC_7946;
  }

  public @Nullable Charset encoding() {
    return encodingName == null ? null : Charset.forName(encodingName);
  }

  public void tell(Finding finding) {
    if (listener != null) {
      listener.onFinding(finding);
    }
  }
}
