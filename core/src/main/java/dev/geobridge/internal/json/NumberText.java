package dev.geobridge.internal.json;

import java.math.BigDecimal;

/** A JSON number that keeps its text, for Gson's trees and writers. */
public final class NumberText extends Number {
  private final String text;

  public NumberText(String text) {
    this.text = text;
  }

  @Override
  public int intValue() {
    return (int) longValue();
  }

  @Override
  public long longValue() {
    double approximate = doubleValue();
    // The bounds keep BigDecimal from expanding an enormous exponent.
    boolean needsAllDigits = Math.abs(approximate) >= 0x1p53 && Math.abs(approximate) <= 0x1p64;
    return needsAllDigits ? new BigDecimal(text).longValue() : (long) approximate;
  }

  @Override
  public float floatValue() {
    return Float.parseFloat(text);
  }

  @Override
  public double doubleValue() {
    return Double.parseDouble(text);
  }

  @Override
  public String toString() {
    return text;
  }
}
