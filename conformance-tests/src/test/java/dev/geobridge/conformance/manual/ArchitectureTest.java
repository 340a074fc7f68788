package dev.geobridge.conformance.manual;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** What docs/architecture.md promises. */
class ArchitectureTest {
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
}
