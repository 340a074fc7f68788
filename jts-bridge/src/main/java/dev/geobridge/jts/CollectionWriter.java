package dev.geobridge.jts;

import dev.geobridge.format.Container;
import dev.geobridge.internal.encode.ObjectEncoder;
import dev.geobridge.internal.json.JsonOutput;
import dev.geobridge.internal.stream.RecordPlace;
import dev.geobridge.jts.internal.convert.CollectionExporter;
import dev.geobridge.jts.internal.convert.FeatureHolder;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes features of either kind as one collection. */
final class CollectionWriter {
  /** A failure of the output, as apart from one of the features' source. */
  private static final class OutputFailure extends UncheckedIOException {
    OutputFailure(IOException cause) {
      super(cause);
    }
  }

  private final CollectionExporter exporter;
  private final Supplier<FeatureCollection> members;
  private final ObjectEncoder encoder;
  private @Nullable FeatureCollection header;
  private long index;

  /** The members are asked for once the first feature is known, and again after the last. */
  CollectionWriter(Options options, Supplier<FeatureCollection> members, JsonOutput out) {
    exporter = new CollectionExporter(options, Container.COLLECTION);
    this.members = members;
    encoder = new ObjectEncoder(out);
  }

  void write(Stream<?> features) throws IOException {
    try {
      // An iterator would hold all that one step of a flatMap gives.
      features.sequential().forEachOrdered(this::add);
    } catch (OutputFailure e) {
      throw e.getCause();
    }
    FeatureCollection trailer = members.get();
    encoder.endCollection(started(), exporter.trailer(trailer, trailer.bbox()));
  }

  private void add(Object element) {
    FeatureHolder<?> feature = JtsFeatureCollection.requireFeature(element, index);
    Shape shape = FeatureHolder.Access.shapeOf(feature);
    Feature model = exporter.feature(shape, RecordPlace.ofFeature(index, shape.id()));
    try {
      JtsBindings.write(feature, model, started().crs(), index++, encoder);
    } catch (IOException e) {
      throw new OutputFailure(e);
    }
  }

  private FeatureCollection started() throws IOException {
    if (header == null) {
      header = exporter.header(members.get());
      encoder.startCollection(header);
    }
    return header;
  }
}
