package dev.geobridge.finding;

import com.google.gson.JsonParseException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Bad input, with the finding that says what and where. A failure of the disk or the network is an
 * {@code IOException} instead.
 *
 * <p>It extends Gson's exception so that code around a {@code Gson} catches it as usual.
 */
public final class GeoJsonException extends JsonParseException {
  private final Finding finding;

  /** An exception whose message is the finding's {@code toString()}. */
  public GeoJsonException(Finding finding) {
    super(finding.toString());
    this.finding = finding;
  }

  /**
   * The first exception of this class among a throwable and its causes, or null. A mapper or a web
   * framework wraps ours in its own.
   */
  public static @Nullable GeoJsonException findIn(Throwable thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable cause = thrown; cause != null && seen.add(cause); cause = cause.getCause()) {
      if (cause instanceof GeoJsonException found) {
        return found;
      }
    }
    return null;
  }

  /** The fault that stopped the work. */
  public Finding finding() {
    return finding;
  }
}
