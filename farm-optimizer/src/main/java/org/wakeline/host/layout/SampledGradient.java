package org.wakeline.host.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.ReverseSweep;
import org.wakeline.host.solver.Scores;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.EffectiveTurbulence;

/**
 * Estimates the gradient of the energy, less any price on turbulence, by the real models on a few
 * flow cases. Immutable.
 */
final class SampledGradient {

  /**
   * Of the mean importance: what the least important speed gets, since no case that can matter may
   * be left out.
   */
  private static final double FLOOR = 0.02;

  /** Typical ones, from a far wake to a near one. */
  private static final double[] DEFICITS = {0.05, 0.1, 0.15, 0.25, 0.4};

  private final Farm farm;
  private final WindClimate climate;
  private final ModelSet models;
  private final int[] order;

  /** By speed bin: how much of the power a wake can take, scaled to a mean of 1 over the cases. */
  private final double[] atStake;

  private final Scores scores;
  private final CaseSampler sampler;

  /** By speed bin: its share of the time. */
  private final double[] shares;

  SampledGradient(Farm farm, WindClimate climate, ModelSet models) {
    this.farm = farm;
    this.climate = climate;
    this.models = models;
    order = CaseSampler.byDirection(climate);
    shares = sharesBySpeed(climate);

    atStake = withMeanOfOne(Arrays.stream(climate.speedBins()).map(this::powerAtStake).toArray());
    scores = AnnualEnergy.scores(climate);
    sampler = sampler(new double[atStake.length]);
  }

  private SampledGradient(SampledGradient ofEnergy, Scores scores, double[] priceBySpeed) {
    farm = ofEnergy.farm;
    climate = ofEnergy.climate;
    models = ofEnergy.models;
    order = ofEnergy.order;
    atStake = ofEnergy.atStake;
    shares = ofEnergy.shares;
    this.scores = scores;

    sampler = sampler(priceBySpeed);
  }

  /**
   * Returns the estimate that charges for each turbine's effective intensity at each of its speeds,
   * in MWh for each unit.
   */
  SampledGradient charging(EffectiveTurbulence turbulence, double[][] prices) {
    double[] bins = climate.speedBins();
    double[] bySpeed = new double[bins.length];
    double[][] weights = new double[prices.length][];
    for (int turbine = 0; turbine < prices.length; turbine++) {
      weights[turbine] = Arrays.stream(prices[turbine]).map(price -> -price).toArray();
      double[] speeds = turbulence.speeds(turbine);
      double toHub = climate.speedFactor(farm.turbine(turbine).type().hubHeight());
      for (int i = 0; i < speeds.length; i++) {
        bySpeed[SiteWinds.nearestSpeed(bins, speeds[i] / toHub)] += prices[turbine][i];
      }
    }

    // An effective intensity is a mean at its own speed, so a rare speed counts as much as a common
    // one.

    Arrays.setAll(bySpeed, bin -> shares[bin] > 0 ? bySpeed[bin] / shares[bin] : 0);
    return new SampledGradient(
        this, scores.withTurbulenceOf(turbulence.weighted(weights)), withMeanOfOne(bySpeed));
  }

  /** Blockage makes a step ten times as costly and hardly turns it, so it may be left out. */
  Gradient at(Layout layout, long draw, boolean withBlockage) {
    CaseSampler.Sample sample = sampler.draw(draw);
    Farm moved = farm.movedTo(layout.x, layout.y);
    return new ReverseSweep(
            new FarmSolver(moved, withBlockage ? models : models.withoutBlockage()),
            climate,
            scores)
        .ofSample(sample.cases, sample.weights);
  }

  /**
   * Where the wind varies, a case may be common at a turbine though it is rare at the reference,
   * and every speed tells where the wind is best.
   */
  private CaseSampler sampler(double[] priceBySpeed) {
    boolean varies = climate.variation().isPresent();
    double least = varies ? FLOOR / climate.size() : 0;
    return new CaseSampler(
        climate,
        order,
        flowCase -> {
          int bin = climate.speedBin(flowCase);
          return (climate.probability(flowCase) + least)
              * (atStake[bin] + priceBySpeed[bin] + (varies ? 1 : FLOOR));
        });
  }

  private double powerAtStake(double speed) {
    return farm.types().stream()
        .mapToDouble(
            type -> {
              double atHub = speed * climate.speedFactor(type.hubHeight());
              return Arrays.stream(DEFICITS)
                  .map(
                      deficit -> Math.max(0, type.watts(atHub) - type.watts((1 - deficit) * atHub)))
                  .sum();
            })
        .sum();
  }

  private double[] withMeanOfOne(double[] bySpeed) {

    double mean =
        IntStream.range(0, shares.length).mapToDouble(bin -> shares[bin] * bySpeed[bin]).sum();
    return Arrays.stream(bySpeed).map(each -> mean > 0 ? each / mean : 0).toArray();
  }

  private static double[] sharesBySpeed(WindClimate climate) {
    double[] shares = new double[climate.speedBins().length];
    double total = climate.totalProbability();
    for (int flowCase = 0; flowCase < climate.size(); flowCase++) {
      shares[climate.speedBin(flowCase)] += climate.probability(flowCase) / total;
    }
    return shares;
  }
}
