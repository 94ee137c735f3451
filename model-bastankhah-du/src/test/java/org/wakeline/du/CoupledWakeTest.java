package org.wakeline.du;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Role;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;
import org.wakeline.du.coupled.CoupledClosure;
import org.wakeline.du.coupled.CoupledDeficit;
import org.wakeline.du.coupled.CoupledSolver;
import org.wakeline.du.parts.GroundCorrection;

/**
 * The coupled wake against an independent solution and the laws that it must keep. Errors are
 * shares of the station's peak.
 */
class CoupledWakeTest {
  private static final int POINTS_A_STATION = 9;
  private static final List<String> CONSTANTS =
      List.of("mixing", "seed", "production", "dissipation", "spread", "eddy");

  private static WakeModel deficit(String solver) {
    return Wakes.MODELS.deficit("coupled", Map.of("solver", solver));
  }

  private static WakeModel tke(String solver, String ground) {
    return Wakes.MODELS.addedTurbulence(
        "coupled", Map.of("solver", solver, "ground-correction", ground));
  }

  @ParameterizedTest
  @CsvSource({"march, 0.005, 0", "table, 0.01, 2"})
  void matchesTheReference(String solver, double tolerance, double from) throws IOException {
    List<double[]> rows;
    try (InputStream in = getClass().getResourceAsStream("/coupled-wake.csv")) {
      rows =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .skip(1)
              .map(
                  line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
              .filter(row -> row[2] >= from)
              .toList();
    }
    assertThat(rows).hasSizeGreaterThan(400);
    List<WakeModel> byColumn = List.of(deficit(solver), tke(solver, "none"), tke(solver, "faded"));
    for (int first = 0; first < rows.size(); first += POINTS_A_STATION) {
      List<double[]> station = rows.subList(first, first + POINTS_A_STATION);
      for (int model = 0; model < byColumn.size(); model++) {
        int column = 5 + model;
        WakeField wake =
            byColumn.get(model).wakeOf(Wakes.source(station.get(0)[0], station.get(0)[1]));
        double[] expected = station.stream().mapToDouble(row -> row[column]).toArray();
        double peak = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(station.stream().mapToDouble(row -> wake.at(row[2], row[3], row[4])).toArray())
            .as("column %s of %s", column, Arrays.toString(station.get(0)))
            .containsExactly(expected, within(tolerance * peak));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void tableFollowsTheMarchAtPointsAndOverDiscs(boolean ofDeficit) {
    WakeModel table = ofDeficit ? deficit("table") : tke("table", "none");
    WakeModel march = ofDeficit ? deficit("march") : tke("march", "none");
    Random random = new Random(20261221);
    for (int i = 0; i < 60; i++) {
      double intensity = i % 10 == 0 ? 0 : 0.4 * Math.pow(random.nextDouble(), 1 + 3 * (i % 2));
      WakeSource source =
          Wakes.source(i % 7 == 0 ? 0.05 : 0.05 + 0.85 * random.nextDouble(), intensity);
      WakeField tabulated = table.wakeOf(source);
      WakeField marched = march.wakeOf(source);
      for (double x :
          new double[] {
            2, 2 * Math.pow(75, random.nextDouble()), 2 * Math.pow(75, random.nextDouble()), 150
          }) {
        double limit = 0.01 * Wakes.peak(z -> marched.at(x, 0, z), x);
        double offset = 1.2 * random.nextDouble();
        assertThat(Wakes.peak(z -> tabulated.at(x, 0, z) - marched.at(x, 0, z), x))
            .as("%s at %s D", source, x)
            .isLessThan(limit);
        assertThat(tabulated.rotorAverage(x, offset, 0, 1))
            .as("%s at %s D, %s D aside", source, x, offset)
            .isCloseTo(marched.rotorAverage(x, offset, 0, 1), within(limit));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"march", "table"})
  void conservesMomentum(String solver) {
    WakeModel model = deficit(solver);
    for (double ct : new double[] {1e-6, 0.05, 0.4, 0.75, 0.87, 0.9}) {
      for (double intensity : new double[] {0, 0.004, 0.07, 0.4, 1}) {
        WakeField wake = model.wakeOf(Wakes.source(ct, intensity));
        for (double x = 1e-3; x < 1e4; x *= 2.3) {
          assertThat(momentum(wake, x))
              .as("CT %s, TI %s, %s D", ct, intensity, x)
              .isCloseTo(ct / 16, withinPercentage(0.1));
        }
      }
    }
  }

  @Test
  void weakWakeInTurbulentAirSpreadsAsTaylorSays() {
    // A plume's variance is 2 eddy (s x - eddy (1 - exp(-s x / eddy))), and a disc's own is 1/16.
    double travel = 0.7 * 0.1 * 100;
    double variance = 2 * 0.6 * (travel + 0.6 * Math.expm1(-travel / 0.6)) + 1.0 / 16;
    assertThat(deficit("table").wakeOf(Wakes.source(1e-5, 0.1)).at(100, 0, 0))
        .isCloseTo(1e-5 / (16 * variance), withinPercentage(0.3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"march", "table"})
  void isFiniteAtEveryCornerOfTheParameters(String solver) {
    ModelInfo info = Wakes.MODELS.info(Role.DEFICIT, "coupled");
    IntStream.range(0, 1 << CONSTANTS.size())
        .parallel()
        .forEach(
            corner -> {
              Map<String, String> parameters = new HashMap<>(Map.of("solver", solver));
              for (int i = 0; i < CONSTANTS.size(); i++) {
                Parameter constant = info.parameter(CONSTANTS.get(i)).orElseThrow();
                OptionalDouble end = (corner >> i & 1) == 0 ? constant.min() : constant.max();
                parameters.put(constant.name(), String.valueOf(end.orElseThrow()));
              }
              WakeModel deficit = Wakes.MODELS.deficit("coupled", parameters);
              WakeModel tke = Wakes.MODELS.addedTurbulence("coupled", parameters);
              for (WakeSource source :
                  List.of(Wakes.source(3, 0), Wakes.source(Double.MIN_VALUE, 1))) {
                WakeField slowed = deficit.wakeOf(source);
                WakeField stirred = tke.wakeOf(source);
                for (double x : new double[] {1e-300, 0.3, 5, 300, 1e11}) {
                  assertThat(slowed.at(x, 0, 0)).as("%s", parameters).isBetween(0.0, 0.69);
                  assertThat(stirred.at(x, 0, 0.5)).as("%s", parameters).isBetween(0.0, 10.0);
                }
              }
            });
  }

  @Test
  void readsTheTotalIntensityAloneEvenWhenItDrivesThePaper() {
    WakeSource usual = Wakes.source(0.75, 0.06);
    WakeSource other = Wakes.source(0.75, TurbulenceIntensity.totalAndStreamwise(0.06, 0.1));
    for (WakeModel model :
        List.of(deficit("table"), tke("table", "faded"), Wakes.model("deficit", "coupled"))) {
      assertThat(model.wakeOf(other).at(5, 0.1, 0.5))
          .isPositive()
          .isEqualTo(model.wakeOf(usual).at(5, 0.1, 0.5));
    }
  }

  @Test
  void drivesEverySolverOfThePaperAlike() {
    WakeSource source = Wakes.source(0.8, 0.07);
    WakeField march =
        Wakes.model("deficit", "coupled", "solver", "march", "deficit.solver", "march")
            .wakeOf(source);
    for (String solver : List.of("table", "green")) {
      WakeField other = Wakes.model("deficit", "coupled", "solver", solver).wakeOf(source);
      for (double x : new double[] {2, 6, 30}) {
        assertThat(other.at(x, 0, 0.5))
            .as("%s at %s D", solver, x)
            .isCloseTo(march.at(x, 0, 0.5), within(0.01 * Wakes.peak(z -> march.at(x, 0, z), x)));
      }
    }
  }

  @Test
  void modelsWithTheSameConstantsShareOneTable() {
    CoupledSolver table = CoupledSolver.tabulated(CoupledClosure.FITTED);
    assertThat(Wakes.MODELS.deficit("coupled", Map.of("eddy", "0.60")))
        .isEqualTo(new CoupledDeficit(table));
    assertThat(((CoupledTurbulence) tke("table", "none")).solver()).isSameAs(table);
    assertThat(Wakes.MODELS.deficit("coupled", Map.of("eddy", "0.5")))
        .isNotEqualTo(new CoupledDeficit(table));
  }

  @Test
  void moduleBindsBothModelsAndTakesAnotherGroundCorrection() {
    Injector injector =
        Guice.createInjector(
            Modules.override(new CoupledWakeModule())
                .with(binder -> binder.bind(GroundCorrection.class).toInstance((x, y, z) -> 0)));
    WakeSource source = Wakes.source(0.75, 0.06);
    assertThat(injector.getInstance(AddedTurbulenceModel.class).wakeOf(source).at(5, 0, 0.5))
        .isEqualTo(tke("table", "none").wakeOf(source).at(5, 0, 0.5));
    assertThat(injector.getInstance(AxisymmetricDeficitModel.class)).isEqualTo(deficit("table"));
  }

  /** Returns the integral of W (1 - W) r dr, by the midpoint rule. */
  private static double momentum(WakeField wake, double x) {
    double edge = 1;
    while (wake.at(x, edge, 0) > 1e-7 * wake.at(x, 0, 0)) {
      edge *= 1.3;
    }
    int rings = 1000;
    double sum = 0;
    for (int i = 0; i < rings; i++) {
      double r = (i + 0.5) * edge / rings;
      double deficit = wake.at(x, r, 0);
      sum += deficit * (1 - deficit) * r * edge / rings;
    }
    return sum;
  }

  @Test
  void tableFollowsTheMarchWhenDissipationIsStrong() {
    Map<String, String> constants =
        new HashMap<>(
            Map.of(
                "mixing", "0.01", "dissipation", "20", "eddy", "0.1", "ground-correction", "none"));
    WakeField table =
        Wakes.MODELS.addedTurbulence("coupled", constants).wakeOf(Wakes.source(0.1, 0.3));
    constants.put("solver", "march");
    WakeField march =
        Wakes.MODELS.addedTurbulence("coupled", constants).wakeOf(Wakes.source(0.1, 0.3));
    for (double x : new double[] {2, 5, 20, 150}) {
      assertThat(Wakes.peak(z -> table.at(x, 0, z) - march.at(x, 0, z), x))
          .isLessThan(0.01 * Wakes.peak(z -> march.at(x, 0, z), x));
    }
  }
}
