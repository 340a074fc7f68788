package dev.geobridge.codec;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.stream.FeatureCursor;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads features one at a time, in memory that does not grow with their number. Not thread-safe.
 *
 * <p>The input may be a FeatureCollection, an RFC 8142 sequence, one object a line, a bare array or
 * a lone object. A geometry comes as a feature with null properties, and collections in a sequence
 * give their features in turn. Each feature has the {@code crs} of its collection.
 *
 * <p>Bad input throws {@link GeoJsonException} when it is reached. The iterator and the stream
 * throw {@link UncheckedIOException} for a failure to read. Either failure is thrown again on any
 * further read.
 */
public final class FeatureReader implements Iterable<Feature>, Closeable {
  private final FeatureCursor<Feature> features;

  FeatureReader(Source source, CodecSettings settings) throws IOException {
    features = new FeatureCursor<>(source, settings, (feature, record) -> feature);
  }

  /** The next feature, or null at the end. */
  public @Nullable Feature read() throws IOException {
    return features.read();
  }

  /**
   * The collection's own members, without its features. Those that follow the features are here
   * once the end has been read. Only a collection that the input starts with counts; the listener
   * is told of members that later ones have.
   */
  public FeatureCollection collection() throws IOException {
    return features.header();
  }

  /** The features that are not read yet. There is only one pass. */
  @Override
  public Iterator<Feature> iterator() {
    return features;
  }

  /** The features that are not read yet. Closing the stream closes this reader. */
  public Stream<Feature> stream() {
    return features.stream();
  }

  @Override
  public void close() throws IOException {
    features.close();
  }
}
