package dev.geobridge.cli;

import dev.geobridge.jts.process.ProgressListener;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Shows how far a run has come, once it has lasted a second. */
final class ProgressLine {
  private static final long FIRST_AFTER = 1_000_000_000;
  private static final long THEN_EVERY = 200_000_000;

  private final Terminal terminal;
  private final LongSupplier nanoClock;
  private long due;

  ProgressLine(Terminal terminal, LongSupplier nanoClock) {
    this.terminal = terminal;
    this.nanoClock = nanoClock;
    due = nanoClock.getAsLong() + FIRST_AFTER;
  }

  static ProgressListener on(Terminal terminal) {
    return new ProgressLine(terminal, System::nanoTime)::update;
  }

  void update(long features, long bytes) {
    long now = nanoClock.getAsLong();
    if (now - due >= 0) {
      due = now + THEN_EVERY;
      terminal.showStatus(
          String.format(Locale.ROOT, "%,d features, %,d MB", features, bytes / 1_000_000));
    }
  }
}
