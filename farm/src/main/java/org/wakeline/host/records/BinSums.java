package org.wakeline.host.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.validation.DirectionBin;
import org.wakeline.host.validation.FarmObservation;

/** The sums over the steps that were kept in one bin of directions. */
final class BinSums {
  /** An hour of ten-minute records. */
  static final int LEAST_STEPS = 6;

  final DirectionBin bin;

  /** The places of the recorded turbines that no wake reaches in this bin. */
  final int[] unwaked;

  private final TurbineRecords records;
  private final int[] turbines;
  private final double[] watts;
  private final List<Double> speeds = new ArrayList<>();

  BinSums(TurbineRecords records, DirectionBin bin) {
    this.records = records;
    this.bin = bin;
    turbines = records.recorded();
    unwaked =
        Arrays.stream(turbines)
            .filter(turbine -> WakeSectors.isUnwaked(records.farm(), turbine, bin))
            .toArray();
    watts = new double[records.farm().size()];
  }

  /** Returns the mean speed at the unwaked turbines, of which there must be some. */
  double freeSpeed(int step) {
    return mean(unwaked, turbine -> records.speed(step, turbine));
  }

  void add(int step) {
    speeds.add(freeSpeed(step));
    for (int turbine : turbines) {
      watts[turbine] += records.watts(step, turbine);
    }
  }

  int steps() {
    return speeds.size();
  }

  double meanSpeed() {
    return speeds.stream().mapToDouble(speed -> speed).sum() / steps();
  }

  /**
   * Returns the power of the whole farm, and then of each waked turbine, over the unwaked ones', at
   * the case's speed in m/s.
   */
  List<FarmObservation> observations(double speed) {
    double[] freeSpeeds = speeds.stream().mapToDouble(free -> free).toArray();
    double[] atSpeed = new double[watts.length];
    for (int turbine : turbines) {
      atSpeed[turbine] =
          watts[turbine]
              * records.curve(turbine).toOneSpeed(watts[turbine] / steps(), freeSpeeds, speed);
    }
    List<Integer> reference = Arrays.stream(unwaked).boxed().toList();
    double free = mean(unwaked, turbine -> atSpeed[turbine]);
    List<FarmObservation> rows = new ArrayList<>();
    rows.add(
        ratio(
            turbines.length == watts.length ? List.of() : Arrays.stream(turbines).boxed().toList(),
            reference,
            mean(turbines, turbine -> atSpeed[turbine]) / free));
    for (int turbine : turbines) {
      if (Arrays.binarySearch(unwaked, turbine) < 0) {
        rows.add(ratio(List.of(turbine), reference, atSpeed[turbine] / free));
      }
    }
    return rows;
  }

  /** A turbine that waits for wind in a deep wake draws a little power, which no model has. */
  private FarmObservation ratio(List<Integer> of, List<Integer> reference, double value) {
    return Located.at(
        "At " + Numbers.show(bin.centre()) + " degrees",
        () ->
            new FarmObservation(
                FarmObservation.Quantity.POWER, bin, of, reference, Math.max(0, value)));
  }

  private static double mean(int[] places, IntToDoubleFunction value) {
    return Arrays.stream(places).mapToDouble(value).average().orElseThrow();
  }
}
