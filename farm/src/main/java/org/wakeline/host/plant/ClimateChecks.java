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

  /** Returns the probabilities in one list, with the speed running fastest. */
  static double[] checkRose(double[] directions, double[] speeds, double[][] probabilities) {
    WindClimate.requireSize((long) directions.length * speeds.length);
    Require.sameLength(
        "directions", directions.length, "rows of probabilities", probabilities.length);
    Arrays.stream(probabilities)
        .forEach(
            row ->
                Require.sameLength("speeds", speeds.length, "probabilities in a row", row.length));
    Arrays.stream(directions).forEach(direction -> Wind.check(direction, 0));
    Arrays.stream(speeds).forEach(speed -> Wind.check(0, speed));
    double[] flat = Arrays.stream(probabilities).flatMapToDouble(Arrays::stream).toArray();
    checkProbabilities(flat);
    return flat;
  }

  static Sectors checkSectors(double[] centres) {
    Sectors sectors = Sectors.declared(centres);
    if (sectors.count() < centres.length || sectors.narrowestGap() < 1e-9) {
      throw new BadInputException(
          "Two sectors have the same direction. Give each once; 360 degrees is 0.");
    }
    return sectors;
  }

  static void checkSize(long cases) {
    if (cases < 1 || cases > WindClimate.MAX_CASES) {
      throw new BadInputException(
          "There are %s flow cases, but there must be from 1 to the limit of %s."
              .formatted(cases, WindClimate.MAX_CASES));
    }
  }
}
