package dev.geobridge.codec;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.stream.DecodedRecord;
import dev.geobridge.internal.stream.ReadingPurpose;
import dev.geobridge.internal.stream.StreamEncoder;
import dev.geobridge.internal.stream.TextRecords;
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
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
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
  private enum State {
    BEFORE_FIRST_OBJECT,
    /** In the collection that the input starts with. */
    IN_LEADING_COLLECTION,
    AFTER_FIRST_OBJECT,
    CLOSED
  }

  private final TextRecords records;
  private final CodecSettings settings;
  private State state = State.BEFORE_FIRST_OBJECT;
  private FeatureCollection collection = FeatureCollection.of(List.of());
  private @Nullable Feature pending;
  private @Nullable Exception failure;

  FeatureReader(Source source, CodecSettings settings) throws IOException {
    this.settings = settings;
    records = TextRecords.open(source, settings, ReadingPurpose.FEATURES, GeoJsonObject.class);
  }

  /** The next feature, or null at the end. */
  public @Nullable Feature read() throws IOException {
    Feature feature = peek();
    pending = null;
    return feature;
  }

  /**
   * The collection's own members, without its features. Those that follow the features are here
   * once the end has been read. Only a collection that the input starts with counts; the listener
   * is told of members that later ones have.
   */
  public FeatureCollection collection() throws IOException {
    if (state == State.BEFORE_FIRST_OBJECT && failure == null) {
      peek();
    }
    return collection;
  }

  /** The features that are not read yet. There is only one pass. */
  @Override
  public Iterator<Feature> iterator() {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        try {
          return peek() != null;
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }

      @Override
      public Feature next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        Feature feature = requireNonNull(pending);
        pending = null;
        return feature;
      }
    };
  }

  /** The features that are not read yet. Closing the stream closes this reader. */
  public Stream<Feature> stream() {
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(
                iterator(), Spliterator.ORDERED | Spliterator.NONNULL),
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

  private @Nullable Feature peek() throws IOException {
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
      while (pending == null) {
        DecodedRecord record = records.next();
        if (record == null) {
          break;
        }
        if (record.admit(settings.skipInvalid(), settings.listener())) {
          accept(record);
        }
      }
      return pending;
    } catch (IOException | GeoJsonException | UncheckedIOException e) {
      failure = e;
      throw e;
    }
  }

  private void accept(DecodedRecord record) {
    GeoJsonObject object = record.object();
    if (object instanceof FeatureCollection members) {
      acceptMembers(record, members);
    } else if (object != null) {
      Feature feature =
          object instanceof GeoJsonGeometry geometry
              ? Feature.of(geometry, Members.ofNull())
              : (Feature) object;
      // Written with collection(), a later record must not inherit a crs that is not its own.
      boolean needsLabel =
          state != State.IN_LEADING_COLLECTION
              && collection.crs() != null
              && collection.crs().srid() != Crs.WGS84_SRID
              && feature.crs() == null;
      pending = needsLabel ? feature.withCrs(Crs.epsg(Crs.WGS84_SRID)) : feature;
      if (state == State.BEFORE_FIRST_OBJECT) {
        state = State.AFTER_FIRST_OBJECT;
      }
    }
  }

  private void acceptMembers(DecodedRecord record, FeatureCollection members) {
    boolean isEnd = record.kind() == DecodedRecord.Kind.COLLECTION_END;
    if (state != State.AFTER_FIRST_OBJECT) {
      collection = members;
      state = isEnd ? State.AFTER_FIRST_OBJECT : State.IN_LEADING_COLLECTION;
    } else if (isEnd) {
      record.locate(StreamEncoder.dropped(members)).forEach(settings::tell);
    }
  }
}
