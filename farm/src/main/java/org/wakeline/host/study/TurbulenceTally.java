package org.wakeline.host.study;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Extremes;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.Tally;

/** Sums the intensity to the Wöhler power, by turbine and by the undisturbed speed that it sees. */
final class TurbulenceTally implements Tally<TurbulenceTally> {

  /** One speed bin's sums, by turbine. */
  static final class Bin {
    final double[] damage;
    final double[] probability;

    Bin(int turbines) {
      damage = new double[turbines];
      probability = new double[turbines];
    }

    void add(int turbine, double share, double intensityToThePower) {
      damage[turbine] += share * intensityToThePower;
      probability[turbine] += share;
    }
  }

  final WindClimate climate;
  final Fatigue fatigue;

  /** By speed bin. A bin is made at its first case. */
  final Map<Integer, Bin> bins = new TreeMap<>();

  final Extremes extremes = new Extremes();

  private final SpeedBins speedBins;

  TurbulenceTally(WindClimate climate, Fatigue fatigue) {
    this.climate = climate;
    this.fatigue = fatigue;
    speedBins = new SpeedBins(climate);
  }

  @Override
  public void add(int flowCase, FarmFlow flow) {
    if (flow.wind().speed() == 0) {
      return;
    }
    int turbines = flow.farm().size();
    Bin ofCase = bin(climate.speedBin(flowCase), turbines);
    double[] worst = fatigue.rotor() == Fatigue.Rotor.WORST ? flow.worstTke() : null;
    for (int turbine = 0; turbine < turbines; turbine++) {
      if (flow.ambientSpeed(turbine) == 0 || flow.isStoppedByRule(turbine)) {
        continue;
      }
      double intensity =
          TurbulenceIntensity.tkeToStreamwise(
              worst != null ? worst[turbine] : flow.tke(turbine), flow.ambientSpeed(turbine));
      double damage = Math.pow(intensity, fatigue.woehlerExponent());
      Optional<LocalWind> here = flow.localWind(turbine);
      if (here.isEmpty()) {
        ofCase.add(turbine, flow.shareOfCase() * climate.probability(flowCase), damage);
      } else {
        SpeedBins.Shares shares = speedBins.of(here.get().speedUp() * flow.wind().speed());
        double share = flow.shareOfCase() * here.get().probability();
        bin(shares.below(), turbines).add(turbine, (1 - shares.upper()) * share, damage);
        bin(shares.above(), turbines).add(turbine, shares.upper() * share, damage);
      }
    }
    extremes.add(flowCase, flow);
  }

  @Override
  public void merge(TurbulenceTally other) {
    other.bins.forEach(
        (place, more) -> {
          Bin bin = bin(place, more.damage.length);
          EnergyTally.addTo(bin.damage, more.damage);
          EnergyTally.addTo(bin.probability, more.probability);
        });
    extremes.merge(other.extremes);
  }

  private Bin bin(int place, int turbines) {
    return bins.computeIfAbsent(place, key -> new Bin(turbines));
  }
}
