package dev.geobridge.conformance.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import java.io.IOException;
import java.util.Arrays;

/** GDAL's programs, from the path. */
final class Gdal {
  static final String SWITCH = "geobridge.gdal";
  static final String WITHOUT =
      "no GDAL: set -Dgeobridge.gdal=true with ogr2ogr and ogrinfo on the path";

  private Gdal() {}

  /** The output of a run that must succeed without complaint. */
  static String run(Object... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(output, process.waitFor(), is(0));
    assertThat(output, allOf(not(containsString("ERROR")), not(containsString("Warning"))));
    return output;
  }
}
