package org.wakeline.host.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.TYPE;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.values;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FarmTest {
  @Test
  void farmWhoseTurbinesAreAllFixedIsANeighbour() {
    TurbineType large = new TurbineType("L", 150, 120, TYPE.powerCurve(), TYPE.thrustCurve());
    Farm farm =
        new Farm(
            List.of(
                new Turbine("a", 0, 0, TYPE, "Ours", true),
                new Turbine("b", 500, 0, large, "Theirs", true),
                new Turbine("c", 1000, 0, TYPE, "Ours", false)));
    assertThat(farm.placesByFarm())
        .containsExactly(Map.entry("Ours", List.of(0, 2)), Map.entry("Theirs", List.of(1)));
    assertThat(farm.ownPlaces()).containsExactly(0, 2);
    assertThat(farm.types()).containsExactly(TYPE, large);
    assertThat(farm.largestDiameter()).isEqualTo(150);
    Farm moved = farm.movedTo(values(1, 2, 3), values(4, 5, 6));
    assertThat(moved.turbine(1)).isEqualTo(new Turbine("b", 2, 5, large, "Theirs", true));
    assertThat(moved.x()).containsExactly(1, 2, 3);
    assertThat(moved.y()).containsExactly(4, 5, 6);
  }

  @Test
  void closePairIsFoundExactlyWhenAComparisonOfAllPairsFindsOne() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      double[] x = random.doubles(8, -1000, 1000).toArray();
      double[] y = random.doubles(8, -1000, 1000).toArray();
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < 8; i++) {
        for (int j = 0; j < i; j++) {
          least = Math.min(least, Math.hypot(x[i] - x[j], y[i] - y[j]));
        }
      }
      Farm farm = row(TYPE, x).movedTo(x, y);
      assertThat(farm.pairCloserThan(least - 1e-6)).isEmpty();
      List<Turbine> pair = farm.pairCloserThan(least + 1e-6);
      assertThat(pair.get(0).distanceTo(pair.get(1))).isCloseTo(least, EXACT);
    }
    assertThat(row(TYPE, 0, 200).pairCloserThan(200)).isEmpty();
  }

  @Test
  void impossibleFarmsAreRefused() {
    assertRefused(() -> row(TYPE), "0 turbines");
    assertRefused(() -> Farm.requireSize(Farm.MAX_TURBINES + 1), "limit");
    assertRefused(() -> row(TYPE, 7, 500, 7.0005), "'T0' and 'T2'", "one spot");
    assertRefused(() -> row(TYPE, 0, 1.1e7), "10,000 km");
    assertRefused(() -> row(TYPE, Double.NaN), "finite");
    assertRefused(() -> row(TYPE, 0).movedTo(values(1, 2), values(1)), "2 x values");
    assertRefused(() -> row(TYPE, 0).movedTo(values(1), values(1, 2)), "2 y values");
  }

  @Test
  void outlineOfACircleLiesOnItAndGoesAllTheWayRound() {
    List<Area.Point> outline = new Area.Circle(new Area.Point(10, 20), 5).outline();
    assertThat(outline)
        .hasSize(720)
        .allSatisfy(
            point -> assertThat(Math.hypot(point.x() - 10, point.y() - 20)).isCloseTo(5, EXACT));
    assertThat(outline.get(180).y()).isCloseTo(25, EXACT);
    assertThat(outline.get(360).x()).isCloseTo(5, EXACT);
  }

  @Test
  void areasAndSitesMustHoldSomeGround() {
    Area.Point a = new Area.Point(0, 0);
    Area.Point b = new Area.Point(1, 0);
    Area.Point c = new Area.Point(0, 1);
    assertThat(new Area.Polygon(List.of(a, b, c)).outline()).containsExactly(a, b, c);
    assertRefused(() -> new Area.Polygon(List.of(a, b, a)), "three corners");
    assertRefused(() -> new Area.Circle(a, 0), "radius");
    assertRefused(() -> new Site(List.of(), List.of()), "needs a boundary");
  }
}
