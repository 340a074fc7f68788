package dev.geobridge.internal.io;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.regex.Pattern;

/** Finds out what a path leads to, and so how it must be written. */
final class OutputPath {
  private static final int MOST_LINKS = 40;
  private static final Pattern DESCRIPTORS = Pattern.compile("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");

  private OutputPath() {}

  static Target open(Path named) throws IOException {
    // Link by link, since a link may dangle, and a descriptor looks like a link to its file.
    Path path = named.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      if (isDescriptor(path)) {
        return descriptor(path, named);
      }
      if (!Files.isSymbolicLink(path)) {
        boolean pipeOrDevice = Files.exists(path) && !Files.isRegularFile(path);
        return pipeOrDevice
            ? Target.owning(Files.newOutputStream(named))
            : new AtomicFile(path, named);
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new FileSystemException(named.toString(), null, "its links lead in a circle");
  }

  private static boolean isDescriptor(Path path) throws IOException {
    Path folder = path.getParent();
    return folder != null
        && path.getFileSystem().equals(FileSystems.getDefault())
        && folder.endsWith("fd")
        && Files.isDirectory(folder)
        && DESCRIPTORS.matcher(folder.toRealPath().toString()).matches();
  }

  /** Whoever opened the descriptor has chosen whether its file starts empty. */
  private static Target descriptor(Path path, Path named) throws IOException {
    if (!Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS)
        .contains(PosixFilePermission.OWNER_WRITE)) {
      throw new AccessDeniedException(named.toString(), null, "it is not open for writing");
    }
    boolean standard = path.endsWith("1") || path.endsWith("2");
    if (standard && Files.isSameFile(requireNonNull(path.getParent()), Path.of("/dev/fd"))) {
      // Opened anew, it would not move on the position that it shares with the shell.
      return Target.borrowing(
          new FileOutputStream(path.endsWith("1") ? FileDescriptor.out : FileDescriptor.err));
    }
    return Target.owning(Files.newOutputStream(path, StandardOpenOption.APPEND));
  }
}
