package dev.geobridge.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The files that the arguments name. A folder stands for the GeoJSON files in it, at any depth. */
final class InputFiles {
  private final List<String> names = new ArrayList<>();
  private final List<IOException> failures = new ArrayList<>();
  private final Set<Path> folders = new HashSet<>();
  private int passedOver;

  InputFiles(List<String> arguments) {
    for (String argument : arguments) {
      if (isFolder(argument)) {
        addFolder(Path.of(argument));
      } else {
        names.add(argument);
      }
    }
  }

  List<String> names() {
    return names;
  }

  /** Why folders gave no files. */
  List<IOException> failures() {
    return failures;
  }

  /** How many files in the folders have names that do not suggest GeoJSON. */
  int passedOver() {
    return passedOver;
  }

  /** Whether the arguments were anything but one file. */
  boolean areSeveral() {
    return names.size() > 1 || !folders.isEmpty();
  }

  /** An empty argument, as from an unset variable, would be the working folder to Java. */
  private static boolean isFolder(String argument) {
    return !argument.isEmpty()
        && !argument.equals(ReadOptions.STANDARD_STREAM)
        && Files.isDirectory(Path.of(argument));
  }

  private void addFolder(Path folder) {
    if (!search(folder)) {
      failures.add(
          new FileSystemException(
              folder.toString(),
              null,
              "this folder has no file whose name ends in .geojson, .json or the like"));
    }
  }

  /** False if nothing comes of the folder, not even a failure. Links lead to each folder once. */
  private boolean search(Path folder) {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(folder)) {
      if (!folders.add(folder.toRealPath())) {
        return true;
      }
      entries =
          listed.filter(entry -> !entry.getFileName().toString().startsWith(".")).sorted().toList();
    } catch (IOException e) {
      failures.add(e);
      return true;
    }
    boolean found = false;
    for (Path entry : entries) {
      if (Files.isDirectory(entry)) {
        found |= search(entry);
      } else if (FileNames.container(entry.getFileName().toString()) != null
          && !isPipeOrDevice(entry)) {
        names.add(entry.toString());
        found = true;
      } else {
        passedOver++;
      }
    }
    return found;
  }

  private static boolean isPipeOrDevice(Path entry) {
    return Files.exists(entry) && !Files.isRegularFile(entry);
  }
}
