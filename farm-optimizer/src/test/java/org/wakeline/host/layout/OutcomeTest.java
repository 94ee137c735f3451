package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.layout.Examples.FATIGUE;
import static org.wakeline.host.layout.Examples.GAUSSIAN;
import static org.wakeline.host.layout.Examples.TOP_HATS;
import static org.wakeline.host.layout.Examples.TYPE;
import static org.wakeline.host.layout.Examples.WESTERLY;
import static org.wakeline.host.layout.Examples.assertApart;
import static org.wakeline.host.layout.Examples.assertRefused;
import static org.wakeline.host.layout.Examples.circle;
import static org.wakeline.host.layout.Examples.farmAt;
import static org.wakeline.host.layout.Examples.modelsOf;
import static org.wakeline.host.layout.Examples.siteOf;
import static org.wakeline.host.layout.Examples.values;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Site;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.TurbulenceClass;
import org.wakeline.host.study.TurbulenceLimit;

/** Runs whole searches on farms that are small enough for their best layouts to be known. */
class OutcomeTest {
  private static final double ALONE = 20 * 876;
  private static final Effort SHORT = Effort.evaluations(60);
  private static final Consumer<LayoutOptimizer.Step> UNHEARD = step -> {};
  private static final Plant ROW =
      new Plant("Row", farmAt(-400, 0, 0, 0, 400, 0), WESTERLY, siteOf(circle(0, 0, 400)));

  /** Its two turbines stand from 2 to 5 D apart, and one is always in the other's wake. */
  private static final Plant STRIP =
      new Plant(
          "Strip",
          farmAt(100, 0, 300, 0),
          WESTERLY,
          siteOf(
              new Area.Polygon(
                  List.of(
                      new Area.Point(0, -1),
                      new Area.Point(500, -1),
                      new Area.Point(500, 1),
                      new Area.Point(0, 1)))));

  @Test
  void rowIsTurnedOutOfTheWindAndProgressNeverGoesBack() {
    List<LayoutOptimizer.Step> heard = new ArrayList<>();
    LayoutOptimizer optimizer = optimizer(ROW, GAUSSIAN, null, 1);
    LayoutOptimizer.Outcome outcome = optimizer.optimize(Effort.evaluations(2000), 1, heard::add);
    assertThat(outcome.evaluation().energy().netMwh()).isCloseTo(3 * ALONE, withinPercentage(0.01));
    assertKeepsTheCircle(outcome);
    assertThat(optimizer.startWasRepaired()).isFalse();
    assertThat(optimizer.notices()).isEmpty();
    assertThat(outcome.steps()).hasSameSizeAs(heard);
    assertThat(heard)
        .extracting(step -> Math.round(1e6 * step.share()))
        .isSorted()
        .startsWith(0L)
        .endsWith(1_000_000L);
    assertThat(heard)
        .extracting(step -> step.bestMwh().orElseThrow())
        .isSorted()
        .startsWith(optimizer.before().energy().netMwh())
        .endsWith(outcome.evaluation().energy().netMwh());
    assertThat(heard.get(heard.size() - 1).evaluations()).isBetween(2000L, 2200L);
  }

  @Test
  void oneSeedGivesOneLayoutOnAnyNumberOfThreads() {
    Farm one = optimizer(ROW, TOP_HATS, null, 1).optimize(SHORT, 7, UNHEARD).farm();
    assertThat(optimizer(ROW, TOP_HATS, null, 3).optimize(SHORT, 7, UNHEARD).farm()).isEqualTo(one);
    assertThat(optimizer(ROW, TOP_HATS, null, 1).optimize(SHORT, 8, UNHEARD).farm())
        .isNotEqualTo(one);
  }

  @Test
  void turbulenceClassThatTheStartBreaksIsMet() {
    // At 20 m/s class A+ allows 0.18 × 20.6 / 20 = 0.1854, which the wake passes up to 4.48 D.
    List<LayoutOptimizer.Step> heard = new ArrayList<>();
    LayoutOptimizer optimizer = optimizer(STRIP, TOP_HATS, TurbulenceClass.A_PLUS, 1);
    LayoutOptimizer.Outcome outcome = optimizer.optimize(SHORT, 1, heard::add);
    assertThat(optimizer.before().turbulence().highest(1))
        .isCloseTo(Math.hypot(0.08, 1 / 3.5), within(1e-9));
    assertThat(heard.get(0).bestMwh()).isEmpty();
    assertThat(outcome.feasible()).isTrue();
    assertThat(outcome.limit()).contains(TurbulenceClass.A_PLUS);
    assertThat(outcome.farm().turbine(0).distanceTo(outcome.farm().turbine(1)))
        .isBetween(499.0, 500.01);
  }

  @Test
  void limitIsMetEvenWhereItCostsEnergy() {
    // The free turbine has two plots. At 3 D south of the fixed one it loses 0.1 × 0.156 of its
    // energy, with an effective intensity of 0.137. At 10 D east it loses 0.9 × 0.044, with 0.116.
    WindClimate climate =
        WindClimate.rose(values(0, 270), values(20), new double[][] {{0.1}, {0.9}})
            .withIntensity(0.08);
    Farm farm =
        new Farm(
            List.of(new Turbine("pin", 0, 0, TYPE, "", true), new Turbine("free", 0, -300, TYPE)));
    Site plots = new Site(List.of(circle(0, -300, 5), circle(1000, 0, 5)), List.of());
    List<LayoutOptimizer.Outcome> outcomes =
        optimizer(new Plant("Plots", farm, climate, plots), TOP_HATS, null, 1)
            .sweep(List.of(new TurbulenceLimit.Flat(0.125)), SHORT, 1, UNHEARD);
    assertThat(outcomes).allMatch(LayoutOptimizer.Outcome::feasible);
    assertThat(outcomes.get(0).farm().turbine(1).y()).isCloseTo(-300, within(5.0));
    assertThat(outcomes.get(1).farm().turbine(1).x()).isCloseTo(1000, within(5.0));
  }

  @Test
  void limitThatCannotBeMetGivesTheClosestLayoutAndSaysByHowMuch() {
    // At 5 D the intensity is 0.1734, and class A allows 0.1648.
    LayoutOptimizer optimizer = optimizer(STRIP, TOP_HATS, TurbulenceClass.A, 1);
    LayoutOptimizer.Outcome closest = optimizer.closest(SHORT, 1, UNHEARD);
    String downwind = closest.farm().turbine(0).x() > 250 ? "T0" : "T1";
    assertThat(closest.feasible()).isFalse();
    assertRefused(
        () -> LayoutOptimizer.requireFeasible(closest),
        "limit A fails",
        "1 turbines exceed it",
        "'" + downwind + "' by 0.0086");
    assertRefused(() -> optimizer.optimize(SHORT, 1, UNHEARD), "limit A fails");
  }

  @Test
  void sweepMarksEachLimitAndItsTightestMetIsPicked() {
    List<TurbulenceLimit> limits =
        List.of(
            new TurbulenceLimit.Flat(0.25),
            TurbulenceClass.A_PLUS,
            TurbulenceClass.A,
            TurbulenceClass.B);
    List<LayoutOptimizer.Step> heard = new ArrayList<>();
    List<LayoutOptimizer.Outcome> outcomes =
        optimizer(STRIP, TOP_HATS, null, 1).sweep(limits, Effort.evaluations(200), 1, heard::add);
    assertThat(outcomes)
        .extracting(LayoutOptimizer.Outcome::feasible)
        .containsExactly(true, true, true, false, false);
    assertThat(outcomes.get(0).limit()).isEmpty();
    assertThat(outcomes.get(0).evaluation().energy().netMwh())
        .isCloseTo(1.9 * ALONE, withinPercentage(0.01));
    assertThat(heard)
        .extracting(step -> Math.round(1e6 * step.share()))
        .isSorted()
        .endsWith(1_000_000L);

    List<Notice> notices = new ArrayList<>();
    assertThat(LayoutOptimizer.tightestMet(outcomes, notices::add)).isSameAs(outcomes.get(2));
    assertThat(notices)
        .extracting(notice -> notice.message().replaceAll(".* limit ", ""))
        .containsExactly("A.", "B.");
    List<LayoutOptimizer.Outcome> noneMet =
        List.of(outcomes.get(0), outcomes.get(3), outcomes.get(4));
    assertThat(LayoutOptimizer.tightestMet(noneMet, notice -> {})).isSameAs(outcomes.get(3));
    assertThat(LayoutOptimizer.tightestMet(outcomes.subList(4, 5), notices::add))
        .isSameAs(outcomes.get(4));
    assertThat(notices).hasSize(2);
  }

  @Test
  void timeLimitEndsTheSearchWithAFeasibleLayoutThatIsNoWorse() {
    LayoutOptimizer optimizer = optimizer(ROW, TOP_HATS, null, 1);
    LayoutOptimizer.Outcome outcome = optimizer.optimize(Effort.seconds(0.15), 1, UNHEARD);
    assertKeepsTheCircle(outcome);
    assertThat(outcome.evaluation().energy().netMwh())
        .isGreaterThanOrEqualTo(optimizer.before().energy().netMwh())
        .isEqualTo(
            AnnualEnergy.of(
                    new FarmSolver(outcome.farm(), modelsOf(TOP_HATS)), WESTERLY, Workers.of(1))
                .netMwh());
  }

  @Test
  void timeThatRunsOutBeforeTheLimitIsMetLeavesItMarkedAsMissed() {
    LayoutOptimizer optimizer = optimizer(STRIP, TOP_HATS, TurbulenceClass.A_PLUS, 1);
    LayoutOptimizer.Outcome outcome = optimizer.closest(Effort.seconds(1e-9), 1, UNHEARD);
    assertThat(outcome.feasible()).isFalse();
    assertThat(outcome.farm()).isEqualTo(STRIP.farm());
    assertThat(optimizer.notices()).extracting(Notice::topic).containsExactly("time limit");
  }

  @Test
  void refusalCountsTheTurbinesOverTheLimitAndNamesTheWorst() {
    // The last turbine has wakes from 4 and 8 D: √(0.08² + 1 / 5.5² + 1 / 9.5²) = 0.225.
    LayoutOptimizer optimizer = optimizer(ROW, TOP_HATS, new TurbulenceLimit.Flat(0.15), 1);
    optimizer.stop();
    assertRefused(
        () -> optimizer.optimize(SHORT, 1, UNHEARD),
        "limit 0.15 fails",
        "2 turbines exceed it",
        "'T2' by 0.075");
  }

  @Test
  void stoppedSearchReturnsItsRepairedStart() {
    Plant outside = new Plant("Outside", farmAt(-400, 0, 600, 0), WESTERLY, ROW.site());
    LayoutOptimizer optimizer = optimizer(outside, TOP_HATS, null, 1);
    LayoutOptimizer.Outcome outcome =
        optimizer.optimize(Effort.seconds(1000), 1, step -> optimizer.stop());
    assertThat(optimizer.startWasRepaired()).isTrue();
    assertThat(optimizer.notices()).extracting(Notice::topic).containsExactly("repair");
    assertThat(outcome.farm().x()).containsExactly(values(-400, 400), within(1e-4));
    // The deficit is 0.4 / 3² as the pair was given, and 0.4 / 2.6² at 8 D.
    assertThat(optimizer.before().energy().netMwh()).isCloseTo(ALONE * (2 - 0.4 / 9), within(1e-3));
    assertThat(outcome.evaluation().energy().netMwh())
        .isCloseTo(ALONE * (2 - 0.4 / 6.76), within(1e-3));
  }

  private static void assertKeepsTheCircle(LayoutOptimizer.Outcome outcome) {
    assertThat(outcome.feasible()).isTrue();
    assertApart(new Layout(outcome.farm().x(), outcome.farm().y()), 200);
    assertThat(outcome.farm().turbines())
        .allMatch(turbine -> Math.hypot(turbine.x(), turbine.y()) < 400.001);
  }

  private static LayoutOptimizer optimizer(
      Plant plant, ModelChoice choice, TurbulenceLimit limit, int threads) {
    return new LayoutOptimizer(
        new LayoutProblem(plant, 2, FATIGUE, limit), modelsOf(choice), Workers.of(threads));
  }
}
