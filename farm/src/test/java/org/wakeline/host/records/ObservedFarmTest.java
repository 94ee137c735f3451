package org.wakeline.host.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.MODELS;
import static org.wakeline.host.Examples.TYPE;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.values;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.validation.DirectionBin;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;

class ObservedFarmTest {
  private static final Farm PAIR = row(TYPE, 0, 500);
  private static final Farm GRID =
      new Farm(
          IntStream.range(0, 6)
              .mapToObj(i -> new Turbine("T" + i, 500 * (i % 3), i < 3 ? 0 : 700, TYPE))
              .toList());
  private static final WindClimate CLIMATE =
      WindClimate.series(values(0), values(8)).withIntensity(0.09);
  private static final Binning KNOWN =
      Binning.defaults().withDirectionOffset(0).withDirectionStd(2);

  @Test
  void everyStepIsKeptOrDroppedForOneReason() {
    TurbineRecords records = new TurbineRecords(PAIR, 21);
    IntStream.range(0, 10).forEach(step -> addWesterly(records, step, 8, 6e5, 6));
    addWesterly(records, 10, 8, 6e5, 6);
    records.add(10, 1, 5e5, 5, 270);
    addWesterly(records, 11, 8, Double.NaN, 6);
    addWesterly(records, 12, 8, 6e5, -999);
    addWesterly(records, 13, 10, 6e5, 6);
    addWesterly(records, 14, 8, -2e3, 6);
    addWesterly(records, 15, 8, 0, 0);
    addWesterly(records, 16, 8, 4e5, 6);
    // A turbine that waits for wind is not stopped.
    addWesterly(records, 17, 8, 0, 2.9);
    for (int turbine = 0; turbine < 2; turbine++) {
      records.add(18, turbine, 8e5, 8, 9999);
      records.add(19, turbine, 8e5, 8, 0);
    }
    records.add(0, 1, 6e5, 6, 270);
    ObservedFarm observed = observe(records, KNOWN);
    assertThat(observed.dropped())
        .isEqualTo(
            Map.of(
                DropReason.CONFLICTING,
                1,
                DropReason.INCOMPLETE,
                3,
                DropReason.NO_DIRECTION,
                1,
                DropReason.NO_FREE_TURBINE,
                0,
                DropReason.OUTSIDE_BAND,
                1,
                DropReason.STOPPED,
                2,
                DropReason.CURTAILED,
                1,
                DropReason.THIN_BIN,
                1));
    assertThat(observed.stepsByBin()).containsExactly(Map.entry(new DirectionBin(270, 2.5), 11));
    assertThat(observed.farmCase().inflow()).isEqualTo(new FarmCase.Inflow(8, 0.09, 2));
    assertThat(observed.farmCase().observations())
        .extracting(FarmObservation::turbines, FarmObservation::reference)
        .containsExactly(tuple(List.of(), List.of(0)), tuple(List.of(1), List.of(0)));
    assertThat(observed.farmCase().observations().get(1).value()).isCloseTo(60.0 / 88, EXACT);
  }

  @ParameterizedTest
  @CsvSource({"7, 0", "-25, 3", "180, 5"})
  void offsetAndScatterOfTheDirectionComeFromTheWakes(double offset, double sharedError) {
    ObservedFarm observed =
        observe(
            madeUp(GRID, ModelChoice.preset("niayifar-2016"), offset, sharedError),
            Binning.defaults());
    assertThat(Robust.turn(observed.directionOffset() - offset)).isCloseTo(0, within(0.5));
    assertThat(observed.farmCase().inflow().directionStd()).isCloseTo(sharedError, within(1.0));
    assertThat(observed.notices())
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("'T1' by 20");
  }

  @Test
  void ratioHoldsAtTheCasesSpeedThoughTheCurveBendsInTheBand() {
    TurbineType bent =
        new TurbineType(
            "B",
            100,
            90,
            new PowerCurve.Tabulated(new Curve(values(4, 8, 12), values(0, 4e5, 20e5))),
            new Curve(values(4, 12), values(0.8, 0.8)));
    TurbineRecords records = new TurbineRecords(row(bent, 0, 500), 6);
    for (int step = 0; step < 6; step++) {
      double speed = 7 + step % 3;
      records.add(step, 0, bent.watts(speed), speed, 270);
      records.add(step, 1, bent.watts(0.75 * speed), 0.75 * speed, 270);
    }
    // The plain means would give 200 over 500 kW.
    assertThat(observe(records, KNOWN).farmCase().observations().get(1).value())
        .isCloseTo(0.5, within(1e-3));
  }

  @Test
  void stoppedTurbineCostsOnlyThoseBehindIt() {
    TurbineRecords records = new TurbineRecords(GRID, 6);
    for (int step = 0; step < 6; step++) {
      for (int turbine = 0; turbine < 6; turbine++) {
        records.add(step, turbine, turbine % 3 == 0 ? 8e5 : 6e5, turbine % 3 == 0 ? 8 : 6, 270);
      }
      records.markStopped(step, 1);
    }

    ObservedFarm observed = observe(records, KNOWN);

    assertThat(observed.records()).isEqualTo(new RecordCounts(30, 0, 6, 24));
    assertThat(observed.farmCase().observations())
        .extracting(FarmObservation::turbines)
        .containsExactly(List.of(0, 3, 4, 5), List.of(4), List.of(5));
  }

  @Test
  void addedVarianceIsThatBeyondTheUnwakedTurbine() {
    TurbineRecords records = new TurbineRecords(PAIR, 8);
    for (int step = 0; step < 8; step++) {
      addWesterly(records, step, 8, 6e5, 6);
      records.addDeviation(step, 0, 0.8);
      records.addDeviation(step, 1, 1.2);
    }

    FarmCase own = observe(records, KNOWN).turbulenceCases().get(0);
    FarmCase given = observe(records, KNOWN.withAmbientIntensity(0.06)).turbulenceCases().get(0);

    assertThat(own.inflow().streamwiseIntensity()).isEqualTo(0.1);
    assertThat(own.observations().get(0).value()).isCloseTo(0.15, within(1e-6));
    assertThat(own.observations().get(0).weight()).isEqualTo(8);
    assertThat(given.observations().get(0).value())
        .isCloseTo(Math.sqrt(0.0036 + 0.0225 - 0.01), within(1e-6));
  }

  @Test
  void loggerThatAveragesAcrossNorthIsDoubted() {
    TurbineRecords records = new TurbineRecords(PAIR, 3600);
    for (int step = 0; step < 3600; step++) {
      double direction = step % 360 < 10 || step % 360 > 350 ? 180 : step % 360;
      records.add(step, 0, 8e5, 8, direction);
      records.add(step, 1, 8e5, 8, direction);
    }

    assertThat(observe(records, KNOWN).farmCase().doubts())
        .singleElement()
        .asString()
        .contains("near 0 degrees");
  }

  /**
   * For days on end no turbine is waked, and the hills then look like another direction's wakes.
   */
  @Test
  void hillsInASteadyWindAreNoJump() {
    Farm row = row(TYPE, 0, 500, 1000, 1500);
    FarmSolver solver =
        new FarmSolver(row, ModelSet.of(MODELS, ModelChoice.preset("niayifar-2016")));
    Random random = new Random(1);
    TurbineRecords records = new TurbineRecords(row, 6000);
    for (int step = 0; step < 6000; step++) {
      double direction =
          step / 1000 % 2 == 0 ? random.nextDouble(360) : 180 + 8 * random.nextGaussian();
      FarmFlow flow = solver.solve(new Wind(direction, 8, 0.09));
      for (int turbine = 0; turbine < 4; turbine++) {
        double speed = flow.speed(turbine) * (turbine == 0 ? 1.06 : 0.98);
        records.add(
            step, turbine, 1e5 * speed * (1 + 0.02 * random.nextGaussian()), speed, direction);
      }
    }

    assertThat(observe(records, Binning.defaults()).north())
        .hasSize(4)
        .allSatisfy(offset -> assertThat(offset.degrees()).isCloseTo(0, within(0.5)));
  }

  @Test
  void recordsWithoutWakesGetNoOffset() {
    Random random = new Random(1);
    TurbineRecords records = new TurbineRecords(GRID, 3000);
    for (int step = 0; step < 3000; step++) {
      double direction = random.nextDouble(360);
      for (int turbine = 0; turbine < 5; turbine++) {
        records.add(step, turbine, 8e5 + 3e4 * random.nextGaussian(), 8, direction);
      }
    }
    ObservedFarm observed = observe(records, Binning.defaults());
    assertThat(observed.directionOffset()).isZero();
    assertThat(observed.notices()).extracting(Notice::topic).contains("unrecorded", "no offset");
    assertThat(observed.farmCase().observations().get(0).turbines()).containsExactly(0, 1, 2, 3, 4);
  }

  @Test
  void disturbedSectorIsTheStandards() {
    // At 5 D it is 1.3 atan(0.65) + 10 = 52.9 degrees wide.
    assertThat(WakeSectors.isUnwaked(PAIR, 1, new DirectionBin(296.4, 0))).isFalse();
    assertThat(WakeSectors.isUnwaked(PAIR, 1, new DirectionBin(296.5, 0))).isTrue();
    assertThat(WakeSectors.isUnwaked(PAIR, 1, new DirectionBin(241, 2.6))).isFalse();
    assertThat(WakeSectors.isUnwaked(row(TYPE, 0, 2100), 1, new DirectionBin(270, 0))).isTrue();
  }

  @Test
  void saysWhyNothingIsLeft() {
    TurbineRecords records = new TurbineRecords(PAIR, 8);
    assertRefused(() -> observe(records, KNOWN), "needs two");
    IntStream.range(0, 8).forEach(step -> addWesterly(records, step, 8, 0, 7));
    assertRefused(() -> observe(records, KNOWN), "8 since a turbine is stopped", "'T1'");
    assertRefused(() -> KNOWN.withBinWidth(7), "divide 360");
    assertRefused(() -> KNOWN.withSpeeds(9, 7), "must rise");
  }

  private static ObservedFarm observe(TurbineRecords records, Binning binning) {
    return ObservedFarm.of("c", "", records, CLIMATE, binning);
  }

  private static void addWesterly(
      TurbineRecords records, int step, double freeSpeed, double watts, double speed) {
    records.add(step, 0, 1e5 * freeSpeed, freeSpeed, 270);
    records.add(step, 1, watts, speed, 270);
  }

  /** The vane of the second turbine is off by a further 20 degrees. */
  private static TurbineRecords madeUp(
      Farm farm, ModelChoice choice, double offset, double sharedError) {
    Random random = new Random(1);
    FarmSolver solver = new FarmSolver(farm, ModelSet.of(MODELS, choice));
    TurbineRecords records = new TurbineRecords(farm, 12_000);
    for (int step = 0; step < 12_000; step++) {
      FarmFlow flow =
          solver.solve(new Wind(random.nextDouble(360), random.nextDouble(6, 10), 0.09));
      double direction = flow.wind().direction() + offset + sharedError * random.nextGaussian();
      for (int turbine = 0; turbine < farm.size(); turbine++) {
        records.add(
            step,
            turbine,
            flow.watts(turbine) * (1 + 0.02 * random.nextGaussian()),
            flow.speed(turbine) + 0.2 * random.nextGaussian(),
            (direction + (turbine == 1 ? 20 : 0) + 360) % 360);
      }
    }
    return records;
  }
}
