package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.geobridge.jts.process.ProgressListener;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgressLineTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private long now;

  @Test
  void showsAfterASecondWithAPercentageOfAPlainFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.geojson"), " ".repeat(8_000_000));
    ProgressListener listener = line(true).of(file.toString(), 2, 5);
    listener.onProgress(1, 100);
    assertThat(err.size(), is(0));
    assertThat(shownLater(listener), is("file 2 of 5: 75%, 12,345 features, 6 MB"));
  }

  @Test
  void hasNoPercentageWhereTheSizeOfTheTextIsUnknown() throws IOException {
    Path gzip = folder.resolve("packed.geojson");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzip))) {
      out.write(new byte[100]);
    }
    Path wide = Files.writeString(folder.resolve("wide.geojson"), "{}", UTF_16);
    for (String file : List.of("-", gzip.toString(), wide.toString())) {
      assertThat(shownLater(line(true).of(file)), is("12,345 features, 6 MB"));
    }
  }

  @Test
  void neverShowsInAPipe() {
    assertThat(shownLater(line(false).of("-")), is(""));
  }

  private ProgressLine line(boolean screen) {
    return new ProgressLine(
        new Terminal(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, () -> screen),
        () -> now);
  }

  private String shownLater(ProgressListener listener) {
    err.reset();
    now += 1_500_000_000;
    listener.onProgress(12_345, 6_000_000);
    return err.toString(UTF_8).replace("\r\033[K", "");
  }
}
