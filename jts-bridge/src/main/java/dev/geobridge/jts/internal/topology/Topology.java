package dev.geobridge.jts.internal.topology;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Lists the faults of planar topology, with the verdict of JTS's {@code IsValidOp}. That stops at
 * one fault and names no ring, so here each ring is indexed once and compared with those near it.
 * Where edges crowd so that this would be quadratic, a sweep gives the verdict.
 */
public final class Topology {
  /**
   * The steps within which comparing rings is the quicker way: a fixed share, and that of a vertex.
   */
  private static final int QUICK = 200_000;

  private static final int QUICK_FOR_A_VERTEX = 30;

  private final List<Chain> chains;
  private final Context context;
  private final List<Finding> found = new ArrayList<>();

  private Topology(List<Chain> chains, Context context) {
    this.chains = chains;
    this.context = context;
  }

  /** The faults of the chains of one figure, or of the pieces that cutting has made of it. */
  public static List<Finding> faults(List<Chain> chains, Context context) {
    Topology quick = new Topology(chains, context);
    if (quick.listsQuickly()) {
      return quick.found;
    }
    Finding some = quick.anyFault();
    if (some == null) {
      return List.of();
    }
    Topology full = new Topology(chains, context);
    if (!full.listsWithin(context.budget.left() / 2)) {
      full.found.addAll(full.found.isEmpty() ? List.of(some) : List.of());
      full.found.add(context.budget.spent("have all its faults listed"));
    }
    return full.found;
  }

  /** One fault of a figure, or null if it is valid. */
  static @Nullable Finding fault(Figure figure, Context context) {
    Topology topology = new Topology(figure.chains(), context);
    return topology.listsQuickly() && topology.found.isEmpty() ? null : topology.anyFault();
  }

  /** Whether a geometry that is no GeometryCollection has no fault. */
  public static boolean isValid(Geometry geometry, Context context) {
    return isValid(Figure.of(geometry), context);
  }

  public static boolean isValid(Figure figure, Context context) {
    return fault(figure, context) == null;
  }

  static @Nullable Position position(@Nullable Coordinate place) {
    return place != null && place.isValid() ? Position.lonLat(place.x, place.y) : null;
  }

  private boolean listsQuickly() {
    if (chains.isEmpty() || chains.get(0).role() == Chain.Role.POINT) {
      return true;
    }
    long steps = QUICK;
    for (Chain chain : chains) {
      steps += (long) QUICK_FOR_A_VERTEX * chain.vertices().size();
    }
    return listsWithin(steps);
  }

  private boolean listsWithin(long steps) {
    return context.budget.tryWithin(steps, () -> judge(Figure.byPart(chains)));
  }

  /** The first fault that was listed, or else the one that a sweep finds. */
  private @Nullable Finding anyFault() {
    ValiditySweep.Fault fault =
        found.isEmpty() ? ValiditySweep.fault(chains, context.budget) : null;
    if (fault != null) {
      Chain ring = fault.ring();
      String pointer =
          fault.rule() == Rule.OVERLAPPING_PARTS
              ? context.partPointer(ring.part())
              : context.pointer(ring);
      add(
          fault.rule(),
          pointer,
          fault.place(),
          "This ring makes the geometry invalid",
          "redraw it");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private void judge(List<List<Chain>> parts) {
    List<List<IndexedRing>> areas = new ArrayList<>();
    List<Integer> indexes = new ArrayList<>();
    for (List<Chain> part : parts) {
      context.budget.draw(1);
      List<IndexedRing> rings = part.get(0).isRing() ? judgePolygon(part) : judgeLine(part.get(0));
      if (!rings.isEmpty()) {
        areas.add(rings);
        indexes.add(part.get(0).part());
      }
    }
    if (areas.size() < 2) {
      return;
    }
    for (AreaClashes.Clash clash : new AreaClashes(areas, context.budget).clashes()) {
      int part = indexes.get(clash.area());
      int earlier = indexes.get(clash.earlier());
      add(
          Rule.OVERLAPPING_PARTS,
          context.partPointer(part),
          clash.place(),
          part == earlier
              ? "Cut at the antimeridian, this polygon has pieces that overlap or share an edge"
              : "This polygon overlaps or shares an edge with part " + context.partInText(earlier),
          part == earlier ? "redraw it" : "merge them");
    }
  }

  private List<IndexedRing> judgeLine(Chain line) {
    Vertices vertices = line.vertices();
    if (vertices.isVertical()) {
      // Repair keeps such a line, and so is no cure.
      found.add(
          Finding.of(
                  Rule.TOO_FEW_POINTS,
                  context.pointer(line),
                  "This line is vertical, so it has no length on the map; write its positions as a MultiPoint")
              .withPosition(vertices.position(0)));
    } else if (vertices.staysInPlace()) {
      add(
          Rule.TOO_FEW_POINTS,
          context.pointer(line),
          new Coordinate(vertices.x(0), vertices.y(0)),
          "This line has no length",
          "remove it");
    }
    return List.of();
  }

  /** Reports a polygon's own faults, and returns its rings if it has none. */
  private List<IndexedRing> judgePolygon(List<Chain> polygon) {
    int before = found.size();
    IndexedRing shell = simpleRing(polygon.get(0));
    List<IndexedRing> rings = polygon.size() > 1 ? judgeHoles(polygon, shell) : new ArrayList<>(1);
    if (shell == null || found.size() > before) {
      return List.of();
    }
    rings.add(0, shell);
    return rings;
  }

  private List<IndexedRing> judgeHoles(List<Chain> polygon, @Nullable IndexedRing shell) {
    int before = found.size();
    List<IndexedRing> holes = new ArrayList<>();
    List<Chain> simple = new ArrayList<>();
    int touches = 0;
    for (Chain chain : polygon.subList(1, polygon.size())) {
      IndexedRing hole = simpleRing(chain);
      if (hole != null) {
        holes.add(hole);
        simple.add(chain);
        touches += shell != null && judgeInShell(shell, hole, chain) ? 1 : 0;
      }
    }
    AreaClashes amongHoles = new AreaClashes(holes.stream().map(List::of).toList(), context.budget);
    for (AreaClashes.Clash clash : amongHoles.clashes()) {
      Chain earlier = simple.get(clash.earlier());
      add(
          clash.nested() ? Rule.NESTED_HOLES : Rule.RINGS_CROSS,
          context.pointer(simple.get(clash.area())),
          clash.place(),
          "This hole "
              + (clash.nested() ? "is nested with " : "crosses or runs along ")
              + (earlier.ring() < 0 ? "another" : "ring " + context.ringInText(earlier)),
          "merge them");
    }
    // It takes a circle of touching rings to split a polygon.
    if (shell != null && found.size() == before && touches + amongHoles.touches() > 1) {
      ValiditySweep.Fault fault = ValiditySweep.fault(polygon, context.budget);
      if (fault != null) {
        add(
            Rule.DISCONNECTED_INTERIOR,
            context.partPointer(polygon.get(0).part()),
            fault.place(),
            "Touching rings split this polygon",
            "make it a MultiPolygon");
      }
    }
    return holes;
  }

  /** The ring, or null after reporting why it bounds no area. */
  private @Nullable IndexedRing simpleRing(Chain chain) {
    IndexedRing ring = new IndexedRing(chain.vertices(), context.budget);
    if (ring.edges() < 3) {
      add(
          Rule.TOO_FEW_POINTS,
          context.pointer(chain),
          ring.vertex(0),
          "This ring has fewer than three distinct points",
          "remove it");
      return null;
    }
    Set<Coordinate> crossings = ring.crossings();
    for (Coordinate place : crossings) {
      add(
          Rule.SELF_INTERSECTION,
          context.pointer(chain),
          place,
          "This ring crosses or touches itself",
          "redraw it");
    }
    return crossings.isEmpty() ? ring : null;
  }

  /** Reports a hole that does not lie well in its shell, and says whether the two touch. */
  private boolean judgeInShell(IndexedRing shell, IndexedRing hole, Chain chain) {
    RingPair pair = new RingPair(shell, hole);
    if (pair.crossing() != null) {
      add(
          Rule.RINGS_CROSS,
          context.pointer(chain),
          pair.crossing(),
          "This hole crosses or runs along its shell",
          "redraw it");
    } else if (!pair.firstHoldsSecond()) {
      add(
          Rule.HOLE_OUTSIDE_SHELL,
          context.pointer(chain),
          hole.vertex(0),
          "This hole is outside the first ring, the shell,",
          "make it a polygon of its own");
    } else if (pair.secondTouch() != null) {
      add(
          Rule.DISCONNECTED_INTERIOR,
          context.pointer(chain),
          pair.secondTouch(),
          "This hole splits its polygon",
          "make it a MultiPolygon");
    }
    return pair.touches();
  }

  private void add(Rule rule, String pointer, Coordinate place, String fault, String cure) {
    Position position = position(place);
    String message =
        fault
            + (position == null ? "" : " at " + position)
            + "; "
            + cure
            + ", or repair the geometry";
    found.add(Cure.REPAIR.addTo(Finding.of(rule, pointer, message).withPosition(position)));
  }
}
