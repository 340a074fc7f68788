package dev.geobridge.internal.bind;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.geobridge.internal.message.Quoting;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a value is read from the text of a string, a number or a boolean.
 *
 * @param expected what the text must be, for a message
 * @param parser gives null, or throws as the JDK's parsers do, for text that does not fit
 */
record ScalarForm(String expected, Function<String, @Nullable Object> parser) {
  Object read(JsonReader in) throws IOException {
    JsonToken token = in.peek();
    String text =
        switch (token) {
          case STRING, NUMBER -> in.nextString();
          case BOOLEAN -> Boolean.toString(in.nextBoolean());
          case NULL -> throw Misfit.of(in, "null", expected);
          default ->
              throw Misfit.of(
                  in, token == JsonToken.BEGIN_ARRAY ? "an array" : "an object", expected);
        };
    Object value = parse(text);
    if (value == null) {
      throw Misfit.of(
          in, token == JsonToken.STRING ? Quoting.quote(text) : Quoting.excerpt(text), expected);
    }
    return value;
  }

  private @Nullable Object parse(String text) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
      return null;
    }
  }
}
