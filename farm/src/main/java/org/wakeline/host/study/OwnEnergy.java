package org.wakeline.host.study;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;

/**
 * The energy of one's own turbines beside those of neighbours, which are the farms that are wholly
 * fixed. All is in MWh a year. The gross energy less the net is the sum of the four losses.
 *
 * @param sums of the own turbines, with the neighbours there
 * @param ownWakeLossMwh what their wakes and any yaw take from them while the neighbours are absent
 * @param costToNeighboursMwh how much more the neighbours would make without the own turbines
 * @since 0.3.0
 */
public record OwnEnergy(
    AnnualEnergy.Yield sums, double ownWakeLossMwh, double costToNeighboursMwh) {
  /**
   * Solves the farm twice more, if it has neighbours.
   *
   * @param together the energy of all its turbines
   * @param solve gives that of another farm, with the same models and climate
   */
  public static OwnEnergy of(Farm farm, AnnualEnergy together, Function<Farm, AnnualEnergy> solve) {
    List<Integer> own = farm.operatedPlaces();
    List<Integer> neighbours =
        IntStream.range(0, farm.size())
            .filter(place -> Collections.binarySearch(own, place) < 0)
            .boxed()
            .toList();
    AnnualEnergy.Yield sums = together.ofTurbines(own);
    return neighbours.isEmpty()
        ? new OwnEnergy(sums, wakeLossOf(sums), 0)
        : new OwnEnergy(
            sums,
            wakeLossOf(solve.apply(withOnly(own, farm)).ofTurbines(own)),
            solve.apply(withOnly(neighbours, farm)).ofTurbines(neighbours).netMwh()
                - together.ofTurbines(neighbours).netMwh());
  }

  /** Returns what the neighbours' wakes take from the own turbines besides. */
  public double neighbourWakeLossMwh() {
    return wakeLossOf(sums) - ownWakeLossMwh;
  }

  private static double wakeLossOf(AnnualEnergy.Yield sums) {
    return sums.grossMwh() * sums.wakeLossPercent() / 100;
  }

  /**
   * The others keep their places, since rules and angles name turbines by those, but have no
   * thrust.
   */
  private static Farm withOnly(List<Integer> places, Farm farm) {
    Map<TurbineType, TurbineType> absent = new HashMap<>();
    return new Farm(
        IntStream.range(0, farm.size())
            .mapToObj(
                place ->
                    Collections.binarySearch(places, place) >= 0
                        ? farm.turbine(place)
                        : farm.turbine(place)
                            .withType(
                                absent.computeIfAbsent(
                                    farm.turbine(place).type(), OwnEnergy::withoutThrust)))
            .toList());
  }

  private static TurbineType withoutThrust(TurbineType type) {
    double[] speeds = type.thrustCurve().speeds();
    return new TurbineType(
        type.name(),
        type.diameter(),
        type.hubHeight(),
        type.powerCurve(),
        new Curve(speeds, new double[speeds.length]));
  }
}
