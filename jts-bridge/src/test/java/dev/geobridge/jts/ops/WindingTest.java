package dev.geobridge.jts.ops;

import static dev.geobridge.jts.Shapes.polygon;
import static dev.geobridge.jts.Shapes.star;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.sameInstance;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

class WindingTest {
  private static final Winding CCW = Winding.COUNTERCLOCKWISE;

  @Test
  void tinyRingFarFromTheOriginIsJudgedRightly() {
    Geometry tiny = polygon("[[[150,65],[150.0000001,65],[150,65.0000001],[150,65]]]");
    assertThat(CCW.apply(tiny), sameInstance(tiny));
    assertThat(CCW.apply(tiny.reverse()), is(tiny));
  }

  @Test
  void ringWithASpikeAtItsTopIsWoundOnce() {
    Geometry spiked = polygon("[[[0,0],[4,0],[4,4],[2,4],[2,9],[2,4],[0,4],[0,0]]]");
    assertThat(CCW.apply(spiked), sameInstance(spiked));
    assertThat(CCW.apply(spiked.reverse()), is(spiked));
  }

  @Test
  void ringOfNoAreaIsLeftAlone() {
    Geometry flat = polygon("[[[0,0],[1,1],[3,3],[0,0]]]");
    assertThat(CCW.apply(flat), sameInstance(flat));
    assertThat(Winding.CLOCKWISE.apply(flat), sameInstance(flat));
  }

  @Property(seed = "7946", tries = 200)
  void windingTwiceEqualsWindingOnce(@ForAll long seed) {
    Polygon once = CCW.apply(star(new Random(seed)));
    assertThat(CCW.apply(once), sameInstance(once));
    // JTS's signed area is positive for clockwise.
    assertThat(Area.ofRingSigned(once.getExteriorRing().getCoordinates()), lessThan(0.0));
    for (int i = 0; i < once.getNumInteriorRing(); i++) {
      assertThat(Area.ofRingSigned(once.getInteriorRingN(i).getCoordinates()), greaterThan(0.0));
    }
  }
}
