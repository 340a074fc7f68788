package dev.geobridge.internal.io;

import static java.util.Objects.requireNonNull;

import dev.geobridge.internal.json.Utf8;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where text comes from. A file or an array can be read twice; a stream cannot. */
public sealed interface Source {
  /** The raw bytes from the start. Closing them closes only what this library opened or owns. */
  InputStream open() throws IOException;

  /** The last raw bytes, or null if the source cannot be read twice. */
  default byte @Nullable [] tail(int length) throws IOException {
    return null;
  }

  /**
   * Whether the bytes were made here from characters, and so are UTF-8 whatever the settings say.
   */
  default boolean isText() {
    return false;
  }

  static Source of(String text) {
    return new Bytes(Utf8.encodeJson(text), true);
  }

  static Source of(byte[] bytes) {
    return new Bytes(bytes, false);
  }

  static Source of(Path path) {
    return new File(path);
  }

  /** A stream that is closed with its reader. */
  static Source owning(InputStream stream) {
    return new OnePass(requireNonNull(stream), false, true);
  }

  static Source owning(Reader reader) {
    return new OnePass(new Transcoder.FromReader(reader), true, true);
  }

  /** A stream that stays open for its owner. */
  static Source borrowing(InputStream stream) {
    return new OnePass(requireNonNull(stream), false, false);
  }

  static Source borrowing(Reader reader) {
    return new OnePass(new Transcoder.FromReader(reader), true, false);
  }

  /** An array in memory. */
  @SuppressWarnings("ArrayRecordComponent")
  record Bytes(byte[] bytes, boolean isText) implements Source {
    @Override
    public InputStream open() {
      return new ByteArrayInputStream(bytes);
    }

    @Override
    public byte[] tail(int length) {
      return Arrays.copyOfRange(bytes, Math.max(0, bytes.length - length), bytes.length);
    }
  }

  /** A path, which may name a pipe or a device. */
  record File(Path path) implements Source {
    @Override
    public InputStream open() throws IOException {
      if (Files.isDirectory(path)) {
        throw new FileSystemException(path.toString(), null, "Is a directory");
      }
      return Files.newInputStream(path);
    }

    @Override
    public byte @Nullable [] tail(int length) throws IOException {
      if (!Files.isRegularFile(path)) {
        return null;
      }
      try (InputStream in = open()) {
        in.skipNBytes(Math.max(0, Files.size(path) - length));
        return in.readNBytes(length);
      }
    }
  }

  /** A stream. */
  record OnePass(InputStream stream, boolean isText, boolean owned) implements Source {
    @Override
    public InputStream open() {
      return owned
          ? stream
          : new FilterInputStream(stream) {
            @Override
            public void close() {}
          };
    }
  }
}
