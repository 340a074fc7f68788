package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.geobridge.internal.message.Quoting;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The three standard streams. Messages are UTF-8 whatever the locale, and stay plain text. */
final class Terminal {
  private static final String CLEAR_LINE = "\r\033[K";

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final BooleanSupplier errorIsScreen;
  private boolean showsStatus;

  Terminal(InputStream in, OutputStream out, OutputStream err, BooleanSupplier errorIsScreen) {
    this.in = in;
    this.err = new PrintStream(err, true, UTF_8);
    this.errorIsScreen = errorIsScreen;
    this.out =
        new FilterOutputStream(out) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            clearStatus();
            out.write(bytes, offset, length);
          }
        };
  }

  /** Java cannot ask about standard error, so the launcher says; or, on Linux, the kernel does. */
  static boolean errorIsScreen() {
    try {
      return Boolean.getBoolean("geobridge.terminal")
          || Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
              .toString()
              .matches("/dev/(pts/|tty).*");
    } catch (IOException e) {
      return false;
    }
  }

  InputStream in() {
    return in;
  }

  OutputStream out() {
    return out;
  }

  /** Writes a line of the result. */
  void print(String line) {
    try {
      out.write((line + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a line of a message. */
  void say(String line) {
    clearStatus();
    err.print(Quoting.printable(line) + "\n");
  }

  void complain(String message) {
    say("geobridge: " + message);
  }

  /** Offers advice, if there is any. */
  void hint(@Nullable String advice) {
    if (advice != null) {
      say("hint: " + advice);
    }
  }

  /** Shows a line on a screen until something else is written. In a pipe it shows nothing. */
  void showStatus(Supplier<String> status) {
    if (errorIsScreen.getAsBoolean()) {
      err.print(CLEAR_LINE + status.get());
      showsStatus = true;
    }
  }

  void clearStatus() {
    if (showsStatus) {
      err.print(CLEAR_LINE);
      showsStatus = false;
    }
  }
}
