package org.wakeline.host.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.Plants.SMOOTH;
import static org.wakeline.host.Plants.grid;
import static org.wakeline.host.Plants.models;
import static org.wakeline.host.Plants.rose;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.SourceInput;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.Examples;
import org.wakeline.host.Plants;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;

class VeeredFarmTest {
  private static final BoundaryLayer VEER = BoundaryLayer.UNKNOWN.withVeer(10);
  private static final ModelChoice USUAL = ModelChoice.defaults();
  private static final Farm FARM = grid(SMOOTH, 8, 5);
  private static final Farm MIXED = Plants.raisedEastOf(900, FARM);

  private static double mwh(Farm farm, WindClimate climate, ModelSet models) {
    return AnnualEnergy.of(new FarmSolver(farm, models), climate, Workers.of(2)).netMwh();
  }

  private static WindClimate measuredVeer(int steps) {
    double[] veers = new Random(1).doubles(steps, -5, 25).toArray();
    veers[7] = 70;
    return Plants.series(steps)
        .withBoundaryLayer(i -> VEER.withVeer(veers[i]).withDirectionHeight(60));
  }

  @Test
  void topOfAWakeMovesToTheRightAndTheWindTurnsWithHeight() {
    FarmSolver solver = new FarmSolver(Examples.row(SMOOTH, 0), models(USUAL));
    Wind straight = new Wind(270, 8, 0.08);
    FarmFlow veered = solver.solve(straight.withBoundaryLayer(VEER));
    FarmFlow.Sample above = veered.at(700, -700 * Math.tan(Math.toRadians(5)), 140);
    assertThat(above.speed())
        .isCloseTo(solver.solve(straight).at(700, 0, 140).speed(), within(1e-9));
    assertThat(above.addedTke())
        .isCloseTo(solver.solve(straight).at(700, 0, 140).addedTke(), within(1e-9));
    assertThat(new FlowProbe(veered).direction(0, 0, 140)).isEqualTo(275);
  }

  @Test
  void windThatIsStatedAtAnotherHeightIsTheSameWind() {
    FarmSolver solver = new FarmSolver(MIXED, models(USUAL));
    FarmFlow low =
        solver.solve(new Wind(262, 8, 0.08).withBoundaryLayer(VEER.withDirectionHeight(40)));
    FarmFlow high =
        solver.solve(new Wind(272, 8, 0.08).withBoundaryLayer(VEER.withDirectionHeight(140)));
    for (int turbine = 0; turbine < MIXED.size(); turbine++) {
      assertThat(low.speed(turbine)).isCloseTo(high.speed(turbine), within(1e-9));
      assertThat(low.ambientDirection(turbine))
          .isCloseTo(258 + MIXED.turbine(turbine).type().hubHeight() / 10, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bastankhah-du", "niayifar-2016", "ishihara-qian-2018", "jensen-1983"})
  void mirrorImageOfAFarmInTheOppositeVeerIsTheSame(String preset) {
    ModelSet models = models(ModelChoice.preset(preset));
    Farm mirrored = MIXED.movedTo(MIXED.x(), Arrays.stream(MIXED.y()).map(y -> -y).toArray());
    FarmFlow flow =
        new FarmSolver(MIXED, models)
            .solveYawed(new Wind(273, 8, 0.08).withBoundaryLayer(VEER), 20, 0, 0, 0, 0, 0, 0, 0);
    FarmFlow image =
        new FarmSolver(mirrored, models)
            .solveYawed(
                new Wind(267, 8, 0.08).withBoundaryLayer(VEER.withVeer(-10)),
                -20,
                0,
                0,
                0,
                0,
                0,
                0,
                0);
    for (int turbine = 0; turbine < MIXED.size(); turbine++) {
      assertThat(image.speed(turbine)).isCloseTo(flow.speed(turbine), within(1e-5));
    }
    assertThat(flow.notices()).extracting(Notice::topic).contains("lacks yaw", "lacks veer");
  }

  @Test
  void noVeerChangesNoBit() {
    ModelSet models = models(USUAL);
    assertThat(
            mwh(
                FARM,
                rose(72).withBoundaryLayer(i -> VEER.withVeer(0).withDirectionHeight(10)),
                models))
        .isEqualTo(mwh(FARM, rose(72), models));
  }

  static Stream<Arguments> projects() {
    WindClimate rose = rose(180).withBoundaryLayer(i -> VEER);
    return Stream.of(
        Arguments.argumentSet("rose", FARM, rose, USUAL),
        Arguments.argumentSet(
            "series", FARM, Plants.series(2000).withBoundaryLayer(i -> VEER), USUAL),
        Arguments.argumentSet("measured veer", FARM, measuredVeer(2000), USUAL),
        Arguments.argumentSet(
            "two heights",
            MIXED,
            Plants.series(13_000).withBoundaryLayer(i -> VEER.withDirectionHeight(90)),
            USUAL),
        Arguments.argumentSet("blockage", FARM, rose, USUAL.with(Role.BLOCKAGE, "self-similar")));
  }

  /** The tables must give at least four fifths of what the veer does to the energy. */
  @ParameterizedTest
  @MethodSource("projects")
  void tablesFollowThePlainPath(Farm farm, WindClimate climate, ModelChoice choice) {
    double plain = mwh(farm, climate, models(choice.plain()));
    double effect =
        plain - mwh(farm, climate.withBoundaryLayer(i -> BoundaryLayer.UNKNOWN), models(choice));
    assertThat(mwh(farm, climate, models(choice)))
        .isNotEqualTo(plain)
        .isCloseTo(plain, withinPercentage(0.04))
        .isCloseTo(plain, within(0.2 * Math.abs(effect)));
  }

  static Stream<Arguments> gradients() {
    WindClimate coarse = rose(24).withBoundaryLayer(i -> VEER.withDirectionHeight(60));
    return Stream.of(
        Arguments.argumentSet("own fields", MIXED, coarse, USUAL),
        Arguments.argumentSet("top hat", FARM, coarse, ModelChoice.preset("jensen-1983")),
        Arguments.argumentSet("tables", FARM, rose(72).withBoundaryLayer(i -> VEER), USUAL),
        Arguments.argumentSet("measured veer", FARM, measuredVeer(600), USUAL));
  }

  /**
   * The step is short, since a top hat's mean has a kink wherever its edge meets the end of a
   * chord.
   */
  @ParameterizedTest
  @MethodSource("gradients")
  void gradientIsTheCentralDifference(Farm farm, WindClimate climate, ModelChoice choice) {
    ModelSet models = models(choice);
    double[] differences = new double[farm.size()];
    Arrays.setAll(
        differences,
        turbine -> {
          double[] y = farm.y();
          y[turbine] += 0.01;
          double north = mwh(farm.movedTo(farm.x(), y), climate, models);
          y[turbine] -= 0.02;
          return (north - mwh(farm.movedTo(farm.x(), y), climate, models)) / 0.02;
        });
    Gradient gradient =
        new LayoutEvaluator(farm, climate, models, Fatigue.woehler(10))
            .netMwhGradient(farm.x(), farm.y());
    assertThat(gradient.north())
        .containsExactly(
            differences,
            within(0.02 * Arrays.stream(differences).map(Math::abs).max().orElseThrow()));
  }

  @Test
  void modelThatDeclaresAnInputGetsItAndNoNotice() {
    Set<BoundaryLayer> seen = ConcurrentHashMap.newKeySet();
    WakeDeficitModel usual = Examples.MODELS.deficit("super-gaussian", Map.of());
    WakeDeficitModel reading =
        new WakeDeficitModel() {
          @Override
          public WakeField wakeOf(WakeSource source) {
            seen.add(source.boundaryLayer());
            return usual.wakeOf(source);
          }

          @Override
          public Optional<SeparatedWake> separated() {
            return usual.separated();
          }

          @Override
          public Set<SourceInput> inputs() {
            return EnumSet.allOf(SourceInput.class);
          }
        };
    BoundaryLayer stable = BoundaryLayer.UNKNOWN.withObukhovLength(80);
    AnnualEnergy energy =
        AnnualEnergy.of(
            new FarmSolver(
                FARM,
                Examples.toys(
                    reading,
                    Examples.MODELS.addedTurbulence("bastankhah-du", Map.of()),
                    Examples.MODELS.deficitSum("linear-local", Map.of()),
                    Examples.MODELS.turbulenceSum("linear-tke", Map.of()))),
            rose(72).withBoundaryLayer(i -> stable),
            Workers.of(1));
    assertThat(seen).containsExactly(stable);
    assertThat(energy.notices())
        .filteredOn(notice -> notice.topic().equals("lacks stability"))
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("turbulence")
        .doesNotContain("deficit");
  }
}
