package dev.geobridge.jts.internal.run;

import dev.geobridge.format.Container;
import dev.geobridge.internal.spi.RecordOutput;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a normalizer's run puts its result: in a text, or in the model.
 *
 * @param <E> an object in the form in which it is written
 */
public interface Destination<E> {
  /** Chooses the container, before anything else. */
  void frameAs(Container container);

  /** The only method that runs on any thread. */
  E prepare(GeoJsonObject object, int sizeAsRead) throws IOException;

  /** Takes the members of a collection that come before its features. */
  void start(FeatureCollection members) throws IOException;

  void write(E prepared) throws IOException;

  /** Takes the members that {@link #start} did not have, and completes the result. */
  void finish(FeatureCollection members) throws IOException;

  /** Completes the result with one object in no container. */
  void finishWithOnly(GeoJsonObject object) throws IOException;

  /** A file or a stream. */
  record Text(RecordOutput out) implements Destination<byte[]> {
    @Override
    public void frameAs(Container container) {
      out.frameAs(container);
    }

    @Override
    public byte[] prepare(GeoJsonObject object, int sizeAsRead) throws IOException {
      return out.encode(object, sizeAsRead);
    }

    @Override
    public void start(FeatureCollection members) throws IOException {
      out.start(members);
    }

    @Override
    public void write(byte[] prepared) throws IOException {
      out.write(prepared);
    }

    @Override
    public void finish(FeatureCollection members) throws IOException {
      out.finish(members);
    }

    @Override
    public void finishWithOnly(GeoJsonObject object) throws IOException {
      out.finishWithOnly(object);
    }
  }

  /** One object in memory, from one object in memory, whose members all come at its start. */
  final class Model implements Destination<GeoJsonObject> {
    private final List<Feature> features = new ArrayList<>();
    private GeoJsonObject result = FeatureCollection.of(List.of());

    public GeoJsonObject result() {
      return result;
    }

    @Override
    public void frameAs(Container container) {}

    @Override
    public GeoJsonObject prepare(GeoJsonObject object, int sizeAsRead) {
      return object;
    }

    @Override
    public void start(FeatureCollection members) {
      result = members;
    }

    @Override
    public void write(GeoJsonObject prepared) {
      features.add((Feature) prepared);
    }

    @Override
    public void finish(FeatureCollection members) {
      result = ((FeatureCollection) result).withFeatures(features).withBbox(members.bbox());
    }

    @Override
    public void finishWithOnly(GeoJsonObject object) {
      result = object;
    }
  }
}
