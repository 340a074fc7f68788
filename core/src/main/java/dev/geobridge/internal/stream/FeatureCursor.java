package dev.geobridge.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.Members;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the features of a text in any container one at a time, each converted as it is read. A
 * failure of the text is thrown again on any further read.
 */
public final class FeatureCursor<F> implements Iterator<F>, Closeable {
  private enum State {
    BEFORE_FIRST_OBJECT,
    /** In the collection that the input starts with. */
    IN_LEADING_COLLECTION,
    AFTER_FIRST_OBJECT,
    CLOSED
  }

  private final RecordSource records;
  private final CodecSettings settings;
  private final BiFunction<Feature, InputRecord, F> conversion;
  private State state = State.BEFORE_FIRST_OBJECT;
  private FeatureCollection header = StreamEncoder.NO_HEADER;
  private @Nullable F pending;
  private @Nullable Exception failure;

  /** Why the next feature could not be converted. Its text is sound, so reading may go on. */
  private @Nullable GeoJsonException unconverted;

  /** The conversion may add findings to the record, and its exception refuses the record. */
  public FeatureCursor(
      Source source, CodecSettings settings, BiFunction<Feature, InputRecord, F> conversion)
      throws IOException {
    this(
        TextRecords.open(source, settings, ReadingPurpose.FEATURES, GeoJsonObject.class),
        settings,
        conversion);
  }

  /** The cursor over one collection in a host's parser, which it has to itself. */
  public FeatureCursor(
      JsonInput in, CodecSettings settings, BiFunction<Feature, InputRecord, F> conversion) {
    this(
        new TokenRecords(in, settings, ReadingPurpose.FEATURES, FeatureCollection.class),
        settings,
        conversion);
  }

  private FeatureCursor(
      RecordSource records,
      CodecSettings settings,
      BiFunction<Feature, InputRecord, F> conversion) {
    this.records = records;
    this.settings = settings;
    this.conversion = conversion;
  }

  /** The next feature, or null at the end. */
  public @Nullable F read() throws IOException {
    advance();
    return take();
  }

  /** The leading collection without its features, as far as it has been read. */
  public FeatureCollection header() throws IOException {
    if (state == State.BEFORE_FIRST_OBJECT && failure == null) {
      advance();
    }
    return header;
  }

  @Override
  public boolean hasNext() {
    try {
      advance();
      return pending != null || unconverted != null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public F next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return requireNonNull(take());
  }

  /** Closing the stream closes this cursor. */
  public Stream<F> stream() {
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(this, Spliterator.ORDERED | Spliterator.NONNULL),
            false)
        .onClose(
            () -> {
              try {
                close();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  @Override
  public void close() throws IOException {
    state = State.CLOSED;
    records.close();
  }

  private @Nullable F take() {
    F feature = pending;
    GeoJsonException refusal = unconverted;
    pending = null;
    unconverted = null;
    if (refusal != null) {
      throw refusal;
    }
    return feature;
  }

  private void advance() throws IOException {
    if (state == State.CLOSED) {
      throw new IllegalStateException("This reader is closed");
    }
    if (failure instanceof IOException failedRead) {
      throw failedRead;
    }
    if (failure instanceof RuntimeException refusal) {
      throw refusal;
    }
    try {
      InputRecord record;
      while (pending == null && unconverted == null && (record = records.next()) != null) {
        if (record.admit(settings.skipInvalid, settings.listener)) {
          accept(record);
        }
      }
    } catch (IOException | RuntimeException e) {
      failure = e;
      throw e;
    }
  }

  private void accept(InputRecord record) {
    GeoJsonObject object = record.object();
    if (object instanceof FeatureCollection collection) {
      acceptHeader(record, collection);
    } else if (object != null) {
      Feature feature =
          labelled(
              object instanceof GeoJsonGeometry geometry
                  ? Feature.of(geometry, Members.ofNull())
                  : (Feature) object);
      try {
        pending = record.convert(settings, () -> conversion.apply(feature, record));
      } catch (GeoJsonException e) {
        unconverted = e;
      }
      if (state == State.BEFORE_FIRST_OBJECT) {
        state = State.AFTER_FIRST_OBJECT;
      }
    }
  }

  /** Written with the header, a later record must not inherit a crs that is not its own. */
  private Feature labelled(Feature feature) {
    Crs leading = header.crs();
    return state != State.IN_LEADING_COLLECTION
            && leading != null
            && leading.srid() != Crs.WGS84_SRID
            && feature.crs() == null
        ? feature.withCrs(Crs.epsg(Crs.WGS84_SRID))
        : feature;
  }

  private void acceptHeader(InputRecord record, FeatureCollection collection) {
    boolean isEnd = record.kind() == InputRecord.Kind.COLLECTION_END;
    if (state != State.AFTER_FIRST_OBJECT) {
      header = collection;
      state = isEnd ? State.AFTER_FIRST_OBJECT : State.IN_LEADING_COLLECTION;
    } else if (isEnd) {
      record.locate(StreamEncoder.dropped(collection)).forEach(settings::tell);
    }
  }
}
