package dev.geobridge.jts.internal.run;

import dev.geobridge.format.Container;
import dev.geobridge.internal.io.Target;
import dev.geobridge.internal.stream.InputRecord;
import dev.geobridge.internal.stream.StreamEncoder;
import dev.geobridge.jts.internal.convert.ToModel;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.model.FeatureCollection;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where a normalizer's run puts its result: in a text, or in memory.
 *
 * @param <E> an object in the form in which it is written
 */
public interface Destination<E> {
  /** Chooses the container, or null for one object alone, before anything else. */
  default void frameAs(@Nullable Container container) {}

  /** Gives a record's normalized shape its final form. The only method that runs on any thread. */
  E prepare(Context normalized, InputRecord record) throws IOException;

  /** Takes the members of a collection that come before its features. */
  void start(FeatureCollection header) throws IOException;

  void write(E prepared) throws IOException;

  /** Takes the members that {@link #start} did not have, and completes the result. */
  void finish(FeatureCollection trailer) throws IOException;

  /** A file or a stream. Closed unfinished, a file stays as it was, and a stream is cut off. */
  final class Text implements Destination<byte[]>, Closeable {
    private final Target target;
    private final boolean pretty;
    private StreamEncoder out;
    private @Nullable Container container;

    public Text(Target target, Options options) {
      this.target = target;
      pretty = options.codec.pretty;
      out = new StreamEncoder(target, null, pretty);
    }

    /** Whether the text is a sequence of objects, as opposed to one. */
    public boolean isSequence() {
      return container != null && container != Container.COLLECTION;
    }

    @Override
    public void frameAs(@Nullable Container chosen) {
      container = chosen;
      out = new StreamEncoder(target, chosen, pretty);
    }

    @Override
    public byte[] prepare(Context normalized, InputRecord record) throws IOException {
      return out.encode(ToModel.object(normalized, null), record.size());
    }

    @Override
    public void start(FeatureCollection header) throws IOException {
      out.start(header);
    }

    @Override
    public void write(byte[] prepared) throws IOException {
      out.writeEncoded(prepared);
    }

    @Override
    public void finish(FeatureCollection trailer) throws IOException {
      out.finish(trailer);
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }

  /** Objects in memory, from one object in memory, whose members all come at its start. */
  final class Memory<E> implements Destination<E> {
    public final List<E> objects = new ArrayList<>();
    private final BiFunction<Context, InputRecord, E> form;
    private FeatureCollection header = StreamEncoder.NO_HEADER;

    public Memory(BiFunction<Context, InputRecord, E> form) {
      this.form = form;
    }

    public FeatureCollection header() {
      return header;
    }

    @Override
    public E prepare(Context normalized, InputRecord record) {
      return form.apply(normalized, record);
    }

    @Override
    public void start(FeatureCollection leading) {
      header = leading;
    }

    @Override
    public void write(E prepared) {
      objects.add(prepared);
    }

    @Override
    public void finish(FeatureCollection trailer) {
      header = header.withBbox(trailer.bbox());
    }
  }
}
