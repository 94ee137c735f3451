package org.wakeline.host.records;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.validation.DirectionBin;

/** Where a farm's wakes lie, from its geometry alone, so that no model under test has a say. */
final class WakeSectors {
  /** In diameters. IEC 61400-12-1 counts no neighbour beyond it. */
  private static final double FARTHEST_NEIGHBOUR = 20;

  // A typical Gaussian wake: its width at the rotor in diameters, and its growth.
  private static final double FIRST_WIDTH = 0.3;
  private static final double GROWTH = 0.04;

  /** In diameters for each diameter downstream: how fast the edge of a wake moves out, at most. */
  private static final double SPREAD = 0.1;

  private WakeSectors() {}

  /**
   * Tells whether a turbine is free in all of a bin: outside each neighbour's disturbed sector,
   * which IEC 61400-12-1 makes {@code 1.3 atan(2.5 D / L + 0.15) + 10°} wide.
   */
  static boolean isUnwaked(Farm farm, int place, DirectionBin bin) {
    return upwind(
                farm,
                place,
                bin,
                distance -> (1.3 * Math.toDegrees(Math.atan(2.5 / distance + 0.15)) + 10) / 2)
            .length
        == 0;
  }

  /**
   * Returns the neighbours whose wakes could touch a turbine's rotor anywhere in a bin. Their
   * sectors are narrower than the standard's, which leaves a wide margin.
   */
  static int[] couldAffect(Farm farm, int place, DirectionBin bin) {
    return upwind(farm, place, bin, distance -> Math.toDegrees(Math.atan(1 / distance + SPREAD)));
  }

  /** The function gives half the angle of a neighbour's sector, from its distance in diameters. */
  private static int[] upwind(
      Farm farm, int place, DirectionBin bin, DoubleUnaryOperator halfAngle) {
    Turbine turbine = farm.turbine(place);
    return IntStream.range(0, farm.size())
        .filter(
            neighbour -> {
              Turbine other = farm.turbine(neighbour);
              double distance = other.distanceTo(turbine) / other.type().diameter();
              return distance > 0
                  && distance < FARTHEST_NEIGHBOUR
                  && Math.abs(
                          Robust.turn(
                              Math.toDegrees(
                                      Math.atan2(other.x() - turbine.x(), other.y() - turbine.y()))
                                  - bin.centre()))
                      < halfAngle.applyAsDouble(distance) + bin.halfWidth();
            })
        .toArray();
  }

  /** Returns a turbine's typical loss of speed in a direction, up to a factor. */
  static double typicalLoss(Farm farm, int place, double direction) {
    Turbine turbine = farm.turbine(place);
    double sine = Math.sin(Math.toRadians(direction));
    double cosine = Math.cos(Math.toRadians(direction));
    double squares = 0;
    for (Turbine other : farm.turbines()) {
      double east = (other.x() - turbine.x()) / other.type().diameter();
      double north = (other.y() - turbine.y()) / other.type().diameter();
      double behind = east * sine + north * cosine;
      double width = FIRST_WIDTH + GROWTH * behind;
      double aside = (east * cosine - north * sine) / width;
      if (behind > 0 && Math.abs(aside) < 4) {
        squares += Math.exp(-aside * aside) / (width * width * width * width);
      }
    }
    return Math.sqrt(squares);
  }
}
