package dev.geobridge.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Writes a hidden file beside the target, and moves it into place when it is complete. */
final class AtomicFile implements Target {
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  private final Path target;
  private final Path temporary;
  private final boolean replaces;
  private final FileChannel channel;
  private final OutputStream stream;

  AtomicFile(Path path) throws IOException {
    replaces = Files.exists(path);
    target = replaces ? path.toRealPath() : path.toAbsolutePath(); // A link stays a link.
    if (replaces && !Files.isWritable(target)) {
      throw new AccessDeniedException(path.toString());
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    temporary = target.resolveSibling(".geobridge-" + unique + ".tmp");
    channel = create(temporary, path);
    UNFINISHED.add(temporary);
    try {
      copyPermissions();
      OutputStream plain = Channels.newOutputStream(channel);
      stream = path.toString().endsWith(".gz") ? new GZIPOutputStream(plain, 16 * 1024) : plain;
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  static void discardUnfinished() {
    UNFINISHED.forEach(temporary -> temporary.toFile().delete());
  }

  @Override
  public OutputStream stream() {
    return stream;
  }

  @Override
  public void commit() throws IOException {
    if (stream instanceof GZIPOutputStream gzip) {
      gzip.finish();
    }
    if (replaces) {
      channel.force(false); // Otherwise a power cut could take both the old file and the new.
    }
    stream.close();
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      UNFINISHED.remove(temporary);
      Files.deleteIfExists(temporary);
    }
  }

  /** Failures name the file that the caller asked for, not ours. */
  private static FileChannel create(Path temporary, Path named) throws IOException {
    try {
      return FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (NoSuchFileException e) {
      throw new NoSuchFileException(named.toString(), null, "its folder does not exist");
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(named.toString(), null, "its folder is not writable");
    }
  }

  private void copyPermissions() throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (replaces && old != null) {
      Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
    }
  }
}
