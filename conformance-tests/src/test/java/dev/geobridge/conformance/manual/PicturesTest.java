package dev.geobridge.conformance.manual;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.process.Normalizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The pictures in the manual are the normalizer's real output. {@code -Dgeobridge.redraw} redraws
 * them.
 */
class PicturesTest {
  private static final int PANEL_WIDTH = 380;
  private static final int PANEL_HEIGHT = 200;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cut    | 6 | -180 | -90  | 360 | [[[130,-40],[-120,-30],[-140,50],[140,40],[130,-40]],[[160,-10],[160,20],[-155,20],[-155,-10],[160,-10]]]
          cap    | 6 | -180 | -90  | 360 | [[[0,-60],[70,-40],[140,-55],[-150,-35],[-70,-50],[0,-60]]]
          repair | 6 | -2   | -0.5 | 14  | [[[0,0],[10,0],[4,6],[6,6],[0,0]]]
          round  | 0 | -1   | -0.5 | 12  | [[[0,0],[10,1],[10,5],[4,0.44],[0,5],[0,0]]]
          """)
  void pictureShowsWhatTheNormalizerGives(
      String name, int decimals, double west, double south, double width, String rings)
      throws IOException {
    Geometry before =
        JtsBridge.standard().read("{\"type\":\"Polygon\",\"coordinates\":" + rings + "}");
    Geometry after =
        Normalizer.standard()
            .withAntimeridian(Antimeridian.SHORTEST)
            .withRepair()
            .withDecimals(decimals)
            .normalize(before);
    Envelope view = new Envelope(west, west + width, south, south + width / 2);
    String svg =
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + 2 * PANEL_WIDTH
            + "\" height=\""
            + (PANEL_HEIGHT + 20)
            + "\" font-family=\"sans-serif\" font-size=\"13\">\n"
            + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
            + panel("Before", before, view, 0)
            + panel("After", after, view, PANEL_WIDTH)
            + "</svg>\n";
    Path file = Path.of(System.getProperty("geobridge.root"), "docs/pictures", name + ".svg");
    if (Boolean.getBoolean("geobridge.redraw")) {
      Files.writeString(file, svg);
    }
    assertThat(after.isValid(), is(true));
    assertThat(Files.readString(file), is(svg));
  }

  private static String panel(String title, Geometry shape, Envelope view, int left) {
    double scale = (PANEL_WIDTH - 20) / view.getWidth();
    StringBuilder path = new StringBuilder();
    Geometry rings = shape.getBoundary();
    for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
      path.append('M');
      for (Coordinate vertex : rings.getGeometryN(ring).getCoordinates()) {
        path.append(
            String.format(
                Locale.ROOT,
                " %.1f,%.1f",
                (vertex.x - view.getMinX()) * scale,
                (view.getMaxY() - vertex.y) * scale));
      }
    }
    return String.format(
        Locale.ROOT,
        """
        <g transform="translate(%d 30)">
        <text y="-10">%s: %s, %s, area %.1f</text>
        <rect width="360" height="180" fill="#f6f7f9" stroke="#b8c0cb"/>
        <path d="%s" fill="#c9dcf2" fill-rule="evenodd" stroke="#2f6098"/>
        </g>
        """,
        left + 10,
        title,
        shape.getGeometryType(),
        shape.isValid() ? "valid" : "invalid",
        shape.getArea(),
        path);
  }
}
