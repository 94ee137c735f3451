package org.wakeline.host.layout;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Moves a layout up noisy gradients by Adam (Kingma and Ba 2015), and never leaves the boundary or
 * breaks the spacing. Both axes of a turbine share one scale, so that no direction on the map is
 * special.
 */
final class AdamSteps implements Serializable {

  private static final long serialVersionUID = 1L;

  // How much of the mean gradient, and of its mean square, each step keeps. Both were tuned on
  // Horns Rev.
  private static final double MEAN_KEPT = 0.9;
  private static final double SQUARE_KEPT = 0.95;

  /** A random part of each step, which leads off a ridge or a plateau where the gradient is 0. */
  private static final double JITTER = 0.04;

  private static final int TRIES = 6;
  private static final int PLACES_A_JUMP = 16;

  final Layout layout;

  private final double[] meanEast;
  private final double[] meanNorth;
  private final double[] meanSquare;
  private int steps;

  AdamSteps(Layout start) {
    layout = start.copy();
    meanEast = new double[start.size()];
    meanNorth = new double[start.size()];
    meanSquare = new double[start.size()];
  }

  int count() {
    return steps;
  }

  /**
   * Moves each turbine by up to about a length in m. The mean gradient starts from 0, so the first
   * steps are gentle.
   */
  void step(
      double[] east,
      double[] north,
      double length,
      Constraints constraints,
      SplittableRandom random) {
    steps++;
    double unbiased = 1 - Math.pow(SQUARE_KEPT, steps);
    for (int turbine : constraints.movable) {
      meanEast[turbine] += (1 - MEAN_KEPT) * (east[turbine] - meanEast[turbine]);
      meanNorth[turbine] += (1 - MEAN_KEPT) * (north[turbine] - meanNorth[turbine]);
      meanSquare[turbine] +=
          (1 - SQUARE_KEPT)
              * (east[turbine] * east[turbine]
                  + north[turbine] * north[turbine]
                  - meanSquare[turbine]);
      double scale =
          meanSquare[turbine] >= Double.MIN_NORMAL ? Math.sqrt(unbiased / meanSquare[turbine]) : 0;
      move(
          turbine,
          length * (scale * meanEast[turbine] + JITTER * random.nextGaussian()),
          length * (scale * meanNorth[turbine] + JITTER * random.nextGaussian()),
          constraints);
    }
  }

  /**
   * Moves a turbine to the emptiest of a few random places. If it is fixed, the nearest that is not
   * moves.
   */
  void jumpNear(int turbine, Constraints constraints, SplittableRandom random) {
    int nearest =
        Arrays.stream(constraints.movable)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    other ->
                        Math.hypot(
                            layout.x[other] - layout.x[turbine],
                            layout.y[other] - layout.y[turbine])))
            .orElseThrow();
    Coordinate spot =
        Stream.generate(() -> constraints.regionOf(nearest).anywhere(random))
            .limit(PLACES_A_JUMP)
            .max(Comparator.comparingDouble(this::clearance))
            .orElseThrow();
    move(nearest, spot.x - layout.x[nearest], spot.y - layout.y[nearest], constraints);
  }

  /**
   * A turbine slides along an edge or around a neighbour, and otherwise takes a shorter step or
   * none.
   */
  private void move(int turbine, double east, double north, Constraints constraints) {
    FeasibleRegion region = constraints.regionOf(turbine);
    for (int halvings = 0; halvings < TRIES; halvings++) {
      Coordinate spot =
          region.pullIn(
              new Coordinate(
                  layout.x[turbine] + Math.scalb(east, -halvings),
                  layout.y[turbine] + Math.scalb(north, -halvings)));
      for (int pushes = 0; spot != null && pushes < TRIES; pushes++) {
        if (constraints.isClear(layout, layout.size(), turbine, spot, 0)) {
          layout.put(turbine, spot.x, spot.y);
          return;
        }
        spot = region.pullIn(constraints.pushedClear(layout, turbine, spot));
      }
    }
  }

  private double clearance(Coordinate spot) {
    return IntStream.range(0, layout.size())
        .mapToDouble(other -> Math.hypot(layout.x[other] - spot.x, layout.y[other] - spot.y))
        .min()
        .orElseThrow();
  }
}
