package dev.geobridge.jts.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * A geometry that is no GeometryCollection, with its chains, which are taken from it once.
 *
 * @param chains those that are not empty, in order
 */
@SuppressWarnings("ReferenceEquality")
public record Figure(Geometry geometry, List<Chain> chains) {
  public static Figure of(Geometry geometry) {
    return new Figure(geometry, chains(geometry, false));
  }

  /** The figure of what an algorithm made of this one's geometry. */
  public Figure with(Geometry changed) {
    return changed == geometry ? this : of(changed);
  }

  /** Whether the numbers are plain degrees that need no cutting, as nearly all are. */
  public boolean isLocal() {
    for (int i = 0; i < chains.size(); i++) {
      if (!chains.get(i).vertices().isLocal()) {
        return false;
      }
    }
    return true;
  }

  /** The parts and holes that have no vertices. */
  public List<Chain> emptyChains() {
    return geometry instanceof GeometryCollection
            || (geometry instanceof Polygon polygon && polygon.getNumInteriorRing() > 0)
        ? chains(geometry, true)
        : List.of();
  }

  /** The chains of each part that is not empty. */
  public static List<List<Chain>> byPart(List<Chain> chains) {
    List<List<Chain>> parts = new ArrayList<>(1);
    for (int from = 0, to = 1; from < chains.size(); to++) {
      if (to == chains.size() || !chains.get(to).isHole()) {
        parts.add(to - from == chains.size() ? chains : chains.subList(from, to));
        from = to;
      }
    }
    return parts;
  }

  /**
   * The figure with other vertices, or itself if the function returns the same ones. A part becomes
   * empty if any of its chains does.
   */
  public Figure map(Function<Chain, Vertices> change) {
    List<Chain> changed = chains;
    for (int i = 0; i < chains.size(); i++) {
      Vertices vertices = change.apply(chains.get(i));
      if (vertices != chains.get(i).vertices()) {
        changed = changed == chains ? new ArrayList<>(chains) : changed;
        changed.set(i, chains.get(i).with(vertices));
      }
    }
    if (changed == chains) {
      return this;
    }
    Geometry built = Parts.like(geometry, build(changed, geometry.getFactory(), true));
    return changed.stream().anyMatch(chain -> chain.vertices().size() == 0)
        ? of(built)
        : new Figure(built, changed);
  }

  /** The figure with other vertices, built anew by this factory and with its SRID. */
  public Figure rebuilt(GeometryFactory factory, Function<Chain, Vertices> change) {
    List<Chain> changed = new ArrayList<>(chains.size());
    chains.forEach(chain -> changed.add(chain.with(change.apply(chain))));
    Geometry built = build(changed, factory, false);
    built.setUserData(geometry.getUserData());
    return new Figure(built, changed);
  }

  /** No vertices, in a layout that can hold any of this figure's. */
  public Vertices layout() {
    boolean hasZ = false;
    int measures = 0;
    for (Chain chain : chains) {
      hasZ |= chain.vertices().hasZ();
      measures = Math.max(measures, chain.vertices().measures());
    }
    return !hasZ && measures == 0
        ? Vertices.NONE
        : new Vertices(new double[0], (hasZ ? 3 : 2) + measures, measures);
  }

  private static List<Chain> chains(Geometry geometry, boolean empty) {
    if (geometry instanceof Point point && !point.isEmpty()) {
      // Layers of points are the longest, and lose a fifth of their speed to the loops below.
      return List.of(
          new Chain(Vertices.of(point.getCoordinateSequence()), Chain.Role.POINT, -1, -1));
    }
    List<Chain> chains = new ArrayList<>(empty ? 0 : geometry.getNumGeometries());
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      Geometry part = geometry.getGeometryN(i);
      int index = geometry instanceof GeometryCollection ? i : -1;
      for (int j = 0; j < chainCount(part); j++) {
        CoordinateSequence sequence = sequence(component(part, j));
        if ((sequence.size() == 0) == empty) {
          int ring = part instanceof Polygon && !part.isEmpty() ? j : -1;
          chains.add(new Chain(Vertices.of(sequence), role(part, j), index, ring));
        }
      }
    }
    return chains;
  }

  private Geometry build(List<Chain> changed, GeometryFactory factory, boolean shares) {
    List<Geometry> parts = Parts.of(geometry);
    int next = 0;
    for (int i = 0; i < parts.size(); i++) {
      Geometry part = parts.get(i);
      List<Geometry> components = new ArrayList<>(1);
      boolean same = shares;
      boolean emptied = part.isEmpty();
      for (int j = 0; j < chainCount(part); j++) {
        Geometry old = component(part, j);
        Vertices vertices = old.isEmpty() ? Vertices.NONE : changed.get(next++).vertices();
        boolean stays = shares && (old.isEmpty() || vertices == chains.get(next - 1).vertices());
        components.add(stays ? old : create(role(part, j), vertices.toSequence(factory), factory));
        same &= stays;
        emptied |= vertices.size() == 0 && !old.isEmpty();
      }
      parts.set(
          i,
          same
              ? part
              : emptied ? factory.createEmpty(part.getDimension()) : joined(components, factory));
    }
    return geometry instanceof GeometryCollection
        ? Parts.multi(factory, geometry.getDimension(), parts)
        : parts.get(0);
  }

  private static Geometry joined(List<Geometry> components, GeometryFactory factory) {
    return components.get(0) instanceof LinearRing
        ? Parts.polygon(factory, components)
        : components.get(0);
  }

  private static Geometry create(
      Chain.Role role, CoordinateSequence sequence, GeometryFactory factory) {
    return switch (role) {
      case POINT -> factory.createPoint(sequence);
      case LINE -> factory.createLineString(sequence);
      case SHELL, HOLE -> factory.createLinearRing(sequence);
    };
  }

  private static int chainCount(Geometry part) {
    return part instanceof Polygon polygon && !part.isEmpty()
        ? 1 + polygon.getNumInteriorRing()
        : 1;
  }

  private static Geometry component(Geometry part, int index) {
    if (part instanceof Polygon polygon) {
      return index == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(index - 1);
    }
    return part;
  }

  private static Chain.Role role(Geometry part, int index) {
    if (part instanceof Polygon) {
      return index == 0 ? Chain.Role.SHELL : Chain.Role.HOLE;
    }
    return part instanceof Point ? Chain.Role.POINT : Chain.Role.LINE;
  }

  private static CoordinateSequence sequence(Geometry component) {
    return component instanceof Point point
        ? point.getCoordinateSequence()
        : ((LineString) component).getCoordinateSequence();
  }
}
