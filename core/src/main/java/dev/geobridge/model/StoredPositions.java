package dev.geobridge.model;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;

/**
 * Positions as a geometry holds them. Kryo rebuilds any collection by adding to it, which a
 * read-only one refuses, so the model's fields are arrays and its lists are views of them.
 */
final class StoredPositions implements Serializable {
  private final double[] packed;
  private final int dimension;

  StoredPositions(double[] packed, int dimension) {
    this.packed = packed;
    this.dimension = dimension;
  }

  /** These lines, each of which must pass the check. */
  static StoredPositions[] of(List<Positions> lines, Consumer<Positions> check) {
    StoredPositions[] stored = new StoredPositions[lines.size()];
    int at = 0;
    for (Positions line : lines) {
      check.accept(line);
      stored[at++] = line.stored();
    }
    return stored;
  }

  static List<Positions> viewAll(StoredPositions[] lines) {
    return new ArrayView<>(lines, StoredPositions::view);
  }

  Positions view() {
    return new Positions(packed, dimension);
  }
}
