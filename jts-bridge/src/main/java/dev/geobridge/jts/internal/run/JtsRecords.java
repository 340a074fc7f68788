package dev.geobridge.jts.internal.run;

import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.stream.InputRecord;
import dev.geobridge.internal.stream.RecordPlace;
import dev.geobridge.internal.stream.RecordSource;
import dev.geobridge.internal.stream.StreamEncoder;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.internal.check.Checks;
import dev.geobridge.jts.internal.convert.FeatureHolder;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureCollection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user's JTS geometry, feature or collection as the records that its text would give. */
public final class JtsRecords implements RecordSource {
  private final @Nullable FeatureCollection header;
  private final List<Shape> shapes;
  private final Options options;

  /** Which record comes next. A collection's start is -1, and its features follow. */
  private int next;

  /** The records of a collection, or of one shape alone if there is no header. */
  public JtsRecords(@Nullable FeatureCollection header, List<Shape> shapes, Options options) {
    this.header = header;
    this.shapes = shapes;
    this.options = options;
    next = header == null ? 0 : -1;
  }

  public static FeatureCollection headerOf(JtsFeatureCollection<?> collection) {
    return StreamEncoder.NO_HEADER
        .withForeignMembers(collection.foreignMembers())
        .withBbox(collection.bbox());
  }

  public static List<Shape> shapesOf(JtsFeatureCollection<?> collection) {
    return collection.features().stream()
        .map(feature -> FeatureHolder.Access.shapeOf((FeatureHolder<?>) feature))
        .toList();
  }

  @Override
  public @Nullable InputRecord next() {
    int index = next++;
    Findings findings = new Findings();
    if (index >= 0 && index < shapes.size()) {
      Shape shape = ReferenceSystems.withStatedCrs(shapes.get(index), options.codec.sourceCrs);
      Checks.checkMembers(Context.of(shape, options, findings));
      RecordPlace place =
          shape.isFeature()
              ? RecordPlace.ofFeature(header == null ? -1 : index, shape.id())
              : RecordPlace.ROOT;
      return InputRecord.of(InputRecord.Kind.OBJECT, null, findings, place).attach(shape);
    }
    if (header == null || index > shapes.size()) {
      return null;
    }
    Shape collection = Shape.of(header, null).withCrs(system(), false);
    if (index < 0) {
      Checks.checkMembers(Context.of(collection, options, findings));
    }
    return InputRecord.of(
            index < 0 ? InputRecord.Kind.COLLECTION_START : InputRecord.Kind.COLLECTION_END,
            null,
            findings,
            RecordPlace.ROOT)
        .attach(collection);
  }

  /** A collection's bbox is in the system of its first geometry. */
  private @Nullable Crs system() {
    return shapes.stream()
        .filter(shape -> shape.geometry() != null)
        .findFirst()
        .map(first -> ReferenceSystems.withStatedCrs(first, options.codec.sourceCrs))
        .map(
            first ->
                first.crs() != null
                    ? first.crs()
                    : ReferenceSystems.crs(ReferenceSystems.sridOf(first.geometry())))
        .orElse(null);
  }
}
