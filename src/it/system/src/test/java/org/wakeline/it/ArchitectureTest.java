package org.wakeline.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {

  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.wakeline");

  @ParameterizedTest
  @CsvSource({
    "api, java..",
    "tabulation, java..",
    "du, com.google.inject.. org.apache.commons.math3.. org.wakeline.tabulation",
    "superposition, java..",
    "empirical, java..",
    "tck, org.junit..",
    "parquet, org.wakeline.host.text wakeline.shaded.. org.apache.parquet.."
        + " org.apache.commons.compress.. io.airlift.."
  })
  void eachLibraryDependsOnlyOnWhatItMay(String module, String allowed) {
    classes()
        .that()
        .resideInAPackage("org.wakeline." + module + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            (allowed + " java.. org.jspecify.. org.wakeline.api org.wakeline." + module + "..")
                .split(" "))
        .check(CODE);
  }

  @ParameterizedTest
  @CsvSource({
    "plant solver study wake validation records compare assembly internal, org.wakeline.tabulation",
    "calibration, org.apache.commons.math3..",
    "layout, org.locationtech.jts..",
    "steering, java..",
    "text series netcdf resource input windio wasp tables files cases observations,"
        + " org.snakeyaml.. org.apache.commons.csv.."
        + " org.apache.commons.compress.. org.dhatim.fastexcel.reader.. io.jhdf.."
        + " org.locationtech.jts.. org.locationtech.proj4j.. javax.xml.."
  })
  void eachFarmLibraryUsesOnlyItsOwnDependencies(String packages, String allowed) {
    String[] own =
        Arrays.stream(packages.split(" "))
            .map(name -> "org.wakeline.host." + name)
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAnyPackage(own)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            (allowed + " java.. org.jspecify.. org.wakeline.api org.wakeline.host..").split(" "))
        .check(CODE);
  }

  @Test
  void librariesNameNoFlagOfTheCommand() throws IOException {
    for (String module : List.of("api", "farm", "farm-optimizer", "farm-io")) {
      try (Stream<Path> files = Files.walk(Program.ROOT.resolve(module + "/src/main/java"))) {
        assertThat(files.filter(Files::isRegularFile))
            .allSatisfy(
                file ->
                    assertThat(file)
                        .content(StandardCharsets.UTF_8)
                        .doesNotContainPattern("[ \"]--[a-z]{3,}[ .,\"-]"));
      }
    }
  }

  @Test
  void librariesNameTheirSettingsAsDataAlone() throws IOException {
    for (String module : List.of("farm", "farm-optimizer", "farm-io")) {
      try (Stream<Path> files = Files.walk(Program.ROOT.resolve(module + "/src/main/java"))) {
        assertThat(files.filter(Files::isRegularFile).filter(file -> !file.endsWith("Setter.java")))
            .allSatisfy(
                file ->
                    assertThat(file)
                        .content(StandardCharsets.UTF_8)
                        .doesNotContainPattern("\".*\\bPlantReader\\.[a-z]"));
      }
    }
  }

  @Test
  void hostReachesModelsOnlyThroughTheSpi() {
    noClasses()
        .that()
        .resideInAPackage("org.wakeline.host..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.wakeline.du..",
            "org.wakeline.empirical..",
            "org.wakeline.superposition..",
            "com.google.inject..")
        .check(CODE);
  }

  @ParameterizedTest
  @CsvSource({
    "plant, solver study layout wake files cases report cli",
    "solver, study layout wake files cases report cli",
    "study, layout files cases report cli",
    "layout, files cases report cli",
    "steering, layout files cases report cli",
    "wake, files cases report cli",
    "files, solver study layout report cli",
    "input, windio wasp tables files solver study",
    "windio, wasp tables files solver study",
    "wasp, windio tables files solver study",
    "tables, windio wasp files solver study",
    "validation, wake compare records calibration files observations report cli",
    "records, wake compare calibration files observations report cli",
    "calibration, layout files observations report cli",
    "report, files cases observations backend cli",
    "backend, report cli"
  })
  void dataFlowsOneWayInTheHost(String from, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage("org.wakeline.host." + from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Arrays.stream(forbidden.split(" "))
                .map(name -> "org.wakeline.host." + name)
                .toArray(String[]::new))
        .check(CODE);
  }

  @Test
  void solverAndStudiesKnowNothingOfFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..host.solver",
            "..host.study",
            "..host.layout",
            "..host.steering",
            "..host.plant",
            "..host.validation",
            "..host.records",
            "..host.calibration")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(CODE);
  }

  @Test
  void onlyTheCommandPrintsAndNoPackagesFormACycle() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..host.cli")
        .should(ACCESS_STANDARD_STREAMS)
        .check(CODE);
    slices().matching("org.wakeline.(**)").should().beFreeOfCycles().check(CODE);
  }
}
