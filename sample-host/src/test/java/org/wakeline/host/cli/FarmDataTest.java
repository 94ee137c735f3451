package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wakeline.api.Models;
import org.wakeline.api.Role;
import org.wakeline.host.PublicData;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;

/** The commands compare, observe and calibrate, on data from farms. */
class FarmDataTest {
  private static final Path CASES = Run.EXAMPLES.resolve("cases");

  @TempDir Path folder;

  /** The last row is the mean over the five sources. */
  @Test
  void scoresMatchTheIndependentSolution() {
    List<String> presets =
        List.of("coupled", "bastankhah-du", "niayifar-2016", "ishihara-qian-2018", "jensen-1983");
    double[][] expected = {
      {1.70, 2.59, 1.97, 5.41, 6.97},
      {2.30, 3.03, 1.88, 4.05, 5.62},
      {1.45, 1.40, 3.18, 6.30, 7.46},
      {3.50, 3.61, 3.70, 9.47, 8.28},
      {6.46, 5.89, 7.55, 14.81, 17.09},
      {1.67, 1.79, 1.37, 4.13, 3.34},
      {2.42, 2.71, 2.81, 6.41, 7.22}
    };
    JsonNode result =
        Run.of("compare --json --presets", String.join(",", presets), PublicData.path("farm-cases"))
            .json();
    assertThat(result.get("power_ranking")).hasSize(5);
    for (JsonNode place : result.get("power_ranking")) {
      String preset = place.get("model").asText();
      for (int row = 0; row < expected.length; row++) {
        JsonNode error =
            row < 5
                ? result.at("/cases/" + row + "/mae_percent/" + preset)
                : row == 5 ? place.at("/by_source/4/mae_percent") : place.get("mae_percent");
        assertThat(error.doubleValue())
            .as(preset)
            .isCloseTo(
                expected[row][presets.indexOf(preset)],
                within(preset.equals("coupled") ? 0.25 : 0.05));
      }
    }
  }

  @Test
  void productionAndDissipationTradeOnThePublicWakes() {
    Run run =
        Run.of(
            "calibrate --preset coupled --fit coupled.production,coupled.dissipation",
            PublicData.path("wakes/nibe.yaml"),
            PublicData.path("wakes/chamorro-2010.yaml"));
    assertThat(run.succeeds().err())
        .contains(
            "coupled.production and coupled.dissipation apart: they trade against each other");
  }

  @Test
  void aYearOfRecordsGivesBackItsOffsetAndGrowthRate() throws IOException {
    Path system = Path.of("../farm/src/test/resources/small-farm.yaml");
    Path observed = folder.resolve("case");
    JsonNode account =
        Run.of("observe --json", system, madeUpYear(system, 0.05), "--out", observed).json();
    assertThat(account.get("direction_offset_deg").doubleValue()).isCloseTo(7, within(1.0));
    assertThat(account.at("/records/curtailed").intValue()).isPositive();
    assertThat(account.at("/records/affected").intValue()).isPositive();
    assertThat(observed.resolve("observations.png")).isNotEmptyFile();
    JsonNode fit = Run.of("calibrate --json --preset jensen-1983 --fit jensen.k", observed).json();

    assertThat(fit.at("/parameters/jensen.k").doubleValue()).isCloseTo(0.05, withinPercentage(10));
  }

  /** The data's own notes give a turn of about 177 degrees. */
  @Test
  void realFarmIsRankedInTwoCommands() {
    Path export = PublicData.path("records");
    Path observed = folder.resolve("case");
    JsonNode account =
        Run.of(
                "observe --json --diameter 90 --hub-height 90",
                export,
                "--layout",
                export.resolve("Marge Wind Farm_md.csv"),
                "--out",
                observed)
            .json();
    Run compared = Run.of("compare --json --turbulence all", observed, "--out", folder);

    assertThat(account.get("direction_offset_deg").doubleValue()).isCloseTo(177, within(2.0));
    assertThat(account.at("/records/used").doubleValue())
        .isGreaterThan(0.8 * account.at("/records/in_band").doubleValue());
    assertThat(account.get("north")).hasSize(9);
    assertThat(compared.json().get("turbulence_ranking"))
        .hasSameSizeAs(Models.discover().list(Role.ADDED_TURBULENCE))
        .allSatisfy(
            place ->
                assertThat(place.get("mae_percent").doubleValue())
                    .isStrictlyBetween(
                        place.at("/interval_90/0").doubleValue(),
                        place.at("/interval_90/1").doubleValue()));
    assertThat(compared.json().get("turbulence_ranking").findValuesAsText("model"))
        .contains("quarton-ainslie", "hassan", "bastankhah-du");
    assertThat(compared.err()).contains("No power curve was given");
    assertThat(Run.of("calibrate --preset jensen-1983 --fit jensen.k", observed).succeeds().err())
        .contains("No power curve was given");
    assertThat(folder.resolve("report.html")).content().contains("cannot tell it apart from");
    assertThat(folder.resolve("turbulence.png")).isNotEmptyFile();
    assertThat(observed.resolve("north.png")).isNotEmptyFile();
  }

  @Test
  void observeAsksForWhatItLacks() {
    Path records =
        Run.write(folder, "records.csv", "time,turbine,power,speed,direction\n0,1,900,8,270\n");
    Path layout = Run.write(folder, "layout.csv", "x,y\n0,0\n500,0\n");

    Run.of("observe", records).failsWith("--layout");
    Run.of("observe", records, "--layout", layout).failsWith("--diameter and --hub-height");
    Run.of("observe --diameter 90 --hub-height 90", records, "--layout", layout)
        .failsWith("never matched by position");
  }

  @Test
  void savedModelsScoreAsTheFitSaid() {
    Run run =
        Run.of("calibrate --json --preset jensen-1983 --fit jensen.k", CASES, "--out", folder);
    JsonNode fit = run.json();
    assertThat(run.err()).contains("Fitted 100 %");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("<td>jensen.k</td>", "<td>after</td>", "<td>before</td>", "<svg role='img'");
    JsonNode errors =
        Run.of(
                "compare --json --presets jensen-1983 --models",
                folder.resolve("models.yaml"),
                CASES)
            .json()
            .at("/cases/0/mae_percent");
    assertThat(errors.get("jensen-1983").doubleValue())
        .isCloseTo(fit.get("before").doubleValue(), within(1e-9));
    assertThat(errors.get("models.yaml").doubleValue())
        .isCloseTo(fit.get("after").doubleValue(), within(1e-9));
    assertThat(fit.get("cross_validated").doubleValue())
        .isBetween(fit.get("after").doubleValue(), 1.0);
  }

  @Test
  void wakesAndFarmsShareOneReport() {
    JsonNode result =
        Run.of("compare --json --presets iea37 --turbulence larsen", CASES, "NBL-3 --out", folder)
            .json();
    assertThat(result.get("cases").findValuesAsText("name"))
        .containsExactly("NBL-3", "curlew-bank");
    assertThat(folder.resolve("farm-scores.csv"))
        .content()
        .contains("curlew-bank,power,iea37+larsen,");
    assertThat(folder.resolve("farm-values.csv"))
        .content()
        .contains("curlew-bank,iea37+larsen,power,265,2.5,B2,A1 B1 C1 D1,");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("<h2>NBL-3</h2>", "<h2>curlew-bank</h2>", "Power ratio");
  }

  @Test
  void optionsThatWouldDoNothingAreRefused() {
    Run.of("compare NBL-3 --presets coupled").failsWith("--presets would have no effect");
    Run.of("compare --presets iea37 --set jensen.k=0.05", CASES)
        .failsWith("'jensen.k' is no parameter");
    Run.of("calibrate --preset jensen-1983 --fit jensen.k --without nibe", CASES)
        .failsWith("'nibe' names no case");
    Run.of("calibrate --preset jensen-1983 --fit jensen.k NBL-3").failsWith("no observations");
    Run.of("wake --case", CASES).failsWith("is a farm case");
    Run.of("observe --threads 0", Run.FARM, CASES.resolve("curlew-bank.csv"))
        .failsWith("number of threads");
  }

  /**
   * Power has 4 % of noise and speed 0.25 m/s. The vanes are off by 7 degrees, with 3 degrees of
   * noise each and 3 shared.
   */
  private Path madeUpYear(Path system, double k) throws IOException {
    Farm farm = new PlantReader().system(system).read().plant().farm();
    FarmSolver solver =
        new FarmSolver(
            farm,
            ModelSet.of(
                Models.discover(),
                ModelChoice.preset("jensen-1983").withSetting("jensen.k", Double.toString(k))));
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("time,turbine,power (W),speed,direction\n");
    for (int step = 0; step < 52_560; step++) {
      // Every tenth day one turbine is stopped, and on the day after it is held at half power.
      int day = step / 144;
      int faulty = day / 10 % farm.size();
      BitSet stopped = new BitSet();
      stopped.set(faulty, day % 10 == 0);
      FarmFlow flow =
          solver.solve(
              new Wind(random.nextDouble(360), 10 * Math.sqrt(random.nextExponential()), 0.08),
              stopped);
      double direction = flow.wind().direction() + 7 + 3 * random.nextGaussian();
      String time = LocalDateTime.of(2023, 1, 1, 0, 0).plusMinutes(10L * step).toString();
      for (int turbine = 0; turbine < farm.size(); turbine++) {
        double watts =
            flow.watts(turbine)
                * (day % 10 == 1 && turbine == faulty ? 0.5 : 1)
                * (1 + 0.04 * random.nextGaussian());
        text.append(
                String.join(
                    ",",
                    time,
                    farm.turbine(turbine).id(),
                    Long.toString(Math.round(watts)),
                    Float.toString(
                        (float) Math.abs(flow.speed(turbine) + 0.25 * random.nextGaussian())),
                    Long.toString(Math.round(direction + 3 * random.nextGaussian()) % 360)))
            .append('\n');
      }
    }
    return Files.writeString(folder.resolve("records.csv"), text);
  }
}
