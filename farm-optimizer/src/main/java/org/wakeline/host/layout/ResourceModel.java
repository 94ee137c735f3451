package org.wakeline.host.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.WindVariation;
import org.wakeline.host.study.AnnualEnergy;

/**
 * What a place's wind is worth to a turbine without wakes, judged by its mean speed alone. It only
 * guides the search by pairs.
 */
final class ResourceModel {

  /** The table runs up to this many times the reference's mean speed. */
  private static final double MOST_SPEED_UP = 2;

  private static final int INTERVALS = 100;

  private final Farm farm;
  private final WindVariation variation;
  private final double referenceMean;

  /** In MWh a year, less that of the reference, by the speed-up. */
  private final Map<TurbineType, Curve> gains = new HashMap<>();

  ResourceModel(Farm farm, WindClimate climate, WindVariation variation) {
    this.farm = farm;
    this.variation = variation;
    double[] speeds = climate.speedBins();
    double[] shares = new double[speeds.length];
    double run = 0;
    for (int i = 0; i < climate.size(); i++) {
      shares[climate.speedBin(i)] += climate.probability(i);
      run += climate.probability(i) * climate.speed(i);
    }
    referenceMean = Math.max(1e-3, run / climate.totalProbability());
    double[] speedUps =
        IntStream.rangeClosed(0, INTERVALS)
            .mapToDouble(i -> MOST_SPEED_UP * i / INTERVALS)
            .toArray();
    for (TurbineType type : farm.types()) {
      double toHub = climate.speedFactor(type.hubHeight());
      // Without a cut-out, whole bins do not drop out one by one as the speed-up rises.
      DoubleUnaryOperator mwh =
          speedUp ->
              AnnualEnergy.MWH_PER_MEAN_WATT
                  * IntStream.range(0, speeds.length)
                      .mapToDouble(
                          bin ->
                              toHub * speeds[bin] > type.cutOut()
                                  ? 0
                                  : shares[bin]
                                      * type.watts(
                                          Math.min(type.cutOut(), speedUp * toHub * speeds[bin])))
                      .sum();
      double reference = mwh.applyAsDouble(1);
      gains.put(
          type,
          new Curve(
              speedUps,
              Arrays.stream(speedUps)
                  .map(speedUp -> mwh.applyAsDouble(speedUp) - reference)
                  .toArray()));
    }
  }

  /** Returns the mean speed at a turbine's hub, were it at some place, over the reference's. */
  private double speedUp(int turbine, double east, double north) {
    return variation.meanSpeed(east, north, farm.turbine(turbine).type().hubHeight())
        / referenceMean;
  }

  /** Returns a score of the turbines' gains over the reference. */
  Objective objective() {
    return new Objective() {
      private final double[] ofTurbine = new double[farm.size()];
      private int lifted;

      @Override
      public double reset(Layout layout) {
        Arrays.setAll(ofTurbine, turbine -> gain(turbine, layout.x[turbine], layout.y[turbine]));
        return Arrays.stream(ofTurbine).sum();
      }

      @Override
      public void pickUp(int turbine) {
        lifted = turbine;
        ofTurbine[turbine] = 0;
      }

      @Override
      public double trial(double east, double north) {
        return Arrays.stream(ofTurbine).sum() + gain(lifted, east, north);
      }

      @Override
      public void putDown(double east, double north) {
        ofTurbine[lifted] = gain(lifted, east, north);
      }
    };
  }

  private double gain(int turbine, double east, double north) {
    return Objects.requireNonNull(gains.get(farm.turbine(turbine).type()))
        .at(speedUp(turbine, east, north));
  }
}
