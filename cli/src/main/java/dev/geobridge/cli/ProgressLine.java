package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.geobridge.jts.process.ProgressListener;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Shows how far a run has come, once it has lasted a second. */
final class ProgressLine {
  private static final long FIRST_AFTER = 1_000_000_000;
  private static final long THEN_EVERY = 200_000_000;

  private final Terminal terminal;
  private final LongSupplier nanoClock;
  private long due;

  ProgressLine(Terminal terminal) {
    this(terminal, System::nanoTime);
  }

  ProgressLine(Terminal terminal, LongSupplier nanoClock) {
    this.terminal = terminal;
    this.nanoClock = nanoClock;
    due = nanoClock.getAsLong() + FIRST_AFTER;
  }

  ProgressListener of(String file) {
    return of(file, 1, 1);
  }

  /** The listener for one of several files, which count from 1. */
  ProgressListener of(String file, int number, int files) {
    String which = files == 1 ? "" : "file " + number + " of " + files + ": ";
    return (features, bytes) -> {
      long now = nanoClock.getAsLong();
      if (now - due >= 0) {
        due = now + THEN_EVERY;
        terminal.showStatus(() -> which + describe(file, features, bytes));
      }
    };
  }

  private static String describe(String file, long features, long bytes) {
    long size = textSize(file);
    return (size == 0 ? "" : Math.min(100, 100 * bytes / size) + "%, ")
        + String.format(Locale.ROOT, "%,d features, %,d MB", features, bytes / 1_000_000);
  }

  /**
   * Progress counts the text as UTF-8, so its size is unknown, or 0, for gzip, UTF-16 and a pipe.
   */
  private static long textSize(String file) {
    Path path = Path.of(file);
    // Where /dev/stdin is a copy of the descriptor, reading it here would take bytes from the run.
    if (file.equals(ReadOptions.STANDARD_STREAM)
        || path.startsWith("/dev")
        || !Files.isRegularFile(path)) {
      return 0;
    }
    try (InputStream in = Files.newInputStream(path)) {
      String head = new String(in.readNBytes(4), ISO_8859_1);
      return head.startsWith("\u001f\u008b") || head.contains("\0") ? 0 : Files.size(path);
    } catch (IOException e) {
      return 0;
    }
  }
}
