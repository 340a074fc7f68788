package dev.geobridge.finding;

import java.util.Locale;

/** How much a finding matters. */
public enum Severity {
  /** The input breaks a requirement, even if it could be mended. */
  ERROR,
  /** The input is allowed, but other software may misread it; or something was left out. */
  WARNING,
  /** A change that was made as asked. */
  INFO;

  /** The name in lower case, as reports print it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
