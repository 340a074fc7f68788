package dev.geobridge.internal.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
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

  /** The target is where the links of the named path end. Failures give the named one. */
  AtomicFile(Path target, Path named) throws IOException {
    this.target = target;
    replaces = Files.exists(target);
    if (replaces && !Files.isWritable(target)) {
      throw new AccessDeniedException(named.toString());
    }
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    PosixFileAttributes old = replaces && view != null ? view.readAttributes() : null;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    temporary = target.resolveSibling(".geobridge-" + unique + ".tmp");
    channel = old == null ? create(temporary, named) : create(temporary, named, ownerOnly());
    UNFINISHED.add(temporary);
    try {
      if (old != null) {
        copyAccess(old);
      }
      OutputStream plain = Channels.newOutputStream(channel);
      boolean gzip = named.toString().endsWith(".gz") || target.toString().endsWith(".gz");
      stream = gzip ? new GZIPOutputStream(plain, 16 * 1024) : plain;
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  static void discardUnfinished() {
    for (Path temporary : UNFINISHED) {
      try {
        Files.deleteIfExists(temporary);
      } catch (IOException | IllegalStateException e) {
        // The process is ending, and the others should still go.
      }
    }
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
      channel.force(true); // Otherwise a power cut could take both the old file and the new.
    }
    stream.close();
    Files.move(
        temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    if (replaces) {
      syncFolder();
    }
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

  private static FileChannel create(Path temporary, Path named, FileAttribute<?>... attributes)
      throws IOException {
    try {
      return FileChannel.open(
          temporary, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), attributes);
    } catch (NoSuchFileException e) {
      throw new NoSuchFileException(named.toString(), null, "its folder does not exist");
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(named.toString(), null, "its folder is not writable");
    }
  }

  /** Nobody else may open the new file before it has the access rights of the old one. */
  private static FileAttribute<?> ownerOnly() {
    return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));
  }

  private void copyAccess(PosixFileAttributes old) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    String rights = PosixFilePermissions.toString(old.permissions());
    try {
      view.setGroup(old.group());
    } catch (FileSystemException notAMember) {
      // Our own group gets only what everyone had.
      rights = rights.substring(0, 3) + rights.substring(6).repeat(2);
    }
    view.setPermissions(PosixFilePermissions.fromString(rights));
    try {
      view.setOwner(old.owner());
    } catch (FileSystemException notPrivileged) {
      // Only an administrator can give a file away.
    }
  }

  private void syncFolder() {
    try (FileChannel folder = FileChannel.open(requireNonNull(target.getParent()))) {
      folder.force(true);
    } catch (IOException | UnsupportedOperationException e) {
      // Windows and archives cannot sync a folder, and the file is whole either way.
    }
  }
}
