package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.shape.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the shells of one polygon from its holes by where they lie. A ring that lies mostly in a
 * larger shell is a hole, one wholly in a hole is an island, and any other is a shell. The smallest
 * ring over a face says whether that face is covered.
 */
@SuppressWarnings("ReferenceEquality")
final class RingRoles {
  /** Areas that differ by less than this share are equal, so that rounding decides no role. */
  private static final double SLACK = 1e-9;

  /** The rings over a face, smallest first. Faces under the same rings share one stack. */
  private static final class Stack {
    final int ring;
    final @Nullable Stack larger;

    /** The area of the shell that makes the face covered, or 0. */
    final double shellArea;

    Stack(int ring, @Nullable Stack larger, double shellArea) {
      this.ring = ring;
      this.larger = larger;
      this.shellArea = shellArea;
    }
  }

  private final Faces faces;
  private final double[] areas;
  private final @Nullable Stack[] stacks;
  private final BitSet shells = new BitSet();
  private final double[] overlaps;
  private boolean holesFit = true;

  RingRoles(Faces faces, int rings) {
    this.faces = faces;
    areas = new double[rings];
    Arrays.setAll(
        areas, ring -> Arrays.stream(faces.coveredBy(ring)).mapToDouble(faces::area).sum());
    stacks = new Stack[faces.count()];
    overlaps = new double[rings];
    IntStream.range(0, rings)
        .boxed()
        .sorted(Comparator.comparingDouble(ring -> -areas[ring]))
        .forEach(this::lay);
  }

  BitSet covered() {
    BitSet covered = new BitSet();
    for (int face = 0; face < stacks.length; face++) {
      covered.set(face, isCovered(stacks[face]));
    }
    return covered;
  }

  /** The rings that are no holes, those without area included. */
  BitSet shells() {
    return shells;
  }

  /** Whether each hole lies wholly in a shell, and clear of the other holes. */
  boolean holesFit() {
    return holesFit;
  }

  int ringsWithoutArea() {
    return (int) Arrays.stream(areas).filter(area -> area == 0).count();
  }

  private void lay(int ring) {
    int[] covered = faces.coveredBy(ring);
    Map<@Nullable Stack, double[]> under = new HashMap<>();
    Stack last = null;
    double[] sum = null;
    for (int face : covered) {
      if (sum == null || stacks[face] != last) {
        last = stacks[face];
        sum = under.computeIfAbsent(last, none -> new double[1]);
      }
      sum[0] += faces.area(face);
    }
    boolean hole = isHole(ring, under);
    shells.set(ring, !hole);
    holesFit &= !hole || under.keySet().stream().allMatch(RingRoles::isCovered);
    faces.budget.draw((long) Budget.VERTEX * under.size() / 4);
    Map<@Nullable Stack, Stack> raised = new HashMap<>();
    for (Stack larger : under.keySet()) {
      // A hole takes nothing from a shell of its own size.
      double kept = larger == null || exceeds(larger.shellArea, areas[ring]) ? 0 : larger.shellArea;
      raised.put(larger, new Stack(ring, larger, hole ? kept : areas[ring]));
    }
    for (int face : covered) {
      stacks[face] = raised.get(stacks[face]);
    }
  }

  /** The smallest ring that holds this one decides. */
  private boolean isHole(int ring, Map<@Nullable Stack, double[]> under) {
    List<Integer> others = new ArrayList<>();
    under.forEach(
        (top, area) -> {
          for (Stack stack = top; stack != null; stack = stack.larger) {
            faces.budget.draw(2);
            if (overlaps[stack.ring] == 0) {
              others.add(stack.ring);
            }
            overlaps[stack.ring] += area[0];
          }
        });
    double smallest = Double.POSITIVE_INFINITY;
    boolean hole = false;
    for (int other : others) {
      boolean holds =
          shells.get(other)
              ? exceeds(overlaps[other], areas[ring] / 2)
              : !exceeds(areas[ring], overlaps[other]);
      boolean nearer =
          exceeds(smallest, areas[other])
              || (shells.get(other) && !exceeds(areas[other], smallest));
      if (holds && nearer && exceeds(areas[other], areas[ring])) {
        smallest = areas[other];
        hole = shells.get(other);
      }
      overlaps[other] = 0;
    }
    return hole;
  }

  private static boolean isCovered(@Nullable Stack stack) {
    return stack != null && stack.shellArea > 0;
  }

  private static boolean exceeds(double area, double other) {
    return area > other * (1 + SLACK);
  }
}
