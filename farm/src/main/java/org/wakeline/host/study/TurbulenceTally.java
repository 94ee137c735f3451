package org.wakeline.host.study;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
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

  /** A rose's speed bins by their speed, once a local speed needs them. */
  private final NavigableMap<Double, Integer> bySpeed = new TreeMap<>();

  TurbulenceTally(WindClimate climate, Fatigue fatigue) {
    this.climate = climate;
    this.fatigue = fatigue;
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
        addLocal(
            turbine,
            turbines,
            here.get().speedUp() * flow.wind().speed(),
            flow.shareOfCase() * here.get().probability(),
            damage);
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

  /**
   * A rose's local speed is shared between the bins beside it, or else some would get two cases of
   * a direction and others one.
   */
  private void addLocal(int turbine, int turbines, double speed, double share, double damage) {
    if (climate.isSeries()) {
      bin((int) Math.round(speed), turbines).add(turbine, share, damage);
      return;
    }
    if (bySpeed.isEmpty()) {
      double[] speeds = climate.speedBins();
      IntStream.range(0, speeds.length).forEach(place -> bySpeed.putIfAbsent(speeds[place], place));
    }
    Map.Entry<Double, Integer> below =
        Objects.requireNonNullElse(bySpeed.floorEntry(speed), bySpeed.firstEntry());
    Map.Entry<Double, Integer> above =
        Objects.requireNonNullElse(bySpeed.ceilingEntry(speed), bySpeed.lastEntry());
    double width = above.getKey() - below.getKey();
    double upper = width > 0 ? (speed - below.getKey()) / width : 0;
    bin(below.getValue(), turbines).add(turbine, (1 - upper) * share, damage);
    bin(above.getValue(), turbines).add(turbine, upper * share, damage);
  }

  private Bin bin(int place, int turbines) {
    return bins.computeIfAbsent(place, key -> new Bin(turbines));
  }
}
