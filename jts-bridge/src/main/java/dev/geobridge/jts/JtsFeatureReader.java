package dev.geobridge.jts;

import dev.geobridge.codec.FeatureReader;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.stream.FeatureCursor;
import dev.geobridge.jts.internal.convert.Importer;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.model.FeatureCollection;
import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link FeatureReader} whose features have JTS geometries. It reads the same containers, fails
 * in the same ways, and closes the stream that it was opened on. Not thread-safe.
 */
public final class JtsFeatureReader implements Iterable<JtsFeature>, Closeable {
  private final FeatureCursor<JtsFeature> features;

  JtsFeatureReader(Source source, Options options) throws IOException {
    features =
        new FeatureCursor<>(
            source,
            options.codec,
            (feature, record) -> new JtsFeature(Importer.feature(feature, record, options)));
  }

  /** The next feature, or null at the end. */
  public @Nullable JtsFeature read() throws IOException {
    return features.read();
  }

  /** The collection's own members, as {@link FeatureReader#collection()} gives them. */
  public FeatureCollection collection() throws IOException {
    return features.header();
  }

  /** The features that are not read yet. There is only one pass. */
  @Override
  public Iterator<JtsFeature> iterator() {
    return features;
  }

  /** The features that are not read yet. Closing the stream closes this reader. */
  public Stream<JtsFeature> stream() {
    return features.stream();
  }

  @Override
  public void close() throws IOException {
    features.close();
  }
}
