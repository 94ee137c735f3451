package org.wakeline.host.solver;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Internal;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;

/**
 * What each turbine adds to a figure in each flow case, so that a {@link ReverseSweep} can find
 * that figure's gradient.
 *
 * @param ofPower in proportion to its power in W, or null for nothing
 * @param ofTurbulence from its streamwise intensity over its undisturbed speed, or null for
 *     nothing. A turbine that a rule stops adds none.
 * @param atWorstPoint whether that intensity is the rotor's largest
 */
@Internal
public record Scores(@Nullable Term ofPower, @Nullable Term ofTurbulence, boolean atWorstPoint) {

  /** One turbine's part in one case, which includes the case's probability. */
  public interface Term {
    /** Takes the wind at the hub if it varies over the site, and otherwise null. */
    double of(int flowCase, int turbine, @Nullable LocalWind here, double value);

    /**
     * Returns its part where the true direction lies some degrees clockwise of the case's.
     *
     * @since 0.3.0
     */
    default double ofTurned(
        int flowCase, double degrees, int turbine, @Nullable LocalWind here, double value) {
      return of(flowCase, turbine, here, value);
    }

    /**
     * Returns what stands in for this term in a layout, if it follows from the neighbours and not
     * from the intensity.
     *
     * @since 0.3.0
     */
    default Optional<NeighbourTerm> among(Farm farm) {
      return Optional.empty();
    }
  }

  /**
   * One turbine's part in one case, from where its neighbours stand and their thrust.
   *
   * @since 0.3.0
   */
  public interface NeighbourTerm {
    /** Reads only the undisturbed wind of the flow, and tells of its slopes if anyone listens. */
    double of(
        int flowCase,
        int turbine,
        FarmFlow flow,
        IntToDoubleFunction thrust,
        @Nullable SlopeListener slopes);
  }

  /**
   * Hears of the slopes of such a part.
   *
   * @since 0.3.0
   */
  public interface SlopeListener {
    /**
     * Takes those by a neighbour's CT, and by how many m it stands east and north of the turbine.
     */
    void add(int neighbour, double byThrust, double byEast, double byNorth);
  }

  /** Returns the power's term of these scores with the turbulence's term of others. */
  public Scores withTurbulenceOf(Scores others) {
    return new Scores(ofPower, others.ofTurbulence, others.atWorstPoint);
  }
}
