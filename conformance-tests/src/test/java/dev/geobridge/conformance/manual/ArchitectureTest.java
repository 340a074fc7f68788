package dev.geobridge.conformance.manual;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What docs/architecture.md promises. */
class ArchitectureTest {
  private static final String CORE = "dev.geobridge.internal.";
  private static final String BRIDGE = "dev.geobridge.jts.internal.";
  private static final JavaClasses CLASSES =
      new ClassFileImporter().importPackages("dev.geobridge");

  @Test
  void packagesHaveNoImportCycles() {
    slices().matching("dev.geobridge.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void conformanceTestsAndProj4jUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.geobridge.conformance..", "dev.geobridge.proj4j")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.geobridge..internal..")
        .check(CLASSES);
  }

  @Test
  void jacksonModulesSeeOnlyTheInternalPackagesThatAreExportedToThem() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.geobridge.jackson", "dev.geobridge.jackson2")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.geobridge..internal..")
                .and(
                    resideOutsideOfPackages(
                        "dev.geobridge.internal.host", "dev.geobridge.internal.spi")))
        .check(CLASSES);
  }

  @Test
  void bridgeSeesOneInternalPackageOfCore() {
    noClasses()
        .that()
        .resideInAPackage("dev.geobridge.jts..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.geobridge.internal..")
                .and(resideOutsideOfPackages("dev.geobridge.internal.spi")))
        .check(CLASSES);
  }

  @Test
  void pageListsEveryInternalPackage() throws IOException {
    assertThat(internalPackages(CORE), is(Set.copyOf(listed(CORE))));
    assertThat(internalPackages(BRIDGE), is(Set.copyOf(listed(BRIDGE))));
  }

  @Test
  void packagesOfTheBridgeUseOnlyThoseListedAboveThem() throws IOException {
    List<String> layers = listed(BRIDGE);
    for (int i = 0; i + 1 < layers.size(); i++) {
      String[] below =
          layers.stream().skip(i + 1).map(name -> BRIDGE + name).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(BRIDGE + layers.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(below)
          .check(CLASSES);
    }
  }

  @Test
  void checksAndStepsNeitherReadNorWriteText() {
    noClasses()
        .that()
        .resideInAnyPackage(BRIDGE + "check", BRIDGE + "normalize")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "dev.geobridge.(codec\\..*|internal.spi.(RecordInput|RecordOutput|InputRecord))")
        .check(CLASSES);
  }

  private static Set<String> internalPackages(String prefix) {
    return CLASSES.stream()
        .map(type -> type.getPackageName())
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .collect(Collectors.toSet());
  }

  /** The packages in the first column of the table whose heading has this prefix. */
  private static List<String> listed(String prefix) throws IOException {
    return Files.readAllLines(Path.of(System.getProperty("geobridge.root"), "docs/architecture.md"))
        .stream()
        .dropWhile(line -> !line.contains("`" + prefix + "`"))
        .skip(2)
        .takeWhile(line -> !line.isEmpty())
        .flatMap(
            line ->
                Pattern.compile("`(\\w+)`")
                    .matcher(line.substring(0, line.indexOf('|', 1)))
                    .results())
        .map(name -> name.group(1))
        .toList();
  }
}
