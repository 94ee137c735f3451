package org.wakeline.host.study;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Extremes;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.Tally;

/** Sums the intensity to the Wöhler power, by turbine and speed. */
final class TurbulenceTally implements Tally<TurbulenceTally> {

  final WindClimate climate;
  final Fatigue fatigue;

  /** By speed bin, then turbine. A bin's row is made at its first case. */
  final Map<Integer, double[]> damage = new TreeMap<>();

  final Map<Integer, Double> probability = new HashMap<>();
  final Extremes extremes = new Extremes();

  TurbulenceTally(WindClimate climate, Fatigue fatigue) {
    this.climate = climate;
    this.fatigue = fatigue;
  }

  @Override
  public void add(int flowCase, FarmFlow flow) {
    if (flow.wind().speed() == 0) {
      return;
    }
    double share = climate.probability(flowCase);
    double[] sums =
        damage.computeIfAbsent(climate.speedBin(flowCase), bin -> new double[flow.farm().size()]);
    double[] worst = fatigue.rotor() == Fatigue.Rotor.WORST ? flow.worstTke() : null;
    for (int turbine = 0; turbine < sums.length; turbine++) {
      double intensity =
          TurbulenceIntensity.tkeToStreamwise(
              worst != null ? worst[turbine] : flow.tke(turbine), flow.ambientSpeed(turbine));
      sums[turbine] += share * Math.pow(intensity, fatigue.woehlerExponent());
    }
    probability.merge(climate.speedBin(flowCase), share, Double::sum);
    extremes.add(flowCase, flow);
  }

  @Override
  public void merge(TurbulenceTally other) {
    other.damage.forEach(
        (bin, sums) ->
            EnergyTally.addTo(damage.computeIfAbsent(bin, key -> new double[sums.length]), sums));
    other.probability.forEach((bin, share) -> probability.merge(bin, share, Double::sum));
    extremes.merge(other.extremes);
  }
}
