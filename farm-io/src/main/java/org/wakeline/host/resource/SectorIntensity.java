package org.wakeline.host.resource;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.WindVariation;

/**
 * The intensity at the nodes of a site, by sector and perhaps by speed. It is interpolated in
 * speed, and held beyond the ends.
 *
 * @param nodes where it is known
 * @param speeds the axis of its speeds, in m/s
 * @param field streamwise, a fraction
 */
public record SectorIntensity(SiteNodes nodes, Axis speeds, SiteField field)
    implements Serializable {

  /**
   * Returns a climate of swept sectors with this intensity, at the first hub and wherever its wind
   * varies.
   *
   * @param nearest for each direction bin, the sector whose centre lies nearest
   */
  public WindClimate addTo(WindClimate swept, int[] nearest, Farm farm) {
    SiteNodes.Stencil hub = nodes.at(farm.turbine(0));
    WindClimate climate =
        swept.withIntensity(i -> at(hub, nearest[swept.directionBin(i)], swept.speed(i)));
    return swept
        .variation()
        .map(
            speedUps ->
                climate.withVariation(
                    new Variation(this, swept, speedUps, Arrays.stream(nearest).boxed().toList())))
        .orElse(climate);
  }

  private double at(SiteNodes.Stencil place, int sector, double speed) {
    double rank = speeds.rank(speed);
    double slower = field.at(place, sector, speeds.index((int) rank));
    double share = rank - (int) rank;
    return share == 0
        ? slower
        : slower + share * (field.at(place, sector, speeds.index((int) rank + 1)) - slower);
  }

  private record Variation(
      SectorIntensity intensity, WindClimate swept, WindVariation speedUps, List<Integer> nearest)
      implements WindVariation {

    @Override
    public IntFunction<LocalWind> at(double east, double north, double height) {
      IntFunction<LocalWind> winds = speedUps.at(east, north, height);
      SiteNodes.Stencil place = intensity.nodes.at(east, north, height);
      return flowCase -> {
        LocalWind wind = winds.apply(flowCase);
        double value =
            intensity.at(
                place,
                nearest.get(swept.directionBin(flowCase)),
                wind.speedUp() * swept.speed(flowCase));
        return Double.isNaN(value) ? wind : wind.withIntensity(OptionalDouble.of(value));
      };
    }

    @Override
    public double meanSpeed(double east, double north, double height) {
      return speedUps.meanSpeed(east, north, height);
    }

    @Override
    public Coverage coverage() {
      return speedUps.coverage();
    }
  }
}
