package org.wakeline.host.layout;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;

/** Makes a layout keep the boundary and the spacing, moving it as little as it readily can. */
final class Repair {

  private static final int RELOCATIONS = 400;
  private static final int PACKINGS = 300;
  private static final double PAIR_CHECKS = 3e8;

  private Repair() {}

  /** The spacing is in rotor diameters, for the error. */
  static Layout orRefuse(Layout start, Constraints constraints, double minSpacing) {
    return of(start, constraints, new SplittableRandom(0))
        .orElseThrow(
            () ->
                new BadInputException(
                    "No feasible layout was found: the minimum spacing fails. %s turbines do not fit %s D (%s m) apart into the boundary's %s km^2. Lower the spacing, or widen the boundary."
                        .formatted(
                            constraints.movable.length,
                            Numbers.show(minSpacing),
                            Numbers.show(constraints.widestSpacing()),
                            Numbers.show(constraints.area() / 1e6, 3))));
  }

  /** Tries moving the offenders, then pushing all apart, then the densest packing. */
  static Optional<Layout> of(Layout start, Constraints constraints, SplittableRandom random) {
    Optional<Layout> repaired =
        relocate(start, constraints, random).or(() -> pushApart(start, constraints, random));
    for (int i = 0; repaired.isEmpty() && i < PACKINGS; i++) {
      List<Lattice> densest =
          constraints.groups.stream()
              .map(group -> Lattice.densest(constraints.widestSpacing(), random))
              .toList();
      repaired = Lattice.place(densest, constraints, start, random);
    }
    return repaired;
  }

  /**
   * Keeps each turbine in turn if it may stay, or else moves it to the first free spot in a
   * widening search.
   */
  static Optional<Layout> relocate(Layout start, Constraints constraints, SplittableRandom random) {
    Layout layout = start.copy();
    for (int turbine : constraints.movable) {
      FeasibleRegion region = constraints.regionOf(turbine);
      Coordinate spot = region.pullIn(new Coordinate(start.x[turbine], start.y[turbine]));
      for (int tries = 1;
          spot == null || !constraints.isClear(layout, turbine, turbine, spot, 0);
          tries++) {
        if (tries > RELOCATIONS) {
          return Optional.empty();
        }
        double spread = tries * constraints.spacing(turbine, turbine) / 20;
        spot =
            tries > RELOCATIONS / 4
                ? region.anywhere(random)
                : region.pullIn(
                    new Coordinate(
                        start.x[turbine] + spread * random.nextGaussian(),
                        start.y[turbine] + spread * random.nextGaussian()));
      }
      layout.put(turbine, spot.x, spot.y);
    }
    return Optional.of(layout);
  }

  private static Optional<Layout> pushApart(
      Layout start, Constraints constraints, SplittableRandom random) {
    Layout layout = start.copy();
    for (int sweep = 0;
        sweep < Math.min(20_000, PAIR_CHECKS / layout.size() / layout.size());
        sweep++) {
      boolean moved = false;
      for (int turbine : constraints.movable) {
        moved |= push(layout, turbine, constraints, random);
      }
      if (!moved) {
        return Optional.of(layout);
      }
      // A jam does not loosen by itself.
      if (sweep % 500 == 499) {
        int turbine = constraints.movable[random.nextInt(constraints.movable.length)];
        Coordinate spot = constraints.regionOf(turbine).anywhere(random);
        layout.put(turbine, spot.x, spot.y);
      }
    }
    return Optional.empty();
  }

  private static boolean push(
      Layout layout, int turbine, Constraints constraints, SplittableRandom random) {
    Coordinate place = new Coordinate(layout.x[turbine], layout.y[turbine]);
    FeasibleRegion region = constraints.regionOf(turbine);
    if (region.allows(place) && constraints.isClear(layout, layout.size(), turbine, place, 0)) {
      return false;
    }
    for (int other = 0; other < layout.size(); other++) {
      double east = layout.x[turbine] - layout.x[other] + 1e-3 * random.nextDouble(-1, 1);
      double north = layout.y[turbine] - layout.y[other];
      double distance = Math.sqrt(east * east + north * north);
      double overlap = 1.001 * constraints.spacing(turbine, other) - distance;
      if (overlap > 0 && other != turbine) {
        place =
            new Coordinate(
                place.x + 0.7 * overlap * east / distance,
                place.y + 0.7 * overlap * north / distance);
      }
    }
    Coordinate spot =
        Objects.requireNonNullElseGet(region.pullIn(place), () -> region.anywhere(random));
    layout.put(turbine, spot.x, spot.y);
    return true;
  }
}
