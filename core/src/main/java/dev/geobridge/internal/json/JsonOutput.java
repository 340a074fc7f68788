package dev.geobridge.internal.json;

import java.io.IOException;

/** The tokens that the one encoder writes, to our own bytes or to a host. */
public interface JsonOutput {
  void beginObject() throws IOException;

  void name(String name) throws IOException;

  void endObject() throws IOException;

  void beginArray() throws IOException;

  void endArray() throws IOException;

  void string(String value) throws IOException;

  /** Writes a number from its text. */
  void number(String text) throws IOException;

  void bool(boolean value) throws IOException;

  void nullValue() throws IOException;

  /** Writes an array of finite numbers on one line. */
  void numbers(double[] values) throws IOException;

  /** Writes an array of two finite numbers on one line. */
  default void pair(double x, double y) throws IOException {
    numbers(new double[] {x, y});
  }

  /** Writes a value that is held as compact text. */
  default void compact(byte[] text) throws IOException {
    transfer(Utf8Input.trusted(text, 0));
  }

  /** Writes one value in any number of tokens, which a host may take more quickly as one text. */
  default void batch(Tokens value) throws IOException {
    value.writeTo(this);
  }

  /**
   * Lets a host write a user's object as a feature's properties.
   *
   * @param element the feature's index in its collection, or -1
   */
  default void properties(Object value, long element) throws IOException {
    throw new UnsupportedOperationException("Only a host binds properties");
  }

  /** The tokens of one value. */
  interface Tokens {
    void writeTo(JsonOutput out) throws IOException;
  }

  /** Writes the next value of the input as it is. */
  default void transfer(JsonInput in) throws IOException {
    switch (in.peek()) {
      case BEGIN_OBJECT -> {
        in.beginObject();
        beginObject();
        for (String name = in.nextName(); name != null; name = in.nextName()) {
          name(name);
          transfer(in);
        }
        endObject();
      }
      case BEGIN_ARRAY -> {
        in.beginArray();
        beginArray();
        while (in.nextElement()) {
          transfer(in);
        }
        endArray();
      }
      case STRING -> string(in.nextString());
      case NUMBER -> number(in.nextNumber());
      case BOOLEAN -> bool(in.nextBoolean());
      default -> {
        in.nextNull();
        nullValue();
      }
    }
  }
}
