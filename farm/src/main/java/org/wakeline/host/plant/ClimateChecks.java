package org.wakeline.host.plant;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Require;

/** What the directions, speeds and probabilities of a climate must keep to. */
final class ClimateChecks {
  private ClimateChecks() {}

  static void checkSteps(double[] directions, double[] speeds) {
    Require.sameLength("directions", directions.length, "speeds", speeds.length);
    WindClimate.requireSize(speeds.length);
    IntStream.range(0, speeds.length).forEach(i -> Wind.check(directions[i], speeds[i]));
  }

  static void checkProbabilities(double[] probabilities) {
    Arrays.stream(probabilities).forEach(ClimateChecks::checkProbability);
    if (Arrays.stream(probabilities).sum() == 0) {
      throw new BadInputException("Every probability is 0.");
    }
  }

  static void checkProbability(double probability) {
    Require.within(
        "probability",
        probability,
        0,
        1 + 1e-9,
        probability > 1 ? ". It is a fraction, not per cent" : "");
  }
}
