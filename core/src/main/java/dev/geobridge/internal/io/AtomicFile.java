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
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Writes a hidden file beside the target, and moves it into place when it is complete. */
final class AtomicFile implements Target {
  /** The newest comes first, and so a file before its folder. */
  private static final Deque<Path> UNFINISHED = new ConcurrentLinkedDeque<>();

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
    UNFINISHED.addFirst(temporary);
    try {
      if (old != null) {
        createLike(old);
      }
      channel =
          FileChannel.open(
              temporary,
              old == null ? StandardOpenOption.CREATE_NEW : StandardOpenOption.WRITE,
              StandardOpenOption.WRITE);
    } catch (IOException | RuntimeException e) {
      discard(temporary);
      if (e instanceof NoSuchFileException) {
        throw new NoSuchFileException(named.toString(), null, "its folder does not exist");
      } else if (e instanceof AccessDeniedException) {
        throw new AccessDeniedException(named.toString(), null, "its folder is not writable");
      }
      throw e;
    }
    try {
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
      discard(temporary);
    }
  }

  private static void discard(Path path) throws IOException {
    UNFINISHED.remove(path);
    if (Files.exists(path)) {
      Files.delete(path);
    }
  }

  /**
   * Makes the empty file with the old one's access rights, in a folder that nobody else can enter.
   * Copying is the JDK's only way to keep an ACL, without which the group would get the rights of
   * the ACL's mask.
   */
  private void createLike(PosixFileAttributes old) throws IOException {
    Path folder = temporary.resolveSibling(temporary.getFileName() + ".d");
    Path copy = folder.resolve("copy");
    UNFINISHED.addFirst(folder);
    UNFINISHED.addFirst(copy);
    try {
      Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      boolean copied = true;
      try {
        Files.copy(target, copy, StandardCopyOption.COPY_ATTRIBUTES);
      } catch (IOException unreadableOrNoRoom) {
        copied = false;
      }
      Files.write(copy, new byte[0]);
      copyAccess(old, copy, copied);
      Files.move(copy, temporary);
    } finally {
      discard(copy);
      discard(folder);
    }
  }

  private static void copyAccess(PosixFileAttributes old, Path file, boolean hasOldAcl)
      throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    String rights = PosixFilePermissions.toString(old.permissions());
    boolean sameGroup = true;
    try {
      view.setGroup(old.group());
    } catch (FileSystemException notAMember) {
      sameGroup = false;
    }
    if (!sameGroup || !hasOldAcl) {
      // The group gets only what everyone had.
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
