package org.wakeline.host.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wakeline.host.internal.Student;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.Sampling;

/**
 * One turbine's observed turbulence in one bin of one case, with the wakes that it stands in.
 *
 * @param caseIndex the case's place in a list
 * @param row the observation's place in the case
 * @param farmCase the case
 * @param upwind the turbines in whose wakes it stands, nearest first
 */
record WakedBin(int caseIndex, int row, FarmCase farmCase, List<Turbine> upwind) {
  // In diameters from the wind's line: where a turbine is straight upwind, and where its wake still
  // counts.
  private static final double ON_AXIS = 0.5;
  private static final double IN_WAKE = 1.25;

  /** In diameters. */
  private static final double FARTHEST = 20;

  /**
   * The mean of some bins, in points of intensity above the ambient one.
   *
   * @param mean over their records
   * @param halfWidth90 of its interval, or 0 if that is not known
   */
  record Pooled(double mean, double halfWidth90) {}

  /** Returns those of all cases. */
  static List<WakedBin> in(List<FarmCase> cases) {
    List<WakedBin> bins = new ArrayList<>();
    for (int index = 0; index < cases.size(); index++) {
      FarmCase farmCase = cases.get(index);
      for (int row = 0; row < farmCase.observations().size(); row++) {
        FarmObservation seen = farmCase.observations().get(row);
        if (seen.quantity() == FarmObservation.Quantity.TURBULENCE && seen.turbines().size() == 1) {
          bins.add(new WakedBin(index, row, farmCase, upwindOf(farmCase.farm(), seen)));
        }
      }
    }
    return bins;
  }

  /** Returns the mean of a value of some bins, less the ambient intensity and in points. */
  static double meanAdded(List<WakedBin> bins, ToDoubleFunction<WakedBin> intensity) {
    return bins.stream()
            .mapToDouble(bin -> bin.seen().weight() * bin.added(intensity.applyAsDouble(bin)))
            .sum()
        / bins.stream().mapToDouble(bin -> bin.seen().weight()).sum();
  }

  /**
   * Bins share their periods, and so their errors. Too few periods leave the bins' own intervals.
   */
  static Pooled pooled(List<WakedBin> bins) {
    double records = bins.stream().mapToDouble(bin -> bin.seen().weight()).sum();
    Map<Integer, Double> shifts = new HashMap<>();
    double ownSquares = 0;
    for (WakedBin bin : bins) {
      for (Sampling sampling : bin.seen().sampling().stream().toList()) {
        ownSquares += Math.pow(sampling.records() * sampling.halfWidth90().orElse(0) / records, 2);
        for (int period = 0; period < sampling.counts().size(); period++) {
          int count = sampling.counts().get(period);
          if (count > 0) {
            shifts.merge(
                period,
                count * (sampling.means().get(period) - bin.seen().value()) / records,
                Double::sum);
          }
        }
      }
    }
    int freedom = shifts.size() - 1;
    double shared =
        freedom < 4
            ? 0
            : Student.halfWidth90(freedom)
                * Math.sqrt(
                    shifts.values().stream().mapToDouble(shift -> shift * shift).sum()
                        * shifts.size()
                        / freedom);
    return new Pooled(
        meanAdded(bins, bin -> bin.seen().value()), 100 * Math.max(shared, Math.sqrt(ownSquares)));
  }

  FarmObservation seen() {
    return farmCase.observations().get(row);
  }

  Turbine turbine() {
    return farmCase.farm().turbine(seen().turbines().get(0));
  }

  /** Tells whether it stands on the axis of the nearest wake. */
  boolean isOnAxis() {
    return !upwind.isEmpty()
        && distance()
                * Math.abs(
                    Math.sin(
                        Math.toRadians(bearing(upwind.get(0), turbine()) - seen().bin().centre())))
            <= ON_AXIS;
  }

  /**
   * Returns the distance to the nearest turbine upwind, of which there is one, in its diameters.
   */
  double distance() {
    return upwind.get(0).distanceTo(turbine()) / upwind.get(0).type().diameter();
  }

  /** Returns the direction in degrees from which the wind passes one turbine and then another. */
  static double bearing(Turbine first, Turbine second) {
    return (Math.toDegrees(Math.atan2(first.x() - second.x(), first.y() - second.y())) + 360) % 360;
  }

  private double added(double intensity) {
    return 100 * (intensity - farmCase.inflow().streamwiseIntensity());
  }

  private static List<Turbine> upwindOf(Farm farm, FarmObservation seen) {
    Turbine own = farm.turbine(seen.turbines().get(0));
    double east = Math.sin(Math.toRadians(seen.bin().centre()));
    double north = Math.cos(Math.toRadians(seen.bin().centre()));
    return farm.turbines().stream()
        .filter(
            other -> {
              double ahead =
                  ((other.x() - own.x()) * east + (other.y() - own.y()) * north)
                      / other.type().diameter();
              double aside =
                  ((other.x() - own.x()) * north - (other.y() - own.y()) * east)
                      / other.type().diameter();
              return ahead > 0 && ahead < FARTHEST && Math.abs(aside) <= IN_WAKE;
            })
        .sorted(Comparator.comparingDouble(own::distanceTo))
        .toList();
  }
}
