package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.layout.Examples.assertApart;
import static org.wakeline.host.layout.Examples.constraintsOf;
import static org.wakeline.host.layout.Examples.farmAt;
import static org.wakeline.host.layout.Examples.layoutAt;
import static org.wakeline.host.layout.Examples.siteOf;
import static org.wakeline.host.layout.Examples.square;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Site;

class LatticeTest {
  private static final Site SQUARE = siteOf(square(1000, 2000, 1000));

  @Test
  void squareLatticeIsCentredOnTheSite() {
    assertPlaces(
        new Lattice(600, 0, 1, 0, 0.5, 0.5, 0), 1200, 2200, 1800, 2200, 1200, 2800, 1800, 2800);
  }

  @Test
  void latticeIsStretchedShearedOffsetAndTurned() {
    // Points are 800 m apart in rows 450 m apart. The rows lie at -337.5 and 112.5 m, and are
    // shifted by 0.45 + 0.2 × (-0.75 or 0.25) spacings. That leaves (240, -337.5) and (±400,
    // 112.5).
    assertPlaces(
        new Lattice(600, 0, 16.0 / 9, 0.2, 0.45, 0.25, 0),
        1740,
        2162.5,
        1100,
        2612.5,
        1900,
        2612.5);
    assertPlaces(
        new Lattice(600, Math.PI / 2, 16.0 / 9, 0.2, 0.45, 0.25, 0),
        1837.5,
        2740,
        1387.5,
        2100,
        1387.5,
        2900);
  }

  @Test
  void pointsThatAreNeededOutsideTheBoundaryArePulledOntoIt() {
    assertPlaces(
        new Lattice(600, 0, 1, 0, 0, 0, 0),
        1500,
        2500,
        1000,
        2500,
        2000,
        2500,
        1500,
        2000,
        1500,
        3000);
  }

  @Test
  void pointsNearTheEdgeSnapOntoIt() {
    // The points lie 450 m east and 350 m west of the centre, and snap within 80 m of the edge.
    assertPlaces(new Lattice(800, 0, 1, 0, 0.5625, 0, 0.1), 2000, 2500, 1150, 2500);
  }

  @Test
  void latticeWithTooFewPointsOrFarTooManyGivesNoLayout() {
    assertThat(place(new Lattice(600, 0, 1, 0, 0, 0, 0), 9)).isPresent();
    assertThat(place(new Lattice(600, 0, 1, 0, 0, 0, 0), 10)).isEmpty();
    assertThat(place(new Lattice(10, 0, 1, 0, 0, 0, 0), 4)).isEmpty();
  }

  @Test
  void densestLatticeIsMadeOfEquilateralTriangles() {
    Lattice lattice = Lattice.densest(200, new SplittableRandom(1));
    double step = lattice.cell() * Math.sqrt(lattice.stretch());
    double rowStep = lattice.cell() / Math.sqrt(lattice.stretch());
    assertThat(List.of(step, Math.hypot(lattice.shear() * step, rowStep)))
        .allMatch(side -> side > 200 && side < 200.01);
  }

  @Test
  void randomLatticesAndTheirVariantsKeepTheBoundaryAndTheSpacing() {
    SplittableRandom random = new SplittableRandom(1);
    FeasibleRegion region = new FeasibleRegion(SQUARE, Coverage.EVERYWHERE);
    List<Layout> layouts = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      place(Lattice.random(region, 9, random).varied(random), 9).ifPresent(layouts::add);
    }
    assertThat(layouts)
        .isNotEmpty()
        .allSatisfy(
            layout -> {
              assertApart(layout, 200);
              assertThat(Arrays.stream(layout.x)).allMatch(x -> x >= 1000 && x <= 2000);
              assertThat(Arrays.stream(layout.y)).allMatch(y -> y >= 2000 && y <= 3000);
            });
  }

  private static void assertPlaces(Lattice lattice, double... places) {
    assertThat(rounded(place(lattice, places.length / 2).orElseThrow()))
        .containsExactlyInAnyOrderElementsOf(rounded(layoutAt(places)));
  }

  private static List<String> rounded(Layout layout) {
    return IntStream.range(0, layout.size())
        .mapToObj(i -> Numbers.show(layout.x[i]) + " " + Numbers.show(layout.y[i]))
        .toList();
  }

  private static Optional<Layout> place(Lattice lattice, int turbines) {
    Farm farm = farmAt(IntStream.range(0, 2 * turbines).asDoubleStream().toArray());
    return Lattice.place(
        List.of(lattice),
        constraintsOf(farm, SQUARE, 2),
        new Layout(farm.x(), farm.y()),
        new SplittableRandom(1));
  }
}
