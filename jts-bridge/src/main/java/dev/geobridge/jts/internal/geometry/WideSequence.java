package dev.geobridge.jts.internal.geometry;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * Five or more numbers a vertex. JTS's packed sequence would give coordinates with no Z or M, and
 * throw when asked for an area or a length.
 */
final class WideSequence extends PackedCoordinateSequence.Double {
  WideSequence(double[] values, int dimension, int measures) {
    super(values, dimension, measures);
  }

  @Override
  public Coordinate getCoordinateInternal(int index) {
    return new CoordinateXYZM(getX(index), getY(index), getZ(index), getM(index));
  }

  @Override
  public Coordinate createCoordinate() {
    return new CoordinateXYZM();
  }

  @Override
  public WideSequence copy() {
    return new WideSequence(getRawCoordinates().clone(), getDimension(), getMeasures());
  }
}
