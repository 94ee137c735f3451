package org.wakeline.host.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wakeline.host.Examples;
import org.wakeline.host.Plants;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Workers;

/** The default turbulence model is validated from 2 D on. */
class NearWakesTest {
  private static final Fatigue FATIGUE = Fatigue.woehler(10);

  private static EffectiveTurbulence ofPair(
      double diameters, WindClimate climate, Fatigue fatigue) {
    FarmSolver solver =
        new FarmSolver(
            Examples.row(Plants.SMOOTH, 0, 100 * diameters), Plants.models(ModelChoice.defaults()));
    return EffectiveTurbulence.of(solver, climate, fatigue, Workers.of(1));
  }

  private static List<Boolean> checked(EffectiveTurbulence turbulence) {
    return ClassMargins.of(turbulence).stream().map(ClassMargins::isChecked).toList();
  }

  @Test
  void noClassHoldsBehindARotorThatIsTooNear() {
    EffectiveTurbulence turbulence = ofPair(1.3, Plants.rose(72), FATIGUE);
    assertThat(ClassMargins.of(turbulence))
        .allMatch(
            margins -> margins.lowestClass().isEmpty() && !margins.fails(TurbulenceClass.A_PLUS));
    assertThat(turbulence.notices())
        .anyMatch(notice -> notice.message().contains("nearer wake: T0, T1"));
    assertThat(checked(ofPair(2, Plants.rose(72), FATIGUE))).containsExactly(true, true);
  }

  @Test
  void onlyAWakeThatOccursCounts() {
    WindClimate westerly =
        WindClimate.series(new double[] {270, 0}, new double[] {9, 9}).withIntensity(0.08);
    assertThat(checked(ofPair(1.3, westerly, FATIGUE))).containsExactly(true, false);
    SectorManagement stop =
        new SectorManagement(List.of(new SectorManagement.Rule(0, 200, 340, 0, 30, 0)));
    assertThat(checked(ofPair(1.3, westerly.withManagement(stop), FATIGUE)))
        .containsExactly(true, true);
  }

  @Test
  void theStandardJudgesByItsOwnFormula() {
    assertThat(checked(ofPair(1.3, Plants.rose(72), FATIGUE.with(Fatigue.Method.IEC))))
        .containsExactly(true, true);
  }

  @Test
  void aModelThatStatesNoRangeIsNotTrustedInTheNearWake() {
    FarmSolver solver =
        new FarmSolver(
            Examples.row(Plants.SMOOTH, 0, 130),
            Plants.models(ModelChoice.preset("ishihara-qian-2018")));

    assertThat(checked(EffectiveTurbulence.of(solver, Plants.rose(72), FATIGUE, Workers.of(1))))
        .containsExactly(false, false);
  }
}
