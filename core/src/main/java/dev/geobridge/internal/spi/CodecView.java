package dev.geobridge.internal.spi;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.format.Limits;
import dev.geobridge.format.Specification;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.decode.MemberChecks;
import dev.geobridge.model.Crs;
import dev.geobridge.model.GeoJsonObject;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What a codec has been told, as far as work on its objects depends on it. */
public final class CodecView implements Serializable {
  public static final CodecView STANDARD = new CodecView(GeoJsonCodec.standard());

  final CodecSettings settings;

  public CodecView(GeoJsonCodec codec) {
    settings = CodecSettings.of(codec);
  }

  private CodecView(CodecSettings settings) {
    this.settings = settings;
  }

  /** These settings, judging by RFC 7946 whatever the codec's specification. */
  public CodecView judgingByRfc() {
    return new CodecView(settings.withSpecification(Specification.RFC_7946));
  }

  /** These settings for input that will be repaired. */
  public CodecView forRepair() {
    return new CodecView(settings.forRepair());
  }

  public boolean judgesByRfc() {
    return settings.judgesByRfc();
  }

  public boolean skipsInvalid() {
    return settings.skipInvalid();
  }

  public boolean isPretty() {
    return settings.pretty();
  }

  public Limits limits() {
    return settings.limits();
  }

  public @Nullable Crs sourceCrs() {
    return settings.sourceCrs();
  }

  public boolean hasListener() {
    return settings.listener() != null;
  }

  /** Whether a fault that could be mended is told to a listener or refused. */
  public boolean mindsFindings() {
    return hasListener() || settings.strict();
  }

  public void tell(Finding finding) {
    settings.tell(finding);
  }

  /** Adds what reading would find in the members that are written before an object's content. */
  public void checkLeadingMembers(GeoJsonObject object, String pointer, Findings findings) {
    MemberChecks.checkLeading(object, settings, pointer, findings.log);
  }

  /** Adds what reading would find in the members that are written after an object's content. */
  public void checkTrailingMembers(GeoJsonObject object, String pointer, Findings findings) {
    MemberChecks.checkTrailing(object, settings, pointer, findings.log);
  }
}
