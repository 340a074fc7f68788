package dev.geobridge.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralFilesTest {
  private static final String SOUND = "{'type':'Feature','properties':{},'geometry':null}";
  private static final String CLOCKWISE =
      "{'type':'Polygon','coordinates':[[[0,0],[0,9],[9,9],[0,0]]]}";
  private static final String FAULTY = "{'type':'Point','coordinates':[17]}";

  @TempDir Path folder;

  @Test
  void folderIsSearchedInOrderAndSummedUp() throws IOException {
    write("b/deep/three.NDJSON", SOUND + "\n" + SOUND);
    write("a.geojson", CLOCKWISE);
    write("c.json", FAULTY);
    write("README.md", "text");
    write(".git/config.json", "hidden");
    Files.createSymbolicLink(folder.resolve("b/loop"), folder);
    Run run = validate();
    assertThat(
        run.out()
            .lines()
            .filter(line -> line.contains("valid"))
            .map(line -> line.replace(folder + "/", ""))
            .toList(),
        contains(
            startsWith("a.geojson: valid"),
            startsWith("b/deep/three.NDJSON: valid"),
            startsWith("c.json: invalid"),
            is(
                "3 files: 2 valid, 1 invalid; 2 features, 1 error, 1 warning; 1 other file not checked")));
    assertThat(run.status(), is(1));
    assertThat(validate("--format", "html").out(), containsString("3 files: 2 valid, 1 invalid"));
    assertThat(
        validate("--format", "json").out().lines().toList(),
        contains(startsWith("{\"file\""), startsWith("{\"file\""), startsWith("{\"file\"")));
  }

  @Test
  void folderWithoutGeoJsonIsNotCalledValid() throws IOException {
    write("places.shp", "");
    assertThat(validate().status(), is(2));
    assertThat(validate().err(), containsString("this folder has no file"));
  }

  @Test
  void unreadableFileCountsInTheTotal() throws IOException {
    write("a.geojson", SOUND);
    Files.createSymbolicLink(folder.resolve("b.geojson"), folder.resolve("gone"));
    assertThat(validate().out(), containsString("2 files: 1 valid, 0 invalid, 1 unreadable;"));
    assertThat(validate().status(), is(2));
  }

  @Test
  void reportNeverReplacesAFileOfTheFolder() throws IOException {
    Path file = write("a.geojson", SOUND);
    assertThat(validate("-o", file.toString()).status(), is(2));
    assertThat(Files.readString(file), containsString("Feature"));
  }

  @Test
  void quietPrintsOnlyWhatFails() throws IOException {
    write("a.geojson", CLOCKWISE);
    write("b.geojson", SOUND);
    assertThat(validate("--quiet"), is(new Run(0, "", "")));
    assertThat(
        validate("-q", "--fail-on", "warning").out(),
        allOf(containsString("warning winding"), not(containsString("b.geojson"))));
    write("c.geojson", FAULTY);
    assertThat(
        validate("-q").out(),
        allOf(
            containsString("error bad-position"),
            containsString("3 files"),
            not(containsString("a.geojson"))));
    assertThat(validate("-q").status(), is(1));
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text.replace('\'', '"'));
  }

  private Run validate(String... options) {
    return Run.of(
        "",
        Stream.concat(Stream.of("validate", folder.toString()), Stream.of(options))
            .toArray(String[]::new));
  }
}
