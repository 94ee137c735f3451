package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.layout.Examples.assertRefused;
import static org.wakeline.host.layout.Examples.circle;
import static org.wakeline.host.layout.Examples.siteOf;
import static org.wakeline.host.layout.Examples.square;
import static org.wakeline.host.layout.Examples.values;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Site;

class FeasibleRegionTest {
  private static final FeasibleRegion REGION =
      regionOf(
          new Site(
              List.of(square(100, 200, 1000), circle(3000, 700, 500)),
              List.of(circle(600, 700, 100), square(1000, 100, 300))));

  @ParameterizedTest
  @CsvSource({
    // These are allowed as they are.
    "300, 300, 300, 300",
    "100, 200, 100, 200",
    "3300, 1100, 3300, 1100",
    // These lie beyond each side of the square, and beyond a corner.
    "0, 500, 100, 500",
    "1200, 900, 1100, 900",
    "400, 0, 400, 200",
    "400, 1300, 400, 1200",
    "0, 1500, 100, 1200",
    // These lie outside the round boundary, on triangles of 3, 4 and 5.
    "3600, 1500, 3300, 1100",
    "2200, 100, 2600, 400",
    // These lie in the exclusions. The nearest edge of the last one is itself excluded.
    "570, 740, 540, 780",
    "600, 700, 700, 700",
    "1090, 350, 1090, 400"
  })
  void pointIsPulledToTheNearestAllowedPlace(double x, double y, double toX, double toY) {
    Coordinate pulled = REGION.pullIn(new Coordinate(x, y));
    assertThat(values(pulled.x, pulled.y)).containsExactly(values(toX, toY), within(1e-4));
    assertThat(REGION.allows(pulled)).isTrue();
    assertThat(REGION.allows(new Coordinate(x, y))).isEqualTo(x == toX && y == toY);
  }

  @Test
  void areaIsThatOfTheBoundariesLessTheExclusions() {
    assertThat(REGION.area)
        .isCloseTo(1e6 + Math.PI * (500 * 500 - 100 * 100) - 100 * 200, withinPercentage(1));
    assertThat(REGION.box).isEqualTo(new Envelope(100, 3500, 200, 1200));
    SplittableRandom random = new SplittableRandom(1);
    assertThat(Stream.generate(() -> REGION.anywhere(random)).limit(50))
        .allMatch(REGION::allows)
        .anyMatch(point -> point.x < 1100)
        .anyMatch(point -> point.x > 2500);
  }

  @Test
  void notchOfAConcaveBoundaryIsOutside() {
    List<Area.Point> corners =
        List.of(
            new Area.Point(0, 0),
            new Area.Point(400, 0),
            new Area.Point(400, 400),
            new Area.Point(200, 200),
            new Area.Point(0, 400),
            new Area.Point(0, 0));
    Coordinate pulled =
        regionOf(siteOf(new Area.Polygon(corners))).pullIn(new Coordinate(220, 300));
    assertThat(values(pulled.x, pulled.y)).containsExactly(values(260, 260), within(1e-4));
  }

  @Test
  void siteThatCrossesItselfOrIsAllExcludedIsRefused() {
    Area bowTie =
        new Area.Polygon(
            List.of(
                new Area.Point(0, 0),
                new Area.Point(8, 6),
                new Area.Point(8, 0),
                new Area.Point(0, 6)));
    assertRefused(() -> regionOf(siteOf(bowTie)), "crosses itself near (4, 3)");
    assertRefused(() -> regionOf(siteOf(circle(0, 0, 5), circle(0, 0, 6))), "no ground");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, -1", "-1, 1", "-1, -1"})
  void everyCornerOfASquareCanBeReached(double east, double north) {
    Coordinate pulled =
        regionOf(siteOf(square(-1, -1, 2))).pullIn(new Coordinate(5 * east, 5 * north));
    assertThat(values(pulled.x, pulled.y)).containsExactly(values(east, north), within(1e-4));
  }

  @Test
  void groundWithoutWindIsNotAllowed() {
    FeasibleRegion region =
        new FeasibleRegion(siteOf(square(0, 0, 1000)), (east, north) -> east < 400);
    assertThat(region.lacksWind).isTrue();
    assertThat(region.area).isCloseTo(400_000, withinPercentage(2));
    assertThat(region.allows(new Coordinate(500, 500))).isFalse();
    assertRefused(
        () -> new FeasibleRegion(siteOf(square(0, 0, 1000)), (east, north) -> false),
        "outside the wind resource");
  }

  private static FeasibleRegion regionOf(Site site) {
    return new FeasibleRegion(site, Coverage.EVERYWHERE);
  }
}
