package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.shape.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;

/** Finds which of some valid areas overlap or share an edge. An area is its rings, shell first. */
final class AreaClashes {
  /**
   * An area's clash with an earlier one.
   *
   * @param nested whether one lies in the other, as opposed to their boundaries crossing
   */
  record Clash(int area, int earlier, Coordinate place, boolean nested) {}

  private record Entry(int area, IndexedRing ring, boolean isShell) {}

  private final List<List<IndexedRing>> areas;
  private final List<Entry> entries = new ArrayList<>();
  private final BoxTree tree;
  private final List<Clash> clashes = new ArrayList<>();
  private int touches;

  AreaClashes(List<List<IndexedRing>> areas, Budget budget) {
    this.areas = areas;
    for (int area = 0; area < areas.size(); area++) {
      List<IndexedRing> rings = areas.get(area);
      for (int i = 0; i < rings.size(); i++) {
        entries.add(new Entry(area, rings.get(i), i == 0));
      }
    }
    tree = BoxTree.of(entries, entry -> entry.ring().bounds(), budget);
    for (int area = 1; area < areas.size(); area++) {
      judge(area);
    }
  }

  /** One clash for each area that has any, in order. */
  List<Clash> clashes() {
    return clashes;
  }

  /** How many pairs of rings touch, where one that touches more than once counts twice. */
  int touches() {
    return touches;
  }

  private void judge(int area) {
    // An area lies in another if an odd number of that one's rings hold its shell.
    Set<Integer> around = new TreeSet<>();
    Set<Integer> within = new TreeSet<>();
    List<IndexedRing> rings = areas.get(area);
    for (int i = 0; i < rings.size(); i++) {
      IndexedRing ring = rings.get(i);
      boolean isShell = i == 0;
      boolean clashed =
          tree.search(
              ring.bounds(),
              index -> {
                Entry other = entries.get(index);
                if (other.area() >= area) {
                  return false;
                }
                RingPair pair = new RingPair(other.ring(), ring);
                if (pair.crossing() != null) {
                  return clashes.add(new Clash(area, other.area(), pair.crossing(), false));
                }
                touches += pair.secondTouch() != null ? 2 : pair.touches() ? 1 : 0;
                toggle(around, other.area(), isShell && pair.firstHoldsSecond());
                toggle(within, other.area(), other.isShell() && pair.secondHoldsFirst());
                // Nothing can take the shell out of an area that has no holes.
                return around.contains(other.area())
                    && areas.get(other.area()).size() == 1
                    && clashes.add(new Clash(area, other.area(), ring.vertex(0), true));
              });
      if (clashed) {
        return;
      }
    }
    if (!around.isEmpty()) {
      clashes.add(new Clash(area, around.iterator().next(), rings.get(0).vertex(0), true));
    } else if (!within.isEmpty()) {
      int inner = within.iterator().next();
      clashes.add(new Clash(area, inner, areas.get(inner).get(0).vertex(0), true));
    }
  }

  private static void toggle(Set<Integer> areas, int area, boolean wanted) {
    if (wanted && !areas.remove(area)) {
      areas.add(area);
    }
  }
}
