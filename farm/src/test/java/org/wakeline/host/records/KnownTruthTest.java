package org.wakeline.host.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.Examples.MODELS;
import static org.wakeline.host.Examples.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.Role;
import org.wakeline.host.compare.FarmComparison;
import org.wakeline.host.compare.Standings;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.FarmObservation.Quantity;
import org.wakeline.host.validation.FarmPrediction;

/** What made-up records were made from comes back, whatever their flaws. */
class KnownTruthTest {
  private static final MadeUpRecords MADE = MadeUpRecords.flawed(9000);
  private static final ObservedFarm OBSERVED = MADE.observe(1);
  private static final ModelSet TRUTH = ModelSet.of(MODELS, MadeUpRecords.TRUTH);

  @Test
  void growthRateAmbientIntensityAndSpeedUpsReturn() {
    double growth =
        IntStream.rangeClosed(35, 65)
            .mapToObj(thousandths -> thousandths / 1000.0)
            .min(
                Comparator.comparingDouble(
                    k ->
                        OBSERVED
                            .farmCase()
                            .residuals(
                                ModelSet.of(
                                    MODELS,
                                    MadeUpRecords.TRUTH.withSetting("jensen.k", k.toString())))
                            .get(0)
                            .meanAbsolute()))
            .orElseThrow();

    assertThat(growth).isCloseTo(0.05, withinPercentage(10));
    assertThat(OBSERVED.farmCase().inflow().streamwiseIntensity())
        .isCloseTo(MADE.ambient.getAverage(), within(0.005));
    assertThat(OBSERVED.farmCase().sectors().get(0).speedUps())
        .zipSatisfy(
            MadeUpRecords.SPEED_UPS,
            (found, truth) -> assertThat(found).isCloseTo(truth, within(0.004)));
    assertThat(OBSERVED.records().used()).isGreaterThan(OBSERVED.records().inBand() * 8 / 10);
  }

  @Test
  void trueModelRanksFirstAtTheAnemometer() {
    Map<String, ModelSet> sets = new LinkedHashMap<>();
    for (String id :
        List.of("none", "frandsen", "crespo-hernandez", "larsen", "hassan", "ishihara-qian")) {
      sets.put(id, ModelSet.of(MODELS, MadeUpRecords.TRUTH.with(Role.ADDED_TURBULENCE, id)));
    }
    sets.put("twin", TRUTH);

    Standings.Standing best = standings(OBSERVED, sets).standings().get(0);

    assertThat(best.label()).isEqualTo("larsen");
    assertThat(best.place()).isEqualTo(FarmPrediction.Place.ANEMOMETER);
    assertThat(best.ties()).containsExactly("twin");
    assertThat(OBSERVED.turbulenceCases())
        .extracting(each -> each.inflow().streamwiseIntensity())
        .hasSize(3)
        .isSorted();
  }

  @Test
  void everyJumpOfATurbineAndOfTheFarmIsFound() {
    for (int place = 0; place < MadeUpRecords.FARM.size(); place++) {
      int turbine = place;
      int[] starts =
          IntStream.range(0, MADE.steps)
              .filter(
                  step ->
                      step == 0
                          || MADE.offset.applyAsInt(step, turbine)
                              != MADE.offset.applyAsInt(step - 1, turbine))
              .toArray();
      List<NorthOffset> found =
          OBSERVED.north().stream().filter(offset -> offset.turbine() == turbine).toList();

      assertThat(found).hasSameSizeAs(starts);
      for (int i = 0; i < starts.length; i++) {
        assertThat(found.get(i).fromStep()).isCloseTo(starts[i], within(6));
        assertThat(found.get(i).degrees())
            .isCloseTo(MADE.offset.applyAsInt(starts[i], turbine), within(1.0));
      }
    }
    assertThat(OBSERVED.farmCase().doubts())
        .anySatisfy(doubt -> assertThat(doubt).contains("whole farm jumps 1"));
  }

  @Test
  void vanesAreFollowedWhenMostOfThemJumpInTurn() {
    MadeUpRecords made = new MadeUpRecords(4000);
    made.offset =
        (step, turbine) -> 47 * turbine + (step >= 400 * (turbine + 1) ? 60 + 15 * turbine : 0);

    List<NorthOffset> found = made.observe(2).north();

    assertThat(found)
        .hasSize(16)
        .allSatisfy(
            offset ->
                assertThat(
                        Robust.turn(
                            offset.degrees()
                                - made.offset.applyAsInt(offset.fromStep() + 5, offset.turbine())))
                    .isCloseTo(0, within(1.5)));
  }

  @Test
  void givenOffsetIsKeptAndDoubted() {
    ObservedFarm observed =
        ObservedFarm.of(
            "c",
            "",
            MADE.records(1),
            WindClimate.series(values(0), values(8)),
            Binning.defaults().withDirectionOffset(90));

    assertThat(observed.directionOffset()).isEqualTo(90);
    assertThat(observed.farmCase().doubts())
        .anySatisfy(doubt -> assertThat(doubt).contains("given as 90"));
  }

  @Test
  void siteGivesItsOwnSpeedUps() {
    WindClimate site =
        WindClimate.series(values(0), values(8)).withVariation(new MadeUpRecords.Hills());

    ObservedFarm observed =
        ObservedFarm.of("c", "", MadeUpRecords.flawed(600).records(1), site, Binning.defaults());

    assertThat(observed.farmCase().sectors().get(0).speedUps()).isEqualTo(MadeUpRecords.SPEED_UPS);
  }

  /**
   * Ranking a step by its own reference would split one level, and invent wakes in the low class.
   */
  @Test
  void steadyAmbientIntensityIsOneClass() {
    MadeUpRecords made = new MadeUpRecords(2000);
    made.ambientSpread = 0;

    assertThat(made.observe(3).turbulenceCases())
        .singleElement()
        .satisfies(
            each -> assertThat(each.inflow().streamwiseIntensity()).isCloseTo(0.08, within(0.002)));
  }

  @Test
  void curveIsDerivedFromTheRecords() {
    TurbineType standIn = TurbineRecords.standIn(100, 90);
    Farm unknown =
        new Farm(
            MadeUpRecords.FARM.turbines().stream()
                .map(turbine -> turbine.withType(standIn))
                .toList());

    FarmCase found =
        ObservedFarm.of(
                "c",
                "",
                new MadeUpRecords(3000).records(4).of(unknown),
                WindClimate.series(values(0), values(8)),
                Binning.defaults().withDerivedCurves())
            .farmCase();

    TurbineType derived = found.farm().turbine(0).type();
    assertThat(derived.watts(7)).isCloseTo(7e5, withinPercentage(2));
    assertThat(derived.watts(9)).isCloseTo(9e5, withinPercentage(2));
    assertThat(derived.thrustCoefficient(5)).isEqualTo(0.8);
    assertThat(found.doubts())
        .anySatisfy(doubt -> assertThat(doubt).contains("derived from the unwaked records"));
  }

  /** The true error of a model is its mean over the trials. */
  @ParameterizedTest
  @CsvSource({"900, 80", "3000, 40"})
  void intervalsCoverTheTruthNineTimesInTen(int steps, int trials) {
    Map<String, ModelSet> sets =
        Map.of(
            "true",
            TRUTH,
            "other",
            ModelSet.of(MODELS, MadeUpRecords.TRUTH.with(Role.ADDED_TURBULENCE, "hassan")));
    Map<Quantity, DoubleSummaryStatistics> covered = new EnumMap<>(Quantity.class);
    Map<String, List<Standings.Standing>> scores = new TreeMap<>();
    for (int seed = 0; seed < trials; seed++) {
      ObservedFarm observed = MadeUpRecords.flawed(steps).observe(seed);
      for (FarmCase each :
          Stream.concat(Stream.of(observed.farmCase()), observed.turbulenceCases().stream())
              .toList()) {
        FarmPrediction truth = each.predict(TRUTH, Workers.of(1));
        for (int row = 0; row < each.observations().size(); row++) {
          FarmObservation seen = each.observations().get(row);
          double error = Math.abs(truth.value(row, FarmPrediction.Place.ANEMOMETER) - seen.value());
          covered
              .computeIfAbsent(seen.quantity(), key -> new DoubleSummaryStatistics())
              .accept(error <= seen.sampling().orElseThrow().halfWidth90().orElseThrow() ? 1 : 0);
        }
      }
      standings(observed, sets)
          .standings()
          .forEach(
              standing ->
                  scores.computeIfAbsent(standing.label(), key -> new ArrayList<>()).add(standing));
    }
    DoubleSummaryStatistics ofScores = new DoubleSummaryStatistics();
    for (List<Standings.Standing> own : scores.values()) {
      double mean = own.stream().mapToDouble(Standings.Standing::error).average().orElseThrow();
      own.forEach(
          each ->
              ofScores.accept(
                  Math.abs(each.error() - mean) <= each.halfWidth90().orElseThrow() ? 1 : 0));
    }

    assertThat(
            Arrays.asList(covered.get(Quantity.POWER), covered.get(Quantity.TURBULENCE), ofScores))
        .allSatisfy(hits -> assertThat(hits.getAverage()).isBetween(0.85, 0.95));
  }

  private static Standings standings(ObservedFarm observed, Map<String, ModelSet> sets) {
    return Standings.of(
            Quantity.TURBULENCE,
            observed.turbulenceCases().stream()
                .map(each -> FarmComparison.of(each, sets, Workers.of(1)))
                .toList())
        .orElseThrow();
  }
}
