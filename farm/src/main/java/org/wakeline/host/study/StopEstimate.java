package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Workers;

/**
 * Estimates what any stops do to energy and damage, from one solve without them. A limit is one
 * turbine's class at one speed. It holds if its damage, less the allowed mean, sums to no more than
 * 0 over the time in which the turbine runs.
 */
final class StopEstimate {
  /**
   * One limit.
   *
   * @param method the place of its method in the search's list
   * @param turbine its place in the farm
   * @param bin of the climate's speeds
   * @param intensity the most that is allowed
   */
  record Limit(int method, int turbine, int bin, double intensity) {
    /** Returns the damage beyond what the time allows, in a solved climate. */
    double excessIn(EffectiveTurbulence solved) {
      TurbulenceTally.Bin sums = solved.tally.bin(bin);
      return sums.probability[turbine] > 0
          ? sums.damage[turbine] - allowedIn(solved) * sums.probability[turbine]
          : 0;
    }

    double allowedIn(EffectiveTurbulence solved) {
      return solved.tally.model.damageOf(
          Math.max(0, intensity - solved.tally.bin(bin).meanAfter(turbine)));
    }
  }

  /** What one cell adds to one limit. There are millions in a large farm, so it is kept small. */
  private static final class Term {
    final int limit;
    final int cell;
    final float ofAmbient;
    final float ofWakes;

    // The cells of the turbines upwind, and the share of the wakes' damage that a stop of each
    // leaves.
    final int[] sources;
    final float[] left;

    Term(int limit, int cell, double ofAmbient, double ofWakes, int sources) {
      this.limit = limit;
      this.cell = cell;
      this.ofAmbient = (float) ofAmbient;
      this.ofWakes = (float) ofWakes;
      this.sources = sources == 0 ? NO_CELLS : new int[sources];
      left = sources == 0 ? NO_SHARES : new float[sources];
    }
  }

  private static final int[] NO_CELLS = {};
  private static final float[] NO_SHARES = {};
  private static final Term[] NO_TERMS = {};

  final int sectors;
  final List<Limit> limits = new ArrayList<>();

  /** By limit: its whole damage without stops, which is the unit of its excess. */
  final double[] units;

  /** The bins of speed in which a stop changes any limit. */
  final BitSet speeds = new BitSet();

  private final int speedCount;

  // By cell: the mean power that a stop costs in W, and the terms that it changes.
  private final float[] costs;
  private final Term[][] changed;

  /** Takes each method's result without stops, and its limits by turbine and hub speed. */
  StopEstimate(
      List<EffectiveTurbulence> methods,
      Map<Integer, DoubleUnaryOperator> bySpeed,
      StopGrid grid,
      Workers workers) {
    sectors = grid.sectors;
    speedCount = grid.speeds();
    costs = new float[methods.get(0).farm().size() * speedCount * sectors];
    changed = new Term[costs.length][];
    Arrays.fill(changed, NO_TERMS);
    for (int method = 0; method < methods.size(); method++) {
      addLimits(method, methods.get(method), bySpeed);
    }
    // A rule need not reach beyond the speeds at which a limit fails.
    IntSummaryStatistics failing =
        limits.stream()
            .filter(limit -> limit.excessIn(methods.get(limit.method)) > 0)
            .mapToInt(limit -> rank(methods.get(0), limit.bin))
            .summaryStatistics();
    limits.removeIf(
        limit ->
            rank(methods.get(0), limit.bin) < failing.getMin()
                || rank(methods.get(0), limit.bin) > failing.getMax());
    units =
        limits.stream()
            .mapToDouble(
                limit ->
                    methods.get(limit.method).tally.bin(limit.bin).damage[limit.turbine]
                        + Double.MIN_NORMAL)
            .toArray();
    Map<List<Integer>, List<Integer>> groups =
        IntStream.range(0, limits.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> List.of(limits.get(i).method, limits.get(i).bin),
                    LinkedHashMap::new,
                    Collectors.toList()));
    double done = 0;
    for (List<Integer> group : groups.values()) {
      addTerms(
          methods.get(limits.get(group.get(0)).method),
          group,
          grid,
          workers.reportingPart(done / groups.size(), (done + 1) / groups.size()));
      done++;
    }
  }

  int cell(int turbine, int speed, int sector) {
    return (turbine * speedCount + speed) * sectors + sector;
  }

  int cells() {
    return costs.length;
  }

  double cost(int cell) {
    return costs[cell];
  }

  /**
   * Returns what a cell adds to its own turbine's limits while nothing is stopped, times their
   * weights.
   */
  double surplus(int cell, double[] weights) {
    double sum = 0;
    for (Term term : changed[cell]) {
      sum += term.cell == cell ? weights[term.limit] * (term.ofAmbient + term.ofWakes) : 0;
    }
    return sum;
  }

  /**
   * Tells whether the ambient wind alone exceeds one of a turbine's limits at a speed, from every
   * direction.
   */
  boolean failsUnwaked(int turbine, int speed) {
    return IntStream.range(cell(turbine, speed, 0), cell(turbine, speed + 1, 0))
            .mapToObj(
                cell ->
                    Arrays.stream(changed[cell])
                        .filter(term -> term.cell == cell)
                        .mapToDouble(term -> term.ofAmbient)
                        .max())
            .flatMapToDouble(OptionalDouble::stream)
            .min()
            .orElse(0)
        > 0;
  }

  /**
   * Tells a listener how a stop of one running cell would change each limit's excess.
   *
   * @param stopped by cell: the number of rules that stop it
   */
  void ofStop(int cell, byte[] stopped, ExcessChange listener) {
    for (Term term : changed[cell]) {
      if (stopped[term.cell] == 0) {
        double wakes = term.ofWakes;
        double relieved = 1;
        for (int i = 0; i < term.sources.length; i++) {
          wakes *= stopped[term.sources[i]] > 0 ? term.left[i] : 1;
          relieved = term.sources[i] == cell ? term.left[i] : relieved;
        }
        listener.add(
            term.limit, term.cell == cell ? -term.ofAmbient - wakes : wakes * (relieved - 1));
      }
    }
  }

  /** Hears of a change in a limit's excess, in the limit's unit. */
  interface ExcessChange {
    void add(int limit, double change);
  }

  private void addLimits(
      int method, EffectiveTurbulence solved, Map<Integer, DoubleUnaryOperator> bySpeed) {
    bySpeed.forEach(
        (turbine, limit) -> {
          double[] hubSpeeds = solved.speeds(turbine);
          IntStream.range(0, hubSpeeds.length)
              .mapToObj(
                  i ->
                      new Limit(
                          method,
                          turbine,
                          solved.binsOf[turbine][i],
                          limit.applyAsDouble(hubSpeeds[i])))
              .filter(each -> Double.isFinite(each.intensity))
              .forEach(limits::add);
        });
  }

  /** Returns a bin's place among the rising speeds, which a rose need not list in order. */
  private static int rank(EffectiveTurbulence solved, int bin) {
    WindClimate climate = solved.tally.model.climate;
    if (climate.isSeries()) {
      return bin;
    }
    double[] all = climate.speedBins();
    return (int) Arrays.stream(all).filter(speed -> speed < all[bin]).count();
  }

  /** Adds the cells of some limits, which are of one method and one bin. */
  private void addTerms(
      EffectiveTurbulence solved, List<Integer> group, StopGrid grid, Workers workers) {
    DamageModel model = solved.tally.model;
    int bin = limits.get(group.get(0)).bin;
    Map<Integer, Integer> byTurbine =
        group.stream()
            .collect(Collectors.toMap(limit -> limits.get(limit).turbine, limit -> limit));
    StopEffects effects =
        model.solver.sweep(
            model.climate,
            solved.tally.casesOf(List.of(bin)),
            workers,
            () -> new StopEffects(model, grid, bin));
    new TreeMap<>(effects.cells)
        .forEach(
            (place, sums) -> {
              int cell = cellOf(place);
              costs[cell] = (float) Math.max(costs[cell], sums.cost());
              Integer limit = byTurbine.get(place.turbine());
              if (limit != null && sums.time > 0) {
                double added = sums.damage - sums.ambientDamage;
                double ambient =
                    sums.ambientDamage - limits.get(limit).allowedIn(solved) * sums.time;
                // The formula's wakes end with their source. A model's are then often replaced by
                // those further upwind.
                Map<StopGrid.Cell, Double> reliefs =
                    solved.fatigue().method() == Fatigue.Method.IEC
                        ? new TreeMap<>(sums.reliefs)
                        : Map.of();
                Term term =
                    new Term(
                        limit, cell, ambient / units[limit], added / units[limit], reliefs.size());
                link(cell, term);
                speeds.set(place.speed());
                int i = 0;
                for (Map.Entry<StopGrid.Cell, Double> relief : reliefs.entrySet()) {
                  term.sources[i] = cellOf(relief.getKey());
                  term.left[i] = (float) Math.max(0, 1 - relief.getValue() / added);
                  link(term.sources[i++], term);
                }
              }
            });
  }

  private int cellOf(StopGrid.Cell place) {
    return cell(place.turbine(), place.speed(), place.sector());
  }

  private void link(int cell, Term term) {
    changed[cell] = Arrays.copyOf(changed[cell], changed[cell].length + 1);
    changed[cell][changed[cell].length - 1] = term;
  }
}
