package org.wakeline.host.study;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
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

    /** What is added to the result. */
    final double[] after;

    /** The turbines that spend some of this time in a wake that is too near for the model. */
    final BitSet nearWakes = new BitSet();

    // The range of the speeds of the cases that count towards it, in m/s.
    double slowest = Double.POSITIVE_INFINITY;
    double fastest;

    Bin(int turbines) {
      damage = new double[turbines];
      probability = new double[turbines];
      after = new double[turbines];
    }

    double meanDamage(int turbine) {
      return damage[turbine] / probability[turbine];
    }

    double meanAfter(int turbine) {
      return after[turbine] / probability[turbine];
    }

    private void add(
        int turbine, double share, double intensityToThePower, double added, boolean near) {
      if (near && share > 0) {
        nearWakes.set(turbine);
      }
      damage[turbine] += share * intensityToThePower;
      probability[turbine] += share;
      after[turbine] += share * added;
    }
  }

  final DamageModel model;

  /** By speed bin. A bin is made at its first case. */
  final Map<Integer, Bin> bins = new TreeMap<>();

  final Extremes extremes = new Extremes();

  TurbulenceTally(DamageModel model) {
    this.model = model;
  }

  @Override
  public void add(int flowCase, FarmFlow flow) {
    double speed = flow.wind().speed();
    if (speed == 0) {
      return;
    }
    Bin ofCase = widened(model.climate.speedBin(flowCase), speed, speed);
    DamageModel.InCase inCase = model.in(flow);
    for (int turbine = 0; turbine < flow.farm().size(); turbine++) {
      if (!DamageModel.counts(flow, turbine)) {
        continue;
      }
      double time = model.time(flowCase, flow, turbine);
      double damage = inCase.damage(turbine);
      double after =
          model.ambient.after(turbine, flow.ambientDirection(turbine), flow.ambientSpeed(turbine));
      boolean near = model.nearWakes.reach(flow, turbine);
      Optional<LocalWind> here = flow.localWind(turbine);
      if (here.isEmpty() && model.speedBins.followCases) {
        ofCase.add(turbine, time, damage, after, near);
      } else {
        SpeedBins.Shares shares = model.speedBins.of(flowCase, turbine, here.orElse(null));
        widened(shares.below(), speed, speed)
            .add(turbine, (1 - shares.upper()) * time, damage, after, near);
        if (shares.upper() > 0) {
          widened(shares.above(), speed, speed)
              .add(turbine, shares.upper() * time, damage, after, near);
        }
      }
    }
    extremes.add(flowCase, flow);
  }

  @Override
  public void merge(TurbulenceTally other) {
    other.bins.forEach(
        (place, more) -> {
          Bin bin = widened(place, more.slowest, more.fastest);
          EnergyTally.addTo(bin.damage, more.damage);
          EnergyTally.addTo(bin.probability, more.probability);
          EnergyTally.addTo(bin.after, more.after);
          bin.nearWakes.or(more.nearWakes);
        });
    extremes.merge(other.extremes);
  }

  /** Returns a bin that has had a case. */
  Bin bin(int place) {
    return Objects.requireNonNull(bins.get(place));
  }

  /** Returns the numbers of the cases that count towards any of some bins. */
  int[] casesOf(Collection<Integer> places) {
    List<Bin> wanted = places.stream().map(this::bin).toList();
    WindClimate climate = model.climate;
    return IntStream.range(0, climate.size())
        .filter(
            i ->
                wanted.stream()
                    .anyMatch(
                        bin -> climate.speed(i) >= bin.slowest && climate.speed(i) <= bin.fastest))
        .toArray();
  }

  private Bin widened(int place, double slowest, double fastest) {
    Bin bin = bins.computeIfAbsent(place, key -> new Bin(model.solver.farm().size()));
    bin.slowest = Math.min(bin.slowest, slowest);
    bin.fastest = Math.max(bin.fastest, fastest);
    return bin;
  }

  @Override
  public boolean takesAnyOrder() {
    return true;
  }
}
