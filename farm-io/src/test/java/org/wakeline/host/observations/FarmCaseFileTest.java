package org.wakeline.host.observations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.text.TurbineIds;
import org.wakeline.host.validation.DirectionBin;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.Sampling;

class FarmCaseFileTest {
  private static final Path SYSTEM = Path.of("../examples/windio/farm.yaml").toAbsolutePath();
  private static final String HEADER =
      "direction_deg,half_width_deg,turbines,reference,power_ratio\n";
  private static final String KEYS =
      "speed_ms: 8\nti_streamwise: 0.08\ndirection_std_deg: 3\nobservations: seen.csv\n";

  @TempDir Path folder;

  @Test
  void readsPowerAndIntensityAndWritesThemBack() throws IOException {
    FarmCase read =
        read(KEYS, HEADER.strip() + ",ti_streamwise (%)\n-95,2.5,A2  B2,A1,0.6,14\n10,0,,,0.9,\n");
    DirectionBin bin = new DirectionBin(265, 2.5);
    assertThat(read.name()).isEqualTo("case");
    assertThat(read.inflow()).isEqualTo(new FarmCase.Inflow(8, 0.08, 3));
    assertThat(read.observations())
        .containsExactly(
            new FarmObservation(
                FarmObservation.Quantity.POWER, bin, List.of(1, 6), List.of(0), 0.6),
            new FarmObservation(
                FarmObservation.Quantity.INTENSITY, bin, List.of(1, 6), List.of(), 0.14),
            new FarmObservation(
                FarmObservation.Quantity.POWER,
                new DirectionBin(10, 0),
                List.of(),
                List.of(),
                0.9));
    try (Writer yaml = Files.newBufferedWriter(folder.resolve("again.yaml"));
        Writer csv = Files.newBufferedWriter(folder.resolve("again.csv"))) {
      FarmCaseFile.write(read, SYSTEM, Path.of("again.csv"), yaml);
      FarmCaseFile.writeObservations(read, csv);
    }
    CaseReader reader = new CaseReader();
    FarmCase again = (FarmCase) reader.read(folder.resolve("again.yaml")).get(0);
    assertThat(again.observations()).isEqualTo(read.observations());
    assertThat(again.inflow()).isEqualTo(read.inflow());
    assertThat(reader.notices()).isEmpty();
    assertThat(reader.files())
        .extracting(file -> file.getFileName().toString())
        .contains("again.csv", "farm.yaml", "turbine.yaml");
  }

  @Test
  void keepsTurbulenceSpeedUpsAndDoubts() throws IOException {
    String doubt =
        "The records are few: so few, in fact, that 'no' bin has more than five of them, or so.";
    FarmCase whole =
        read(
                KEYS
                    + "speed_ups: {A2: 1.05}\n"
                    + "sectors:\n"
                    + "- {direction_deg: 0}\n"
                    + "- {direction_deg: 90, ti_factor: 1.2, speed_ups: {A1: 0.9}}\n",
                HEADER + "0,0,,,0.9\n")
            .withDoubts(List.of(doubt));
    FarmObservation seen =
        new FarmObservation(
            FarmObservation.Quantity.TURBULENCE,
            new DirectionBin(265, 2.5),
            List.of(1),
            List.of(0),
            0.12,
            Optional.of(
                new Sampling(List.of(2, 0, 2), List.of(0.11, 0.0, 0.13), OptionalDouble.of(0.02))));
    try (Writer yaml = Files.newBufferedWriter(folder.resolve("case.yaml"));
        Writer csv = Files.newBufferedWriter(folder.resolve("classes.csv"))) {
      FarmCaseFile.write(
          whole, SYSTEM, Path.of("seen.csv"), Optional.of(Path.of("classes.csv")), yaml);
      FarmCaseFile.writeTurbulence(
          List.of(whole.inClass(7, 0.05, List.of(seen)), whole.inClass(7, 0.1, List.of(seen))),
          csv);
    }
    CaseReader reader = new CaseReader();

    List<FarmCase> again = reader.read(folder).stream().map(FarmCase.class::cast).toList();

    assertThat(whole.sectors().get(1).speedUps()).startsWith(0.9, 1.05, 1.0);
    assertThat(again.get(0).sectors()).isEqualTo(whole.sectors());
    assertThat(again)
        .extracting(each -> each.inflow().streamwiseIntensity())
        .containsExactly(0.08, 0.05, 0.1);
    assertThat(again.get(2).observations()).containsExactly(seen);
    assertThat(again.get(2).sectors().get(1).intensityFactor()).isEqualTo(1);
    assertThat(reader.notices()).extracting(Notice::message).containsExactly("case: " + doubt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "270,0,A2 Z9,,0.8 | line 3: the farm has no turbine 'Z9'",
        "270,0,A2,y1,0.8 | line 3: the farm has no turbine 'y1'",
        "270,0,A2,A1,80 | line 3: The power ratio is 80",
        "270,0,A2,A1,80% | line 3: power_ratio is '80%'",
        "270,0,A2 A2,,0.8 | line 3: the turbine 'A2' is listed twice",
        "270,0,A2,A1, | line 3: the row has no observation",
        "270,-5,,,0.8 | line 3: The half width"
      })
  void badRowIsNamedByFileAndLine(String row, String words) {
    assertRefused(KEYS, HEADER + "0,0,,,0.9\n" + row + "\n", "seen.csv, " + words);
  }

  @Test
  void badTableOrKeyIsNamedByFileAndLine() {
    String row = "0,0,,,0.9\n";
    assertRefused(KEYS, HEADER, "seen.csv, line 1: the table has no rows");
    assertRefused(
        KEYS,
        HEADER.replace("reference", "ref") + row,
        "seen.csv, line 1: the header has no column reference");
    assertRefused(
        KEYS, HEADER.replace("power_ratio", "power") + row, "Add power_ratio or ti_streamwise");
    assertRefused(KEYS.replace("0.08", "8"), HEADER + row, "case.yaml, line 3: ti_streamwise");
    assertRefused(
        KEYS.replace("speed_ms: 8", "speed_ms: 1"), HEADER + row, "case.yaml, line 2: speed_ms");
    assertRefused(
        KEYS + "ct: 0.8\n", HEADER + row, "case.yaml, line 6: ct is not a key of a farm case");
    assertRefused(
        KEYS.replace("seen", "gone"), HEADER + row, "case.yaml, line 5: observations names");
  }

  @Test
  void idsMayHoldSpacesOrLookLikeFormulas() {
    TurbineType type = new PlantReader().system(SYSTEM).read().plant().farm().turbine(0).type();
    List<String> names = List.of("WTG 1", "WTG 10", "=A", "1", "twin", "twin", "WTG");
    TurbineIds ids =
        new TurbineIds(
            new Farm(
                IntStream.range(0, names.size())
                    .mapToObj(i -> new Turbine(names.get(i), 500 * i, 0, type))
                    .toList()));
    assertThat(ids.placesOf("=A wtg 10 1 WTG 1")).containsExactly(2, 1, 3, 0);
    assertThatThrownBy(() -> ids.placesOf("twin")).hasMessageContaining("Give each its own");
    assertThatThrownBy(() -> ids.textOf(List.of(6, 3)))
        .hasMessageContaining("cannot be told apart");
  }

  private FarmCase read(String keys, String table) throws IOException {
    Files.writeString(folder.resolve("seen.csv"), table);
    return (FarmCase)
        new CaseReader()
            .read(
                Files.writeString(folder.resolve("case.yaml"), "system: '" + SYSTEM + "'\n" + keys))
            .get(0);
  }

  private void assertRefused(String keys, String table, String words) {
    assertThatThrownBy(() -> read(keys, table))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }
}
