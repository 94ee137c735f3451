package org.wakeline.host.study;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;

/** Finds the bins of a climate that a turbine's own undisturbed speed counts towards. */
final class SpeedBins {

  /**
   * A rose's local speed is shared between the bins beside it, or else some would get two cases of
   * a direction and others one.
   *
   * @param below one bin
   * @param above the other, which may be the same
   * @param upper the share of the second
   */
  record Shares(int below, int above, double upper) {
    double in(int bin) {
      return (bin == below ? 1 - upper : 0) + (bin == above ? upper : 0);
    }
  }

  /** Whether every hub counts towards the bin of the case's own speed. */
  final boolean followCases;

  private final WindClimate climate;
  private final Farm farm;
  private final NavigableMap<Double, Integer> bySpeed = new TreeMap<>();

  SpeedBins(WindClimate climate, Farm farm) {
    this.climate = climate;
    this.farm = farm;
    followCases =
        climate.variation().isEmpty()
            && !(climate.boundaryLayerVaries() && climate.boundaryLayer().roughness().isPresent());
    double[] speeds = climate.isSeries() || followCases ? new double[0] : climate.speedBins();
    IntStream.range(0, speeds.length).forEach(place -> bySpeed.putIfAbsent(speeds[place], place));
  }

  /**
   * Returns the wind at a hub, with what a case's own boundary layer adds to it beyond the
   * climate's typical one.
   */
  static LocalWind withLayer(WindClimate climate, int flowCase, double height, LocalWind here) {
    Wind wind = climate.wind(flowCase);
    return new LocalWind(
        here.speedUp() * (wind.speedFactor(height) / climate.speedFactor(height)),
        Math.IEEEremainder(here.turning() + wind.boundaryLayer().turningAt(height), 360),
        here.streamwiseIntensity(),
        here.probability());
  }

  /** Takes the wind at the hub if the hubs differ in it, and otherwise null. */
  Shares of(int flowCase, int turbine, @Nullable LocalWind here) {
    if (followCases) {
      return new Shares(climate.speedBin(flowCase), climate.speedBin(flowCase), 0);
    }
    LocalWind local = here == null ? LocalWind.uniform(0) : here;
    if (climate.boundaryLayerVaries()) {
      local = withLayer(climate, flowCase, farm.turbine(turbine).type().hubHeight(), local);
    }
    double speed = local.speedUp() * climate.speed(flowCase);
    if (climate.isSeries()) {
      return new Shares((int) Math.round(speed), (int) Math.round(speed), 0);
    }
    Map.Entry<Double, Integer> below =
        Objects.requireNonNullElse(bySpeed.floorEntry(speed), bySpeed.firstEntry());
    Map.Entry<Double, Integer> above =
        Objects.requireNonNullElse(bySpeed.ceilingEntry(speed), bySpeed.lastEntry());
    double width = above.getKey() - below.getKey();
    return new Shares(
        below.getValue(), above.getValue(), width > 0 ? (speed - below.getKey()) / width : 0);
  }
}
