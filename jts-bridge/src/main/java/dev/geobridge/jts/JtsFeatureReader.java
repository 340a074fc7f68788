package dev.geobridge.jts;

import dev.geobridge.codec.FeatureReader;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link FeatureReader} whose features have JTS geometries. It reads the same containers, fails
 * in the same ways, and closes the stream that it was opened on. Not thread-safe.
 */
public final class JtsFeatureReader implements Iterable<JtsFeature>, Closeable {
  private final FeatureReader features;
  private final Function<Feature, JtsFeature> convert;

  JtsFeatureReader(FeatureReader features, Function<Feature, JtsFeature> convert) {
    this.features = features;
    this.convert = convert;
  }

  /** The next feature, or null at the end. */
  public @Nullable JtsFeature read() throws IOException {
    Feature feature = features.read();
    return feature == null ? null : convert.apply(feature);
  }

  /** The collection's own members, as {@link FeatureReader#collection()} gives them. */
  public FeatureCollection collection() throws IOException {
    return features.collection();
  }

  /** The features that are not read yet. There is only one pass. */
  @Override
  public Iterator<JtsFeature> iterator() {
    Iterator<Feature> model = features.iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return model.hasNext();
      }

      @Override
      public JtsFeature next() {
        return convert.apply(model.next());
      }
    };
  }

  /** The features that are not read yet. Closing the stream closes this reader. */
  public Stream<JtsFeature> stream() {
    return features.stream().map(convert);
  }

  @Override
  public void close() throws IOException {
    features.close();
  }
}
