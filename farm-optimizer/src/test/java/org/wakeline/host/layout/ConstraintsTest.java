package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.layout.Examples.FATIGUE;
import static org.wakeline.host.layout.Examples.TYPE;
import static org.wakeline.host.layout.Examples.WESTERLY;
import static org.wakeline.host.layout.Examples.assertRefused;
import static org.wakeline.host.layout.Examples.constraintsOf;
import static org.wakeline.host.layout.Examples.farmAt;
import static org.wakeline.host.layout.Examples.layoutAt;
import static org.wakeline.host.layout.Examples.siteOf;
import static org.wakeline.host.layout.Examples.square;
import static org.wakeline.host.layout.Examples.values;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Site;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;

class ConstraintsTest {
  private static final TurbineType LARGE =
      new TurbineType("L", 150, 120, TYPE.powerCurve(), TYPE.thrustCurve());
  private static final Site SQUARE = siteOf(square(0, 0, 1000));

  @ParameterizedTest
  @CsvSource({
    // The larger rotor asks for 300 m, which is 180 m east and 240 m north.
    "680, 740, true",
    "680, 739.9996, true",
    "680, 739.999, false",
    "320, 261, false",
    "1000.0004, 500, true",
    "1000.0006, 500, false",
    "500, -1, false"
  })
  void spacingOfTheLargerRotorAndTheBoundaryHoldToHalfAMillimetre(
      double x, double y, boolean feasible) {
    for (List<TurbineType> types : List.of(List.of(TYPE, LARGE), List.of(LARGE, TYPE))) {
      Farm farm =
          new Farm(
              List.of(new Turbine("a", 0, 0, types.get(0)), new Turbine("b", 9, 9, types.get(1))));
      Constraints constraints = constraintsOf(farm, SQUARE, 2);
      assertThat(constraints.isFeasible(layoutAt(500, 500, x, y))).isEqualTo(feasible);
      assertThat(constraints.isFeasible(layoutAt(x, y, 500, 500))).isEqualTo(feasible);
      assertThat(values(constraints.spacing(0, 1), constraints.widestSpacing())).containsOnly(300);
    }
  }

  @Test
  void fixedTurbinesMayStandAnywhereButTheOthersKeepAwayFromThem() {
    Farm farm =
        new Farm(
            List.of(
                new Turbine("a", 500, 500, TYPE), new Turbine("b", 800, 800, TYPE),
                new Turbine("c", -100, 0, TYPE, "", true),
                    new Turbine("d", -150, 0, TYPE, "", true)));
    Constraints constraints = constraintsOf(farm, SQUARE, 2);
    assertThat(constraints.movable).containsExactly(0, 1);
    assertThat(constraints.box).isEqualTo(new Envelope(-150, 1000, 0, 1000));
    assertThat(constraints.isFeasible(layoutAt(100, 0, 800, 800, -100, 0, -150, 0))).isTrue();
    assertThat(constraints.isFeasible(layoutAt(99, 0, 800, 800, -100, 0, -150, 0))).isFalse();
    // Only the turbines before the count are placed yet, and none is in its own way.
    Layout layout = new Layout(farm.x(), farm.y());
    assertThat(constraints.isClear(layout, 1, 0, new Coordinate(800, 700), 0)).isTrue();
    assertThat(constraints.isClear(layout, 2, 0, new Coordinate(800, 700), 0)).isFalse();
    assertThat(constraints.isClear(layout, 2, 0, new Coordinate(800, 600), 0)).isTrue();
  }

  @Test
  void eachFarmKeepsTheBoundariesInWhichItHasTheMostTurbines() {
    Area west = square(0, 0, 1000);
    Area east = square(2000, 0, 500);
    Site site = new Site(List.of(west, east, square(5000, 0, 100)), List.of());
    Farm farm = farms("A", 100, "A", 500, "A", 2000, "B", 2250, "B", 2500);
    Leases leases = new Leases(new Plant("Test", farm, WESTERLY, site));
    assertThat(leases.of("A").boundaries()).containsExactly(west);
    assertThat(leases.of("B").boundaries()).containsExactly(east);
    assertThat(leases.notices()).isEmpty();
    Constraints constraints = new Constraints(leases, 2);
    assertThat(constraints.area()).isCloseTo(1.25e6, withinPercentage(0.01));
    assertThat(constraints.isFeasible(new Layout(farm.x(), farm.y()))).isFalse();
    assertThat(constraints.isFeasible(new Layout(values(100, 500, 900, 2250, 2500), farm.y())))
        .isTrue();
    assertThat(new Leases(new Plant("Test", farms("A", 100), WESTERLY, site)).of("A"))
        .isEqualTo(site);
  }

  @Test
  void farmWithHalfOfItsTurbinesInAnothersBoundarySharesIt() {
    Farm farm = farms("A", 100, "A", 500, "B", 900, "B", 4000);
    Leases leases = new Leases(new Plant("Test", farm, WESTERLY, SQUARE));
    assertThat(leases.of("B")).isEqualTo(SQUARE);
    assertThat(leases.notices())
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("share one boundary");
  }

  @Test
  void spacingAndEffortOutOfRangeAreRefused() {
    Plant plant = new Plant("Test", farmAt(0, 0), WESTERLY, SQUARE);
    assertThat(new LayoutProblem(plant, 1, FATIGUE, null).minSpacing()).isEqualTo(1);
    assertRefused(() -> new LayoutProblem(plant, 0.9, FATIGUE, null), "from 1 to 100");
    assertRefused(() -> new LayoutProblem(plant, 200, FATIGUE, null), "not metres");
    assertRefused(() -> Effort.seconds(0), "time limit");
    assertRefused(() -> Effort.evaluations(0), "at least 1");
  }

  /** Takes each turbine's farm and easting in turn. */
  private static Farm farms(Object... turbines) {
    return new Farm(
        IntStream.range(0, turbines.length / 2)
            .mapToObj(
                i ->
                    new Turbine(
                        "T" + i,
                        (int) turbines[2 * i + 1],
                        100,
                        TYPE,
                        (String) turbines[2 * i],
                        false))
            .toList());
  }
}
