package dev.geobridge.proj4j;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * A resource with a line {@code <code> text} for each system. It is read on first use and searched
 * as text, which takes less time than parsing it would, since a process needs few codes.
 */
final class CodeFile {
  private final Class<?> neighbour;
  private final String path;
  private @Nullable String text;

  CodeFile(Class<?> neighbour, String path) {
    this.neighbour = neighbour;
    this.path = path;
  }

  /** The rest of the code's line, or null. */
  synchronized @Nullable String find(int code) {
    if (text == null) {
      text = read();
    }
    String key = "\n<" + code + "> ";
    int start = text.indexOf(key);
    return start < 0
        ? null
        : text.substring(start + key.length(), text.indexOf('\n', start + 1)).strip();
  }

  private String read() {
    try (InputStream in = neighbour.getClassLoader().getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalArgumentException("the resource " + path + " is not on the class path");
      }
      return new String(in.readAllBytes(), ISO_8859_1) + "\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
