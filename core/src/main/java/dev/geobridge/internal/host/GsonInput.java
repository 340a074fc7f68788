package dev.geobridge.internal.host;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.json.JsonFault;
import dev.geobridge.internal.json.NumberScanner;
import dev.geobridge.internal.json.PropertyBinder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Tokens from a Gson reader, which is as strict or lenient as its owner made it. */
public final class GsonInput extends LimitedInput {
  private final JsonReader in;
  private final NumberScanner numbers = new NumberScanner();

  private final @Nullable PropertyBinder binder;

  public GsonInput(JsonReader in, Limits limits, @Nullable GsonProperties properties) {
    super(limits);
    this.in = in;
    binder = properties == null ? null : properties.binder(in, this);
  }

  @Override
  public @Nullable PropertyBinder binder() {
    return binder;
  }

  @Override
  public boolean hasTrailingText() throws IOException {
    try {
      return in.peek() != JsonToken.END_DOCUMENT;
    } catch (MalformedJsonException e) {
      return true;
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  @Override
  public JsonToken peek() throws IOException {
    return in.peek();
  }

  @Override
  public void beginObject() throws IOException {
    begin(JsonToken.BEGIN_OBJECT);
  }

  @Override
  public @Nullable String nextName() throws IOException {
    if (in.hasNext()) {
      try {
        return limitedString(in.nextName());
      } catch (NumberFormatException e) {
        throw badEscape();
      }
    }
    in.endObject();
    ascend();
    return null;
  }

  @Override
  public void beginArray() throws IOException {
    begin(JsonToken.BEGIN_ARRAY);
  }

  /** Once Gson has seen the bracket, only its own limit on nesting can keep it from entering. */
  private void begin(JsonToken bracket) throws IOException {
    descend();
    try {
      if (bracket == JsonToken.BEGIN_ARRAY) {
        in.beginArray();
      } else {
        in.beginObject();
      }
    } catch (MalformedJsonException e) {
      throw new JsonFault(
          Rule.NESTING_LIMIT,
          "Nesting is deeper than the limit of this Gson; flatten the data, or raise that limit");
    }
  }

  @Override
  public boolean nextElement() throws IOException {
    if (in.hasNext()) {
      return true;
    }
    in.endArray();
    ascend();
    return false;
  }

  @Override
  public String nextString() throws IOException {
    try {
      return limitedString(in.nextString());
    } catch (NumberFormatException e) {
      throw badEscape();
    }
  }

  /** Older versions of Gson report a bad escape as a bad number. */
  private static JsonFault badEscape() {
    return JsonFault.syntax("Expected four hexadecimal digits after \\u; correct the escape");
  }

  @Override
  public String nextNumber() throws IOException {
    String text = limitedNumber(in.nextString());
    // A tree can hold any Number, and so any text.
    return NumberScanner.isJsonNumber(text) ? text : "NaN";
  }

  @Override
  public double nextDouble() throws IOException {
    try {
      return numbers.parse(limitedNumber(in.nextString()));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  @Override
  public boolean nextBoolean() throws IOException {
    requireRoom(4);
    return in.nextBoolean();
  }

  @Override
  public void nextNull() throws IOException {
    requireRoom(4);
    in.nextNull();
  }
}
