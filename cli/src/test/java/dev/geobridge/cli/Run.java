package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;

/** One run of the command, in this process. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("geobridge.root"));
  static final String SAMPLE = ROOT.resolve("samples/islands.geojson").toString();

  /** Runs with this standard input, in which an apostrophe stands for a double quote. */
  static Run of(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.replace('\'', '"').getBytes(UTF_8));
    int status = Main.run(new Terminal(in, out, err, () -> false), args);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The output without its last line feed, with apostrophes for double quotes. */
  String text() {
    return out.stripTrailing().replace('"', '\'');
  }
}
