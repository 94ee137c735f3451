package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.Site;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceClass;
import org.wakeline.host.study.TurbulenceLimit;

class LayoutOptimizerTest {
  private static final TurbineType TYPE =
      new TurbineType(
          "T",
          100,
          90,
          new PowerCurve.Cubic(3e6, 3, 11, 25),
          new Curve(new double[] {3, 25}, new double[] {0.8, 0.8}));
  static final WindClimate WESTERLY =
      WindClimate.rose(new double[] {270}, new double[] {8}, new double[][] {{1}})
          .withIntensity(0.08);
  private static final ModelSet MODELS =
      ModelSet.of(Models.discover(), ModelChoice.preset("niayifar-2016"));
  private static final Area WEST = new Area.Circle(new Area.Point(0, 0), 300);
  private static final Area EAST = new Area.Circle(new Area.Point(3000, 0), 1000);

  @Test
  void farmsKeepTheirLeasesAndNeighboursAndPinsTheirPlaces() {
    List<Turbine> start =
        List.of(
            turbine(-200, 0, "West", true),
            turbine(200, 0, "West", false),
            turbine(0, 210, "West", false),
            turbine(3500, 500, "West", false),
            turbine(2600, 0, "East", false),
            turbine(3000, 0, "East", false),
            turbine(-2000, 0, "Built", false),
            turbine(-1880, 0, "Built", false));
    LayoutOptimizer optimizer = optimizer(start, WESTERLY, new TurbulenceLimit.Flat(0.15));
    LayoutOptimizer.Outcome outcome = optimizer.optimize(Effort.evaluations(400), 1, step -> {});

    List<Turbine> moved = outcome.farm().turbines();
    for (int fixed : new int[] {0, 6, 7}) {
      assertThat(moved.get(fixed).distanceTo(start.get(fixed))).isZero();
    }
    assertThat(moved.subList(0, 4))
        .allMatch(turbine -> Math.hypot(turbine.x(), turbine.y()) < 300.001);
    assertThat(moved.subList(4, 6))
        .allMatch(turbine -> Math.hypot(turbine.x() - 3000, turbine.y()) < 1000.001);
    assertThat(new Farm(moved.subList(0, 7)).pairCloserThan(199.999)).isEmpty();
    // The neighbour's own wake breaks the limit, and its wake still reaches the pinned turbine.
    assertThat(outcome.evaluation().turbulence().highest(7)).isGreaterThan(0.15);
    assertThat(outcome.evaluation().energy().netMwh(0))
        .isLessThan(outcome.evaluation().energy().grossMwh(0));
    assertThat(optimizer.notices())
        .anyMatch(notice -> notice.message().contains("'Built' stands outside"));
  }

  @Test
  void hopelessProblemsAreRefusedBeforeAnySearch() {
    List<Turbine> pair = List.of(turbine(-200, 0, "", false), turbine(200, 0, "", false));
    WindClimate light =
        WindClimate.rose(new double[] {270}, new double[] {4}, new double[][] {{1}})
            .withIntensity(0.08);
    List<LayoutOptimizer.Step> steps = new ArrayList<>();
    assertThatThrownBy(
            () ->
                optimizer(pair, light, TurbulenceClass.C)
                    .optimize(Effort.evaluations(9), 1, steps::add))
        .hasMessageContaining("no effect");
    assertThatThrownBy(
            () ->
                optimizer(pair, light, null)
                    .sweep(List.of(TurbulenceClass.A), Effort.evaluations(9), 1, steps::add))
        .hasMessageContaining("no effect");
    assertThatThrownBy(
            () ->
                optimizer(pair, WESTERLY, new TurbulenceLimit.Flat(0.07))
                    .optimize(Effort.evaluations(9), 1, steps::add))
        .hasMessageContaining("by 0.01 in the ambient wind");
    assertThatThrownBy(() -> optimizer(List.of(turbine(0, 0, "", true)), WESTERLY, null))
        .hasMessageContaining("No turbine may move");
    assertThat(steps).isEmpty();
  }

  @Test
  void limitTooShortForOneSolveIsNamedAndTheStartIsSolvedOnce() {
    List<Turbine> pair = List.of(turbine(-200, 0, "", false), turbine(200, 0, "", false));
    LayoutOptimizer optimizer = optimizer(pair, WESTERLY, null);
    LayoutOptimizer.Outcome outcome = optimizer.optimize(Effort.seconds(1e-9), 1, step -> {});
    assertThat(outcome.evaluation()).isSameAs(optimizer.before());
    assertThat(optimizer.notices())
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("1e-9 s left no time", "one solve of these 2 turbines");
  }

  @Test
  void coarseRoseIsWarnedOfInEveryStudy() {
    WindClimate coarse =
        WindClimate.rose(new double[] {90, 270}, new double[] {8}, new double[][] {{0.5}, {0.5}})
            .withIntensity(0.08);
    LayoutEvaluator.Evaluation start =
        optimizer(List.of(turbine(0, 0, "", false)), coarse, null).before();
    assertThat(start.energy().notices())
        .anyMatch(notice -> notice.message().contains("180 degrees"));
    assertThat(start.turbulence().notices())
        .anyMatch(notice -> notice.message().contains("180 degrees"));
  }

  private static LayoutOptimizer optimizer(
      List<Turbine> turbines, WindClimate climate, TurbulenceLimit limit) {
    Plant plant =
        new Plant("Test", new Farm(turbines), climate, new Site(List.of(WEST, EAST), List.of()));
    return new LayoutOptimizer(
        new LayoutProblem(plant, 2, Fatigue.woehler(10), limit), MODELS, Workers.of(1));
  }

  static Turbine turbine(double x, double y, String farm, boolean fixed) {
    return new Turbine(x + "/" + y, x, y, TYPE, farm, fixed);
  }
}
