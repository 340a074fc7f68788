package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/** Tokens to a Gson writer. Its indent and HTML escaping apply; its dropping of nulls does not. */
public class GsonOutput implements JsonOutput {
  private final JsonWriter out;

  /** Subclasses, such as the one that builds a tree, cannot take raw text. */
  private final boolean takesRawText;

  public GsonOutput(JsonWriter out) {
    this.out = out;
    takesRawText = out.getClass() == JsonWriter.class;
  }

  @Override
  public void beginObject() throws IOException {
    out.beginObject();
  }

  @Override
  public void name(String name) throws IOException {
    out.name(name);
  }

  @Override
  public void endObject() throws IOException {
    out.endObject();
  }

  @Override
  public void beginArray() throws IOException {
    out.beginArray();
  }

  @Override
  public void endArray() throws IOException {
    out.endArray();
  }

  @Override
  public void string(String value) throws IOException {
    if (takesRawText && Utf8.hasLoneSurrogate(value)) {
      // Gson would pass it on as it is, and the encoder beneath would make it a question mark.
      String quoted = new Gson().toJson(value);
      out.jsonValue(new String(Utf8.encodeJson(quoted), UTF_8));
    } else {
      out.value(value);
    }
  }

  @Override
  public void number(String text) throws IOException {
    if (takesRawText) {
      out.jsonValue(text);
    } else {
      out.value(new NumberText(text));
    }
  }

  @Override
  public void bool(boolean value) throws IOException {
    out.value(value);
  }

  @Override
  public void nullValue() throws IOException {
    boolean wroteNulls = out.getSerializeNulls();
    out.setSerializeNulls(true);
    try {
      out.nullValue();
    } finally {
      out.setSerializeNulls(wroteNulls);
    }
  }

  @Override
  public void numbers(double[] values) throws IOException {
    if (takesRawText) {
      out.jsonValue(DoubleWriter.toString(values));
      return;
    }
    out.beginArray();
    for (double value : values) {
      number(DoubleWriter.toString(value));
    }
    out.endArray();
  }
}
