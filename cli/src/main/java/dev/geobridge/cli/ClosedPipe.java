package dev.geobridge.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells a reader that has gone, as {@code head} does, from a failure to write such as a full disk.
 */
final class ClosedPipe {
  private static final Set<String> ON_WINDOWS =
      Set.of("The pipe is being closed", "The pipe has been ended");

  private ClosedPipe() {}

  static boolean caused(IOException fault) {
    String message = fault.getMessage();
    return message != null && (ON_WINDOWS.contains(message) || message.equals(systemMessage()));
  }

  /**
   * Java gives no error number, only the system's words in the user's language; so ask for them.
   */
  private static @Nullable String systemMessage() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return null;
    } catch (IOException e) {
      return e.getMessage();
    }
  }
}
