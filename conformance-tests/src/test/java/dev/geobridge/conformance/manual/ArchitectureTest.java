package dev.geobridge.conformance.manual;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.ENUMS;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.INTERFACES;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.in;
import static org.hamcrest.Matchers.is;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.geobridge.finding.Finding;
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
  private static final Path PAGE =
      Path.of(System.getProperty("geobridge.root"), "docs/architecture.md");
  private static final JavaClasses CLASSES =
      new ClassFileImporter().importPackages("dev.geobridge");

  @Test
  void packagesHaveNoImportCyclesButThroughPublicEnumsAndInterfaces() {
    slices()
        .matching("dev.geobridge.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            resideInAPackage("..internal.."),
            resideOutsideOfPackages("..internal..").and(ENUMS.or(INTERFACES)))
        .check(CLASSES);
  }

  @Test
  void noCodeReadsAFindingsMessageOrPointerToLearnAFact() {
    // These pass the text on, print it, or look the pointer up in the input.
    String passers =
        ".*\\.(Finding|Findings|CollapsedParts|InputRecord|PointerSearch|HostFields|GsonProperties|FlagHints|FindingLines|HtmlPrinter)";
    noClasses()
        .that()
        .haveNameNotMatching(passers + "|dev.geobridge.conformance.*")
        .should()
        .callMethod(Finding.class, "message")
        .orShould()
        .callMethod(Finding.class, "pointer")
        .check(CLASSES);
  }

  @Test
  void optionsAreSetOnlyByThePublicClassesThatCopyThem() {
    noClasses()
        .that()
        .resideInAPackage("..internal..")
        .and()
        .haveNameNotMatching(".*\\.(Options|CodecSettings)")
        .should()
        .setFieldWhere(target(owner(nameMatching(".*\\.(Options|CodecSettings)"))))
        .check(CLASSES);
  }

  @Test
  void spineNamesFilesThatExist() throws IOException {
    List<String> named =
        Pattern.compile("`\\w+/(\\w+)\\.java`")
            .matcher(Files.readString(PAGE))
            .results()
            .map(file -> file.group(1))
            .toList();
    assertThat(named, hasSize(greaterThan(10)));
    assertThat(
        named, everyItem(is(in(CLASSES.stream().map(type -> type.getSimpleName()).toList()))));
  }

  @Test
  void conformanceTestsAndThinModulesUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.geobridge.conformance..", "dev.geobridge.proj4j", "dev.geobridge.geodesy")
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
                        "dev.geobridge.internal.host", "dev.geobridge.internal.json")))
        .check(CLASSES);
  }

  @Test
  void pageListsEveryInternalPackage() throws IOException {
    assertThat(internalPackages(CORE), is(Set.copyOf(listed(CORE))));
    assertThat(internalPackages(BRIDGE), is(Set.copyOf(listed(BRIDGE))));
  }

  @Test
  void packagesUseOnlyThoseListedAboveThem() throws IOException {
    requireLayers(CORE);
    requireLayers(BRIDGE);
  }

  private static void requireLayers(String prefix) throws IOException {
    List<String> layers = listed(prefix);
    for (int i = 0; i + 1 < layers.size(); i++) {
      String[] below =
          layers.stream().skip(i + 1).map(name -> prefix + name).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(prefix + layers.get(i))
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
        .haveNameMatching("dev.geobridge.(codec|internal.(io|encode|stream))\\..*")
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
    return Files.readAllLines(PAGE).stream()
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
