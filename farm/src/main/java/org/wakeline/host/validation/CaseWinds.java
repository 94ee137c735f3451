package org.wakeline.host.validation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.WindVariation;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.plant.YawTable;

/** The flow cases in which a farm case is solved. */
final class CaseWinds {
  /** Each place has the speed-up of the nearest turbine. */
  private record SpeedUps(Farm farm, List<List<Double>> byCase, double speed)
      implements WindVariation {
    @Override
    public IntFunction<LocalWind> at(double east, double north, double height) {
      int turbine = nearest(east, north);
      return flowCase ->
          new LocalWind(
              byCase.get(flowCase).get(turbine), 0, OptionalDouble.empty(), 1.0 / byCase.size());
    }

    @Override
    public double meanSpeed(double east, double north, double height) {
      return speed;
    }

    @Override
    public Coverage coverage() {
      return Coverage.EVERYWHERE;
    }

    private int nearest(double east, double north) {
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int place = 0; place < farm.size() && least > 0; place++) {
        double apart =
            Math.abs(farm.turbine(place).x() - east) + Math.abs(farm.turbine(place).y() - north);
        if (apart < least) {
          nearest = place;
          least = apart;
        }
      }
      return nearest;
    }
  }

  private CaseWinds() {}

  /** Returns a series with one step for each of some directions, in degrees. */
  static WindClimate of(FarmCase farmCase, int[] degrees) {
    FarmCase.Inflow inflow = farmCase.inflow();
    double[] speeds = new double[degrees.length];
    Arrays.fill(speeds, inflow.speed());
    WindClimate uniform =
        WindClimate.series(Arrays.stream(degrees).asDoubleStream().toArray(), speeds)
            .withIntensity(inflow.streamwiseIntensity())
            .withYaw(Yaw.of(YawTable.everywhere(farmCase.yaw())));
    if (farmCase.sectors().isEmpty()) {
      return uniform;
    }
    double[] centres = farmCase.sectors().stream().mapToDouble(SectorInflow::direction).toArray();
    List<SectorInflow> byCase =
        Arrays.stream(degrees)
            .mapToObj(degree -> farmCase.sectors().get(SiteWinds.nearest(centres, degree)))
            .toList();
    return uniform
        .withIntensity(i -> byCase.get(i).intensityFactor() * inflow.streamwiseIntensity())
        .withVariation(
            new SpeedUps(
                farmCase.farm(),
                byCase.stream().map(SectorInflow::speedUps).toList(),
                inflow.speed()));
  }
}
