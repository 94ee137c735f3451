package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.Tally;
import org.wakeline.host.solver.WakeShares;
import org.wakeline.host.solver.Workers;

/**
 * Where one turbine's damage comes from, at the speed that decides its class. Damage is time by
 * intensity to the Wöhler power. Immutable.
 */
public final class DamageSources {
  /** The number of sectors, of which the first is centred on north. */
  public static final int SECTORS = 36;

  /**
   * A turbine whose wake adds damage.
   *
   * @param turbine its place in the farm
   * @param share of all the damage, from 0 to 1
   */
  public record Neighbour(int turbine, double share) {}

  /** One turbine's damage. */
  private static final class Sums {
    final double[] bySector = new double[SECTORS];
    final double[] ambientBySector = new double[SECTORS];
    final Map<Integer, Double> bySource = new TreeMap<>();
  }

  /** Sums the damage of each turbine in a bin of its own. */
  private static final class SourceTally implements Tally<SourceTally> {
    private final DamageModel model;
    private final int[] bins;
    private final Map<Integer, Sums> byTurbine = new HashMap<>();

    SourceTally(DamageModel model, int[] bins) {
      this.model = model;
      this.bins = bins;
    }

    @Override
    public void add(int flowCase, FarmFlow flow) {
      DamageModel.InCase inCase = model.in(flow);
      WakeShares wakes = new WakeShares(flow);
      for (int turbine : wakes.order()) {
        double time = model.timeIn(bins[turbine], flowCase, flow, turbine);
        if (time > 0) {
          Sums sums = of(turbine);
          int sector =
              Math.floorMod(Math.round(flow.ambientDirection(turbine) * SECTORS / 360), SECTORS);
          double damage = inCase.damage(turbine);
          sums.bySector[sector] += time * damage;
          sums.ambientBySector[sector] +=
              time * Math.min(damage, model.damageOf(model.ambientIntensity(flow, turbine)));
          inCase.causes(
              turbine,
              wakes,
              (source, caused, relief) -> sums.bySource.merge(source, time * caused, Double::sum));
        }
      }
    }

    @Override
    public void merge(SourceTally other) {
      other.byTurbine.forEach(
          (turbine, more) -> {
            Sums sums = of(turbine);
            EnergyTally.addTo(sums.bySector, more.bySector);
            EnergyTally.addTo(sums.ambientBySector, more.ambientBySector);
            more.bySource.forEach(
                (source, damage) -> sums.bySource.merge(source, damage, Double::sum));
          });
    }

    Sums of(int turbine) {
      return byTurbine.computeIfAbsent(turbine, key -> new Sums());
    }
  }

  private final OptionalDouble speed;
  private final Sums sums;

  /** It is above 0, so that a turbine without damage has shares of 0. */
  private final double total;

  private DamageSources(OptionalDouble speed, Sums sums) {
    this.speed = speed;
    this.sums = sums;
    total = Math.max(Double.MIN_VALUE, Arrays.stream(sums.bySector).sum());
  }

  /**
   * Solves the cases at those speeds again, and returns each turbine's sources in the farm's order.
   */
  public static List<DamageSources> of(EffectiveTurbulence turbulence, Workers workers) {
    List<ClassMargins> margins = ClassMargins.of(turbulence);
    int[] bins = new int[margins.size()];
    List<OptionalDouble> speeds = new ArrayList<>();
    for (int turbine = 0; turbine < bins.length; turbine++) {
      double[] all = turbulence.speeds(turbine);
      int place =
          all.length == 0
              ? -1
              : Arrays.binarySearch(
                  all, margins.get(turbine).criticalSpeed().orElse(all[all.length - 1]));
      bins[turbine] = place < 0 ? -1 : turbulence.binsOf[turbine][place];
      speeds.add(place < 0 ? OptionalDouble.empty() : OptionalDouble.of(all[place]));
    }
    DamageModel model = turbulence.tally.model;
    int[] cases =
        turbulence.tally.casesOf(
            Arrays.stream(bins).filter(bin -> bin >= 0).distinct().boxed().toList());
    SourceTally tally =
        model.solver.sweep(model.climate, cases, workers, () -> new SourceTally(model, bins));
    return IntStream.range(0, bins.length)
        .mapToObj(turbine -> new DamageSources(speeds.get(turbine), tally.of(turbine)))
        .toList();
  }

  /**
   * Returns the hub speed in m/s: the {@linkplain ClassMargins#criticalSpeed critical one}, or the
   * highest if no class is checked. It is empty if the turbine never runs.
   */
  public OptionalDouble speed() {
    return speed;
  }

  /** Returns each sector's share of the damage. They sum to 1. */
  public double[] bySector() {
    return Arrays.stream(sums.bySector).map(damage -> damage / total).toArray();
  }

  /** Returns the part of each of those that the ambient wind would cause alone. */
  public double[] ambientBySector() {
    return Arrays.stream(sums.ambientBySector).map(damage -> damage / total).toArray();
  }

  /** Returns the turbines that cause the rest, the worst first. */
  public List<Neighbour> neighbours() {
    return sums.bySource.entrySet().stream()
        .map(source -> new Neighbour(source.getKey(), source.getValue() / total))
        .filter(neighbour -> neighbour.share() > 0)
        .sorted(Comparator.comparingDouble(Neighbour::share).reversed())
        .toList();
  }
}
