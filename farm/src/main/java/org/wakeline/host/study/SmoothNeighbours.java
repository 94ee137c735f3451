package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Scores;

/**
 * The standard's method without its steps, so that it has a gradient. A wake's edges fade over some
 * degrees, and it fades out from 10 D to 11 D. The share of a wake is taken as the chance that it
 * is felt, and the damage is what the strongest one that is felt is then expected to do. Immutable.
 */
final class SmoothNeighbours {

  /**
   * In degrees, to either side of an edge. A fine rose of wider sectors takes their width, so that
   * it does not ripple.
   */
  private static final double LEAST_BLUR = 2;

  /** In diameters. Fading only beyond the standard's reach never hides a wake that it counts. */
  private static final double FADE = 1;

  /**
   * A neighbour whose wake may be felt.
   *
   * @param added its streamwise intensity
   * @param angle of the wind, clockwise from the neighbour's bearing in degrees
   */
  private record Felt(
      NeighbourArcs.Neighbour neighbour, double thrust, double added, double angle) {}

  private final Farm farm;
  private final double exponent;
  private final double blur;
  private final List<List<NeighbourArcs.Neighbour>> neighbours;

  SmoothNeighbours(Farm farm, WindClimate climate, Fatigue fatigue) {
    this.farm = farm;
    exponent = fatigue.woehlerExponent();
    blur = Math.max(LEAST_BLUR, climate.isCoarse() ? 0 : climate.sectorWidth());
    neighbours =
        IntStream.range(0, farm.size())
            .mapToObj(
                turbine ->
                    NeighbourArcs.neighboursWithin(NeighbourArcs.REACH + FADE, farm, turbine))
            .toList();
  }

  /**
   * Returns a turbine's damage in a direction and an ambient intensity, and tells of its slopes if
   * anyone listens.
   */
  double damage(
      int turbine,
      double direction,
      double unwaked,
      IntToDoubleFunction thrust,
      Scores.@Nullable SlopeListener slopes) {
    List<Felt> felt = felt(turbine, direction, thrust);
    double[] ifNoneBefore = new double[felt.size() + 1];
    ifNoneBefore[felt.size()] = Math.pow(unwaked, exponent);
    for (int i = felt.size() - 1; i >= 0; i--) {
      double share = share(felt.get(i));
      ifNoneBefore[i] = share * damage(felt.get(i), unwaked) + (1 - share) * ifNoneBefore[i + 1];
    }
    double noneBefore = 1;
    for (int i = 0; slopes != null && i < felt.size() && noneBefore > 0; i++) {
      Felt wake = felt.get(i);
      double damage = noneBefore * damage(wake, unwaked);
      double byAdded =
          share(wake)
              * exponent
              * damage
              * wake.added
              / (wake.added * wake.added + unwaked * unwaked);
      tell(slopes, wake, byAdded, damage - noneBefore * ifNoneBefore[i + 1]);
      noneBefore *= 1 - share(wake);
    }
    return ifNoneBefore[0];
  }

  /** Returns the wakes from the strongest on. */
  private List<Felt> felt(int turbine, double direction, IntToDoubleFunction thrust) {
    List<Felt> felt = new ArrayList<>();
    for (NeighbourArcs.Neighbour neighbour : neighbours.get(turbine)) {
      double turns = (direction - neighbour.bearing()) / 360;
      double angle = 360 * (turns - Math.rint(turns));
      double ct =
          Math.abs(angle) < NeighbourArcs.HALF_WIDTH + blur
              ? thrust.applyAsDouble(neighbour.turbine())
              : 0;
      if (ct > 0) {
        felt.add(new Felt(neighbour, ct, neighbour.added(ct), angle));
      }
    }
    felt.sort(Comparator.comparingDouble(wake -> -wake.added));
    return felt;
  }

  /** Turns slopes by a wake's intensity and its share into those by its turbine's CT and place. */
  private void tell(Scores.SlopeListener slopes, Felt wake, double byAdded, double byShare) {
    NeighbourArcs.Neighbour neighbour = wake.neighbour;
    double diameter = farm.turbine(neighbour.turbine()).type().diameter();
    // The intensity follows the distance over the root of CT.
    double byDistance = byAdded * neighbour.addedSlope(wake.thrust);
    double byThrust = -byDistance * neighbour.distance() / (2 * wake.thrust);
    double outward =
        (byDistance - byShare * rise(withinEdge(wake)) * slope(withinReach(wake)) / FADE)
            / diameter;
    double byBearing =
        byShare
            * rise(withinReach(wake))
            * slope(withinEdge(wake))
            * Math.signum(wake.angle)
            / (2 * blur);
    double clockwise = Math.toDegrees(byBearing) / (neighbour.distance() * diameter);
    double sine = Math.sin(Math.toRadians(neighbour.bearing()));
    double cosine = Math.cos(Math.toRadians(neighbour.bearing()));
    slopes.add(
        neighbour.turbine(),
        byThrust,
        outward * sine + clockwise * cosine,
        outward * cosine - clockwise * sine);
  }

  private double damage(Felt wake, double unwaked) {
    return Math.pow(wake.added * wake.added + unwaked * unwaked, exponent / 2);
  }

  private double share(Felt wake) {
    return rise(withinEdge(wake)) * rise(withinReach(wake));
  }

  private double withinEdge(Felt wake) {
    return (NeighbourArcs.HALF_WIDTH + blur - Math.abs(wake.angle)) / (2 * blur);
  }

  private static double withinReach(Felt wake) {
    return (NeighbourArcs.REACH + FADE - wake.neighbour.distance()) / FADE;
  }

  /** Rises from 0 to 1 as its argument does, with no slope at either end. */
  private static double rise(double part) {
    return part < 1 ? part * part * (3 - 2 * part) : 1;
  }

  private static double slope(double part) {
    return part < 1 ? 6 * part * (1 - part) : 0;
  }
}
