package dev.geobridge.codec;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.format.Container;
import dev.geobridge.format.Limits;
import dev.geobridge.format.Specification;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.decode.SettingsHolder;
import dev.geobridge.internal.encode.ObjectEncoder;
import dev.geobridge.internal.host.Binding;
import dev.geobridge.internal.host.GsonAdapter;
import dev.geobridge.internal.host.ModelBindings;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.io.Target;
import dev.geobridge.internal.json.InMemory;
import dev.geobridge.internal.json.Utf8Output;
import dev.geobridge.internal.stream.Documents;
import dev.geobridge.internal.stream.StreamEncoder;
import dev.geobridge.model.Crs;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes GeoJSON. Immutable and safe to share between threads; each {@code with…} method
 * returns a variant.
 *
 * <pre>{@code
 * GeoJsonCodec codec = GeoJsonCodec.standard();
 * Feature feature = codec.read(text, Feature.class);
 * String json = codec.write(feature);
 * }</pre>
 *
 * <p>Reading takes every version of GeoJSON since 2007, in UTF-8, -16 or -32, gzipped or not. It is
 * tolerant: a fault that leaves only one meaning is mended and told to the {@linkplain
 * #withListener listener}. Other bad input throws {@link GeoJsonException}.
 *
 * <p>Writing gives the model as it is, in UTF-8, with each coordinate as the shortest decimal that
 * reads back to the same double. It neither winds rings nor computes boxes; the JTS bridge does.
 *
 * <p>{@code read} and {@code write} leave a stream open. A reader or writer closes the stream that
 * it was opened on.
 */
@SuppressWarnings("exports")
public final class GeoJsonCodec extends SettingsHolder implements Serializable {
  private static final GeoJsonCodec STANDARD = new GeoJsonCodec(CodecSettings.STANDARD);

  private GeoJsonCodec(CodecSettings settings) {
    super(settings);
  }

  /** The tolerant, compact codec with the standard limits. */
  public static GeoJsonCodec standard() {
    return STANDARD;
  }

  /** Refuses every structural error instead of mending it. Winding and topology are not judged. */
  public GeoJsonCodec withStrictReading() {
    return with(copy -> copy.strict = true);
  }

  /**
   * Leaves out a feature that would be refused, tells the listener, and reads on. Broken JSON can
   * be skipped only in a sequence or in one object a line.
   */
  public GeoJsonCodec withSkipInvalid() {
    return with(copy -> copy.skipInvalid = true);
  }

  /** Tells this listener of everything that is mended, doubtful or skipped. */
  public GeoJsonCodec withListener(FindingListener listener) {
    return with(copy -> copy.listener = requireNonNull(listener));
  }

  /** Reads bytes in this encoding, unless they show that they are in a Unicode one. */
  public GeoJsonCodec withEncoding(Charset encoding) {
    return with(copy -> copy.encodingName = encoding.name());
  }

  /** Takes all input to be in this system, whatever its {@code crs} members say. */
  public GeoJsonCodec withSourceCrs(Crs crs) {
    return with(copy -> copy.sourceCrs = requireNonNull(crs));
  }

  /** Judges input by this specification. With 2008, the JTS bridge also writes {@code crs}. */
  public GeoJsonCodec withSpecification(Specification specification) {
    return with(copy -> copy.specification = requireNonNull(specification));
  }

  /** Refuses input beyond these limits. */
  public GeoJsonCodec withLimits(Limits limits) {
    return with(copy -> copy.limits = requireNonNull(limits));
  }

  /** Writes with an indent of two spaces, and each position on one line. */
  public GeoJsonCodec withPrettyPrinting() {
    return with(copy -> copy.pretty = true);
  }

  /** Reads one object of any type. */
  public GeoJsonObject read(String json) {
    return read(json, GeoJsonObject.class);
  }

  /** Reads one object, and refuses it if it is not of this type. */
  public <T extends GeoJsonObject> T read(String json, Class<T> type) {
    return readMemory(Source.of(json), type);
  }

  /** Reads one object of any type. */
  public GeoJsonObject read(byte[] json) {
    return read(json, GeoJsonObject.class);
  }

  /** Reads one object, and refuses it if it is not of this type. */
  public <T extends GeoJsonObject> T read(byte[] json, Class<T> type) {
    return readMemory(Source.of(json), type);
  }

  /** Reads one object of any type. */
  public GeoJsonObject read(Path file) throws IOException {
    return read(file, GeoJsonObject.class);
  }

  /** Reads one object, and refuses it if it is not of this type. */
  public <T extends GeoJsonObject> T read(Path file, Class<T> type) throws IOException {
    return Documents.read(Source.of(file), settings(), type);
  }

  /** Reads one object of any type. */
  public GeoJsonObject read(InputStream in) throws IOException {
    return read(in, GeoJsonObject.class);
  }

  /** Reads one object, and refuses it if it is not of this type. */
  public <T extends GeoJsonObject> T read(InputStream in, Class<T> type) throws IOException {
    return Documents.read(Source.borrowing(in), settings(), type);
  }

  /** Reads one object of any type. */
  public GeoJsonObject read(Reader in) throws IOException {
    return read(in, GeoJsonObject.class);
  }

  /** Reads one object, and refuses it if it is not of this type. */
  public <T extends GeoJsonObject> T read(Reader in, Class<T> type) throws IOException {
    return Documents.read(Source.borrowing(in), settings(), type);
  }

  /** Reads one object of any type from a Gson tree. */
  public GeoJsonObject read(JsonElement tree) {
    return read(tree, GeoJsonObject.class);
  }

  /** Reads one object from a Gson tree, and refuses it if it is not of this type. */
  public <T extends GeoJsonObject> T read(JsonElement tree, Class<T> type) {
    return new GsonAdapter<>(ModelBindings.ofObject(type, settings()), null).fromJsonTree(tree);
  }

  /** Opens a file of features in any container, to read them one at a time. */
  public FeatureReader openReader(Path file) throws IOException {
    return new FeatureReader(Source.of(file), settings());
  }

  /** Opens a stream of features in any container, to read them one at a time. */
  public FeatureReader openReader(InputStream in) throws IOException {
    return new FeatureReader(Source.owning(in), settings());
  }

  /** Opens a stream of features in any container, to read them one at a time. */
  public FeatureReader openReader(Reader in) throws IOException {
    return new FeatureReader(Source.owning(in), settings());
  }

  /** Reads the features of a text in any container one at a time. */
  public FeatureReader openReader(byte[] json) throws IOException {
    return new FeatureReader(Source.of(json), settings());
  }

  /** The object as text. */
  public String write(GeoJsonObject object) {
    Utf8Output out = new Utf8Output(settings().pretty);
    return InMemory.run(
        () -> {
          new ObjectEncoder(out).write(object, null);
          return out.toString();
        });
  }

  /** Writes the object to a stream, and flushes it. */
  public void write(GeoJsonObject object, OutputStream stream) throws IOException {
    Utf8Output out = new Utf8Output(settings().pretty, stream);
    new ObjectEncoder(out).write(object, null);
    out.drain();
    Target.borrowing(stream).commit();
  }

  /** Replaces a file, whole or not at all. A name that ends in {@code .gz} gives gzip. */
  public void write(GeoJsonObject object, Path file) throws IOException {
    try (StreamEncoder out = new StreamEncoder(Target.of(file), null, settings().pretty)) {
      out.write(object);
      out.finish(StreamEncoder.NO_HEADER);
    }
  }

  /** Starts a FeatureCollection that replaces the file when it is finished. */
  public FeatureWriter openWriter(Path file) throws IOException {
    return openWriter(file, Container.COLLECTION);
  }

  /** Starts a container that replaces the file when it is finished. {@code .gz} gives gzip. */
  public FeatureWriter openWriter(Path file, Container container) throws IOException {
    return new FeatureWriter(requireNonNull(container), Target.of(file), settings());
  }

  /** Starts a FeatureCollection on a stream. */
  public FeatureWriter openWriter(OutputStream out) {
    return openWriter(out, Container.COLLECTION);
  }

  /** Starts a container on a stream. */
  public FeatureWriter openWriter(OutputStream out, Container container) {
    return new FeatureWriter(requireNonNull(container), Target.owning(out), settings());
  }

  /**
   * Binds the model's types inside your own Gson, whatever its settings.
   *
   * <pre>{@code
   * Gson gson = new GsonBuilder().registerTypeAdapterFactory(codec.gsonAdapters()).create();
   * }</pre>
   *
   * <p>That Gson judges the JSON syntax, and indents and escapes. Findings have a pointer, which
   * starts at the GeoJSON object, but no line. A {@code Finding} or a {@code Report} is written as
   * in the JSON report.
   */
  public TypeAdapterFactory gsonAdapters() {
    return new TypeAdapterFactory() {
      @Override
      public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
        Binding<T> binding = ModelBindings.of(token.getRawType(), settings());
        return binding == null ? null : new GsonAdapter<>(binding, null);
      }
    };
  }

  private GeoJsonCodec with(Consumer<CodecSettings> change) {
    return new GeoJsonCodec(settings().with(change));
  }

  private CodecSettings settings() {
    return CodecSettings.of(this);
  }

  private <T extends GeoJsonObject> T readMemory(Source source, Class<T> type) {
    return InMemory.run(() -> Documents.read(source, settings(), type));
  }
}
