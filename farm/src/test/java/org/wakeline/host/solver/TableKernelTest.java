package org.wakeline.host.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.Examples.values;
import static org.wakeline.host.Plants.SMOOTH;
import static org.wakeline.host.Plants.grid;
import static org.wakeline.host.Plants.models;
import static org.wakeline.host.Plants.rose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.host.Examples;
import org.wakeline.host.Plants;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.EnergyTally;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;

class TableKernelTest {

  private static final ModelSet FAST = models(ModelChoice.defaults());
  private static final ModelSet PLAIN = models(ModelChoice.defaults().plain());
  private static final Farm FARM = grid(SMOOTH, 12, 5);

  private static double mwh(Farm farm, WindClimate climate, ModelSet models) {
    return AnnualEnergy.of(new FarmSolver(farm, models), climate, Workers.of(1)).netMwh();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bastankhah-du", "coupled"})
  void energyAndTurbulenceAreThoseOfThePlainPath(String preset) {
    ModelSet fast = models(ModelChoice.preset(preset));
    ModelSet plain = models(ModelChoice.preset(preset).plain());
    for (double intensity : values(0.05, 0.08, 0.16)) {
      WindClimate climate = rose(180).withIntensity(intensity);
      List<LayoutEvaluator.Evaluation> both =
          Stream.of(fast, plain)
              .map(
                  models ->
                      new LayoutEvaluator(FARM, climate, models, Fatigue.woehler(10))
                          .evaluate(FARM.x(), FARM.y()))
              .toList();
      assertThat(both.get(0).energy().netMwh())
          .isNotEqualTo(both.get(1).energy().netMwh())
          .isCloseTo(both.get(1).energy().netMwh(), withinPercentage(0.01));
      for (int turbine = 0; turbine < FARM.size(); turbine++) {
        assertThat(both.get(0).turbulence().intensities(turbine))
            .containsExactly(both.get(1).turbulence().intensities(turbine), within(4e-4));
      }
      assertThat(both.get(0).energy().notices())
          .extracting(Notice::topic)
          .isEqualTo(both.get(1).energy().notices().stream().map(Notice::topic).toList());
    }
  }

  static Stream<Arguments> projects() {
    ModelChoice usual = ModelChoice.defaults();
    ModelChoice blocked = usual.with(Role.BLOCKAGE, "self-similar");
    ModelChoice rathmann = usual.with(Role.BLOCKAGE, "rathmann");
    Yaw allYawed = Yaw.of(YawTable.everywhere(DoubleStream.generate(() -> 25).limit(12).toArray()));
    Farm mixed = Plants.raisedEastOf(1200, FARM);
    Yaw yaw = Yaw.of(YawTable.everywhere(20, 0, 0, 0, -15, 0, 0, 0, 0, 0, 0, 0));
    WindClimate turning =
        rose(180)
            .withVariation(
                Examples.varying(
                    (east, flowCase) ->
                        new LocalWind(1, east / 200, OptionalDouble.empty(), 1.0 / 1440)));
    return Stream.of(
        Arguments.argumentSet("series", FARM, Plants.series(4000), usual),
        Arguments.argumentSet("two heights", mixed, rose(180), usual),
        Arguments.argumentSet("near rotors", grid(SMOOTH, 12, 2), rose(180), usual),
        Arguments.argumentSet("turning", FARM, turning, usual),
        Arguments.argumentSet("yaw", FARM, rose(180).withYaw(yaw), usual),
        Arguments.argumentSet("blockage", FARM, rose(180), blocked),
        Arguments.argumentSet(
            "close blockage", grid(SMOOTH, 12, 3.3), Plants.series(2000), rathmann),
        Arguments.argumentSet(
            "yawed blockage", grid(SMOOTH, 12, 3.3), rose(72).withYaw(allYawed), rathmann),
        Arguments.argumentSet(
            "all at once", mixed, Plants.series(4000).withYaw(yaw.withDirectionStd(1)), blocked));
  }

  @ParameterizedTest
  @MethodSource("projects")
  void everyKindOfProjectTakesTablesAndKeepsItsResults(
      Farm farm, WindClimate climate, ModelChoice choice) {
    LayoutEvaluator fast = new LayoutEvaluator(farm, climate, models(choice), Fatigue.woehler(10));
    LayoutEvaluator.Evaluation tabled = fast.evaluate(farm.x(), farm.y(), Workers.of(2));
    LayoutEvaluator.Evaluation plain =
        new LayoutEvaluator(farm, climate, models(choice.plain()), Fatigue.woehler(10))
            .evaluate(farm.x(), farm.y());

    assertThat(tabled.energy().netMwh())
        .isEqualTo(fast.netMwh(farm.x(), farm.y()))
        .isNotEqualTo(plain.energy().netMwh())
        .isCloseTo(plain.energy().netMwh(), withinPercentage(0.01));
    for (int turbine = 0; turbine < farm.size(); turbine++) {
      assertThat(tabled.turbulence().intensities(turbine))
          .containsExactly(plain.turbulence().intensities(turbine), within(5e-4));
    }
  }

  /** Keeps the flows in the order in which they come. */
  private record Flows(Map<Integer, FarmFlow> byCase, boolean takesAnyOrder)
      implements Tally<Flows> {
    @Override
    public void add(int flowCase, FarmFlow flow) {
      byCase.put(flowCase, flow);
    }

    @Override
    public void merge(Flows other) {
      byCase.putAll(other.byCase);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachStepKeepsItsOwnDirectionAndComesInOrderUnlessTheTallyWaivesIt(boolean anyOrder) {
    WindClimate series = Plants.series(4000);
    FarmSolver solver = new FarmSolver(FARM, FAST);

    Map<Integer, FarmFlow> flows =
        solver
            .sweep(series, Workers.of(2), () -> new Flows(new LinkedHashMap<>(), anyOrder))
            .byCase();

    assertThat(List.copyOf(flows.keySet()).equals(IntStream.range(0, 4000).boxed().toList()))
        .isEqualTo(!anyOrder);
    double squares = 0;
    for (int step = 0; step < 4000; step++) {
      FarmFlow exact = solver.solve(series, step);
      squares += Math.pow(flows.get(step).speed(5) / exact.speed(5) - 1, 2);
      assertThat(flows.get(step).at(3000, 500, 90).speed())
          .isCloseTo(exact.at(3000, 500, 90).speed(), withinPercentage(0.5));
    }
    // Rounding the directions to whole degrees would give 0.002.
    assertThat(Math.sqrt(squares / 4000)).isLessThan(5e-4);
  }

  @Test
  void onlyBlockageThatSeparatesIsSampled() {
    BlockageByThrust square =
        new BlockageByThrust(source -> (x, y, z) -> Math.pow(source.thrustCoefficient(), 2) / x);
    assertThat(square.separates).isTrue();
    assertThat(square.at(0.4)).isCloseTo(0.25, within(1e-9));
    assertThat(square.slope(0.4)).isCloseTo(1.25, within(0.01));
    assertThat(
            Stream.<BlockageModel>of(
                source -> (x, y, z) -> source.speed() * source.thrustCoefficient() / x,
                source ->
                    (x, y, z) -> Math.exp(-Math.abs(x) / 900 / (0.1 + source.thrustCoefficient())),
                source -> (x, y, z) -> 0))
        .noneMatch(model -> new BlockageByThrust(model).separates);
  }

  @Test
  void neitherThreadsNorASplitWithinADirectionChangeACase() {
    WindClimate climate = rose(72);
    FarmSolver solver = new FarmSolver(FARM, FAST);
    assertThat(AnnualEnergy.of(solver, climate, Workers.of(3)).netMwh())
        .isEqualTo(mwh(FARM, climate, FAST));

    Supplier<EnergyTally> empty = () -> new EnergyTally(FARM, climate);
    EnergyTally split = solver.sweep(climate, 0, 147, Workers.of(1), empty);
    split.merge(solver.sweep(climate, 147, climate.size(), Workers.of(1), empty));
    assertThat(split.result(FAST).netMwh())
        .isCloseTo(mwh(FARM, climate, FAST), withinPercentage(1e-11));
  }

  @Test
  void whatTheFactorsDoNotCoverTakesThePlainPath() {
    WindClimate rough = rose(72).withIntensity(0.5);
    assertThat(mwh(FARM, rough, FAST)).isCloseTo(mwh(FARM, rough, PLAIN), Examples.EXACT);
    Farm tight = Examples.row(SMOOTH, 0, 150);
    assertThat(mwh(tight, rose(72), FAST)).isEqualTo(mwh(tight, rose(72), PLAIN), within(1e-3));
    assertThat(mwh(FARM, rose(36), FAST)).isEqualTo(mwh(FARM, rose(36), PLAIN));
    Farm mixed =
        new Farm(
            List.of(
                new Turbine("A", 0, 0, SMOOTH),
                new Turbine("B", 500, 0, SMOOTH.withHubHeight(120))));
    assertThat(mwh(mixed, rose(72), FAST)).isEqualTo(mwh(mixed, rose(72), PLAIN), within(1e-3));
  }

  @Test
  void tablesAreMadeOnlyWhereTheyRepayAndHold() {
    WindClimate many = Plants.series(9000);
    ModelChoice usual = ModelChoice.defaults();
    ModelChoice gaussian = usual.with(Role.DEFICIT, "gaussian");
    assertThat(tables(usual, rose(72))).isNotNull();
    assertThat(tables(gaussian, many)).isNotNull();
    assertThat(tables(gaussian, rose(72))).isNull();
    assertThat(
            Stream.of(
                usual.plain(),
                usual.with(ModelChoice.RotorAverage.HUB),
                usual.with(Role.DEFICIT_SUM, "max"),
                usual.with(Role.ADDED_TURBULENCE, "crespo-hernandez")))
        .allSatisfy(choice -> assertThat(tables(choice, many)).isNull());
  }

  private static FarmTables tables(ModelChoice choice, WindClimate cases) {
    return FarmTables.of(new FarmSolver(FARM, models(choice)), cases, Workers.of(2));
  }

  @Test
  void madeTablesServeModelsThatFollowTheUndisturbedWind() {
    WindClimate climate = Plants.series(9000);
    ModelChoice choice =
        ModelChoice.defaults()
            .with(Role.DEFICIT, "niayifar")
            .with(Role.ADDED_TURBULENCE, "frandsen");
    everyKindOfProjectTakesTablesAndKeepsItsResults(FARM, climate, choice);
  }

  @Test
  void madeTablesServeUnlikeRotorsAndOtherConstants() {
    Farm mixed = Plants.raisedEastOf(1200, FARM);
    WindClimate climate = Plants.series(17_000);
    ModelChoice choice =
        ModelChoice.defaults().with(Role.DEFICIT, "super-gaussian", Map.of("x0", "0.5"));
    assertThat(
            FarmTables.of(new FarmSolver(mixed, models(choice)), climate, Workers.of(2))
                .servesEveryPair())
        .isTrue();
    everyKindOfProjectTakesTablesAndKeepsItsResults(mixed, climate, choice);
  }

  @Test
  void faintestWakeStopsATurbineOnItsCutInByEitherPath() {
    Farm farm = grid(Examples.TYPE.withCutInAndOut(4.5, 25), 12, 5);
    List<Double> atCutIn =
        Stream.of(FAST, PLAIN)
            .map(
                models ->
                    EffectiveTurbulence.of(
                            new FarmSolver(farm, models),
                            rose(72),
                            Fatigue.woehler(10),
                            Workers.of(1))
                        .intensities(5)[0])
            .toList();
    assertThat(atCutIn.get(0)).isEqualTo(atCutIn.get(1));
  }

  @Test
  void stoppedTurbinesAndRulesActAsOnThePlainPath() {
    WindClimate free =
        rose(180).withStopped(flowCase -> flowCase % 3 == 0 ? Examples.bits(5) : Examples.bits());
    WindClimate managed = free.withManagement(Plants.STOP_IN_WESTERLIES);
    AnnualEnergy.Yield fast =
        AnnualEnergy.of(new FarmSolver(FARM, FAST), managed, Workers.of(1)).total();
    assertThat(fast.netMwh()).isCloseTo(mwh(FARM, managed, PLAIN), withinPercentage(0.01));
    assertThat(fast.managementLossMwh())
        .isPositive()
        .isCloseTo(mwh(FARM, free, FAST) - fast.netMwh(), within(1e-6));
  }
}
