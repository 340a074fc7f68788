package dev.geobridge.codec;

import static dev.geobridge.codec.Fixtures.CODEC;
import static dev.geobridge.codec.Fixtures.POINT;
import static dev.geobridge.codec.Fixtures.geometry;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  private static final GeoJsonObject OBJECT = CODEC.read(POINT);
  private static final String LINE = POINT + "\n";

  @TempDir Path folder;

  /** Writes to the path that it is given, between two lines on its standard output. */
  static final class Child {
    private Child() {}

    public static void main(String[] arguments) throws IOException {
      System.out.println("before");
      CODEC.write(OBJECT, Path.of(arguments[0]));
      System.out.println("after");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void replacedFileKeepsItsAcl() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/setfacl")), "The package acl is missing");
    Path file =
        Files.writeString(
            folder.resolve("shared.geojson"), "old, and longer than the new text will be, by far");
    acl("setfacl", "--set=u::rw,u:12345:rw,g::-,o::-", file);
    String before = acl("getfacl", "-n", file);
    assertThat(before, containsString("mask::rw-"));

    CODEC.write(OBJECT, file);
    assertThat(acl("getfacl", "-n", file), is(before));
    assertThat(Files.readString(file), is(LINE));
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.toList(), is(List.of(file)));
    }
  }

  private static String acl(String program, String option, Path file) throws Exception {
    Process process = new ProcessBuilder(program, option, file.toString()).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor(), is(0));
    return output;
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void standardOutputIsWrittenWhereItStands() throws Exception {
    Path log = Files.writeString(folder.resolve("log"), "old\n");
    Process child =
        Fixtures.smallJvm(Child.class, "/dev/stdout")
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    assertThat(child.waitFor(), is(0));
    assertThat(Files.readString(log), is("old\nbefore\n" + LINE + "after\n"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void descriptorIsAppendedToOnlyIfItIsOpenForWriting() throws IOException {
    Path log = Files.writeString(folder.resolve("log"), "old\n");
    try (InputStream open = Files.newInputStream(log)) {
      assertThrows(AccessDeniedException.class, () -> CODEC.write(OBJECT, descriptorOf(log)));
      assertThat(new String(open.readAllBytes(), UTF_8), is("old\n"));
    }
    try (OutputStream open = Files.newOutputStream(log, StandardOpenOption.APPEND)) {
      CODEC.write(OBJECT, descriptorOf(log));
      open.write('!');
    }
    assertThat(Files.readString(log), is("old\n" + LINE + "!"));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void linkStaysALinkEvenIfItDangles() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("new.json.gz"));
    for (int pass = 0; pass < 2; pass++) {
      CODEC.write(OBJECT, link);
      assertTrue(Files.isSymbolicLink(link));
      try (InputStream in =
          new GZIPInputStream(Files.newInputStream(folder.resolve("new.json.gz")))) {
        assertThat(new String(in.readAllBytes(), UTF_8), is(LINE));
      }
    }
    Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
    assertThrows(FileSystemException.class, () -> CODEC.write(OBJECT, circle));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void replacedFileKeepsItsOwnerGroupAndRights() throws IOException {
    assumeTrue(System.getProperty("user.name").equals("root"), "Only root can give a file away");
    Path file = Files.writeString(folder.resolve("a.json"), "old");
    Files.setAttribute(file, "unix:uid", 4321);
    Files.setAttribute(file, "unix:gid", 8765);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    CODEC.write(OBJECT, file);
    assertThat(Files.readString(file), is(LINE));
    assertThat(Files.readAttributes(file, "unix:uid,gid"), is(Map.of("uid", 4321, "gid", 8765)));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)), is("rw-rw----"));
  }

  @Test
  void entryOfAZipFileIsWrittenAndReplaced() throws IOException {
    Path archive = folder.resolve("a.zip");
    for (String text : List.of(geometry("Point", "[3,4]"), POINT)) {
      try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", "true"))) {
        CODEC.write(CODEC.read(text), zip.getPath("a.json"));
      }
      try (FileSystem zip = FileSystems.newFileSystem(archive);
          Stream<Path> entries = Files.list(zip.getPath("/"))) {
        assertThat(entries.map(Path::toString).toList(), contains("/a.json"));
        assertThat(Files.readString(zip.getPath("a.json")), is(text + "\n"));
      }
    }
  }

  @Test
  void printStreamCannotHideAFailure() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThrows(
        IOException.class, () -> CODEC.write(OBJECT, new PrintStream(closed, false, UTF_8)));
  }

  private static Path descriptorOf(Path file) throws IOException {
    Path real = file.toRealPath();
    try (Stream<Path> descriptors = Files.list(Path.of("/dev/fd"))) {
      return descriptors.filter(link -> leadsTo(link, real)).findAny().orElseThrow();
    }
  }

  private static boolean leadsTo(Path link, Path file) {
    try {
      return Files.readSymbolicLink(link).equals(file);
    } catch (IOException closedSince) {
      return false;
    }
  }
}
