package dev.geobridge.finding;

import com.google.gson.JsonParseException;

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

  /** The fault that stopped the work. */
  public Finding finding() {
    return finding;
  }
}
