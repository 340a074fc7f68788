package dev.geobridge.internal.io;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/** Where text goes. Closing without {@link #commit()} leaves a file as it was. */
public interface Target extends Closeable {
  OutputStream stream();

  /** Makes what was written final. */
  void commit() throws IOException;

  /**
   * A file that is replaced whole or not at all, and compressed if its name ends in {@code .gz}; or
   * a pipe, device or descriptor, which is written to as it is.
   */
  static Target of(Path path) throws IOException {
    return OutputPath.open(path);
  }

  /** Removes the temporary files of all open targets, for a process that is being stopped. */
  static void discardUnfinished() {
    AtomicFile.discardUnfinished();
  }

  static Target owning(OutputStream stream) {
    return new Direct(requireNonNull(stream), true);
  }

  static Target borrowing(OutputStream stream) {
    return new Direct(requireNonNull(stream), false);
  }

  /** A stream, which cannot take anything back. */
  record Direct(OutputStream stream, boolean owned) implements Target {
    @Override
    public void commit() throws IOException {
      stream.flush();
      if (stream instanceof PrintStream printer && printer.checkError()) {
        throw new IOException("The output could not be written");
      }
    }

    @Override
    public void close() throws IOException {
      if (owned) {
        stream.close();
      } else {
        stream.flush();
      }
    }
  }
}
