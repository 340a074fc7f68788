package dev.geobridge.jts;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.host.GsonAdapter;
import dev.geobridge.internal.host.HostFields;
import dev.geobridge.internal.stream.StreamEncoder;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.Members;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Features that pass once, in constant memory, and that your Gson or Jackson binds as a
 * FeatureCollection. Not thread-safe.
 *
 * <pre>{@code
 * mapper.writeValue(out, FeatureStream.of(rows.map(Row::toFeature)));
 *
 * try (FeatureStream<TypedFeature<Zone>> zones = GeoBridgeModule.openReader(mapper.readerFor(Zone.class), in)) {
 *   for (TypedFeature<Zone> zone : zones) store(zone);
 * }
 * }</pre>
 *
 * <p>Writing uses up the features and closes their source, also if it fails; the output is then cut
 * off. Reading throws {@link GeoJsonException} when it reaches bad GeoJSON, and the host's own
 * exception for other faults, with an {@link UncheckedIOException} round a checked one.
 *
 * @param <F> {@link JtsFeature}, or a {@link TypedFeature}
 */
public final class FeatureStream<F> implements Iterable<F>, AutoCloseable {
  private final Stream<? extends F> features;
  private final Supplier<FeatureCollection> collection;
  private final @Nullable Members foreign;

  FeatureStream(
      Stream<? extends F> features,
      Supplier<FeatureCollection> collection,
      @Nullable Members foreign) {
    this.features = features;
    this.collection = collection;
    this.foreign = foreign;
  }

  /**
   * The features of this stream, which is closed with this one. Their class is checked on writing.
   */
  public static <F> FeatureStream<F> of(Stream<? extends F> features) {
    return new FeatureStream<>(requireNonNull(features), () -> StreamEncoder.NO_HEADER, null);
  }

  /** The features that this iterator has left. */
  public static <F> FeatureStream<F> of(Iterator<? extends F> features) {
    return of(
        StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(features, Spliterator.ORDERED), false));
  }

  /**
   * Opens a FeatureCollection, whose properties this Gson binds. Closing the result closes the
   * text.
   *
   * @throws IllegalArgumentException if the Gson lacks {@link JtsBridge#gsonAdapters()}
   */
  @SuppressWarnings("unchecked")
  public static <P> FeatureStream<TypedFeature<P>> openReader(
      Gson gson, Reader text, TypeToken<P> properties) throws IOException {
    TypeToken<?> type =
        TypeToken.getParameterized(
            FeatureStream.class,
            TypeToken.getParameterized(TypedFeature.class, properties.getType()).getType());
    try {
      if (!(gson.getAdapter(JtsFeature.class) instanceof GsonAdapter<?>)) {
        throw new IllegalArgumentException("Register bridge.gsonAdapters() with this Gson");
      }
      return HostFields.opened(
          (FeatureStream<TypedFeature<P>>) gson.getAdapter(type).read(gson.newJsonReader(text)));
    } catch (IOException | RuntimeException e) {
      text.close();
      throw e;
    }
  }

  /**
   * The collection's own members, without its features. On reading, those that follow the features
   * are here once the end has been read.
   */
  public FeatureCollection collection() {
    FeatureCollection own = collection.get();
    return foreign == null ? own : own.withForeignMembers(foreign);
  }

  /**
   * The same features, in a collection with these foreign members in place of the present ones.
   *
   * @throws IllegalArgumentException if one has the name of a member that a collection writes
   */
  public FeatureStream<F> withForeignMembers(Members members) {
    return new FeatureStream<>(
        features, collection, StreamEncoder.NO_HEADER.withForeignMembers(members).foreignMembers());
  }

  /** The features. This, or {@link #stream()}, can be called once. */
  @Override
  public Iterator<F> iterator() {
    return stream().iterator();
  }

  /** The features. Closing the stream closes their source. */
  @SuppressWarnings("unchecked") // A stream only hands out its elements.
  public Stream<F> stream() {
    return (Stream<F>) features;
  }

  @Override
  public void close() {
    features.close();
  }
}
