package org.wakeline.host.solver;

import org.jspecify.annotations.Nullable;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.solver.CaseSlopes.Input;

/** The {@link Scores} of one flow case, from which its {@link CaseSlopes} start. */
final class CaseScore {

  final CaseSlopes slopes;
  final int flowCase;

  /** The sum of the scores so far. */
  double value;

  private final Rotors rotors;
  private final WindFrame frame;
  private final Scores scores;
  private final Scores.@Nullable NeighbourTerm ofNeighbours;
  private final double weight;

  /** The TKE that each turbine's score reads. */
  private final double[] scoredTke;

  CaseScore(
      CaseSlopes slopes,
      WindFrame frame,
      int flowCase,
      double weight,
      Scores scores,
      Scores.@Nullable NeighbourTerm ofNeighbours) {
    this.slopes = slopes;
    this.frame = frame;
    this.flowCase = flowCase;
    this.scores = scores;
    this.ofNeighbours = ofNeighbours;
    rotors = slopes.rotors;
    this.weight = weight * rotors.ambient.rules.share() * rotors.ambient.offset.share();
    scoredTke = new double[rotors.speed.length];
  }

  /**
   * Adds a settled turbine's own score, and its slopes. It returns the one by the TKE that was
   * scored.
   */
  double add(int turbine, double tke) {
    scoredTke[turbine] = tke;
    double ofTurbulence =
        ofTurbulence(turbine, rotors, tke, ofNeighbours == null ? null : passingTo(turbine));
    value += ofPower(turbine, rotors, rotors.watts[turbine]) + ofTurbulence;
    if (slopes.followsYaw(turbine)) {
      double step = slopes.step(Input.YAW, turbine);
      double yawed = rotors.wattsYawedBy(turbine, step);
      // On its cut-in the least yaw stops a turbine, which is a jump and no slope.
      double slope = yawed > 0 ? (yawed - rotors.watts[turbine]) / step : 0;
      slopes.add(Input.YAW, turbine, ofPower(turbine, rotors, slope));
    }
    if (slopes.movable(turbine).isEmpty()) {
      return 0;
    }
    if (scores.ofPower() != null) {
      slopes.add(Input.SPEED, turbine, ofPower(turbine, rotors, rotors.wattsSlope(turbine)));
    }
    double tkeStep = DifferenceStep.ofTke(tke, rotors.ambientSpeed[turbine]);
    if (scores.ofTurbulence() == null || ofNeighbours != null || tkeStep == 0) {
      return 0;
    }
    double byTke = (ofTurbulence(turbine, rotors, tke + tkeStep, null) - ofTurbulence) / tkeStep;
    slopes.hasSlopes |= byTke != 0;
    return byTke;
  }

  /**
   * Returns the score that a turbine's present power and TKE would have in other undisturbed wind.
   */
  double elsewhere(int turbine, Rotors place) {
    return ofPower(turbine, place, rotors.watts[turbine])
        + ofTurbulence(turbine, place, scoredTke[turbine], null);
  }

  private Scores.SlopeListener passingTo(int turbine) {
    return (neighbour, byThrust, byEast, byNorth) -> {
      slopes.addByThrust(neighbour, weight * byThrust);
      slopes.sum.addOffset(turbine, neighbour, weight * byEast, weight * byNorth);
    };
  }

  private double ofPower(int turbine, Rotors place, double watts) {
    Scores.Term term = scores.ofPower();
    return term == null
        ? 0
        : weight * term.of(flowCase, turbine, place.ambient.atHub(turbine), watts);
  }

  private double ofTurbulence(
      int turbine, Rotors place, double tke, Scores.@Nullable SlopeListener listener) {
    Scores.Term term = scores.ofTurbulence();
    double ambientSpeed = place.ambientSpeed[turbine];
    if (term == null
        || ambientSpeed == 0
        || rotors.ambient.maxWatts(turbine, rotors.ambientSpeed[turbine]) == 0) {
      return 0;
    }
    if (ofNeighbours != null) {
      return weight
          * ofNeighbours.of(
              flowCase,
              turbine,
              new FarmFlow(place, frame, null),
              source -> rotors.thrust[source],
              listener);
    }
    return weight
        * term.ofTurned(
            flowCase,
            rotors.ambient.offset.degrees(),
            turbine,
            place.ambient.atHub(turbine),
            TurbulenceIntensity.tkeToStreamwise(tke, ambientSpeed));
  }
}
