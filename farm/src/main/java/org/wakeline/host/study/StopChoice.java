package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Chooses stops from their estimated effects. A turbine holds if its damage, less the allowed mean,
 * sums to no more than 0 over the time in which it runs. The stops that remove most of that excess
 * for their energy are taken first, and then those that are no longer needed are given back.
 */
final class StopChoice {

  /** A stop that touches no other counts as this much dearer, which keeps the table short. */
  private static final double APART = 1.15;

  /** Another turbine's cell, and the share of the added damage that is left if it stops. */
  private record Source(Option option, double left) {}

  private record Offer(Option option, double merit) {}

  /** One cell. */
  private static final class Option {
    final StopGrid.Cell cell;
    final StopEffects.Sums sums;
    final double cost;
    final List<Source> sources = new ArrayList<>(0);

    /** The cells whose damage its stop changes, itself among them. */
    final List<Option> affected = new ArrayList<>(1);

    boolean stopped;

    Option(StopGrid.Cell cell, StopEffects.Sums sums) {
      this.cell = cell;
      this.sums = sums;
      cost = sums.cost();
      affected.add(this);
    }
  }

  private final StopGrid grid;
  private final Map<StopGrid.Cell, Option> options = new HashMap<>();
  private final List<Option> choices = new ArrayList<>();

  // By turbine.
  private final double[] allowed;
  private final double[] excess;

  /** One over its whole damage, so that each turbine's excess counts alike. */
  private final double[] weights;

  /**
   * Prepares the choice.
   *
   * @param allowed each turbine's most mean damage, which is infinite if it has no limit
   * @param stoppable the turbines that may be stopped
   */
  StopChoice(StopEffects effects, StopGrid grid, double[] allowed, BitSet stoppable) {
    this.grid = grid;
    this.allowed = allowed;
    excess = new double[allowed.length];
    weights = new double[allowed.length];
    List<Option> all =
        effects.cells.entrySet().stream()
            .sorted(Map.Entry.comparingByKey())
            .map(each -> new Option(each.getKey(), each.getValue()))
            .toList();
    all.forEach(option -> options.put(option.cell, option));
    for (Option option : all) {
      option.sums.reliefs.forEach(
          (cell, relief) -> {
            Option source = Objects.requireNonNull(options.get(cell));
            option.sources.add(
                new Source(
                    source,
                    Math.max(0, 1 - relief / (option.sums.damage - option.sums.ambientDamage))));
            source.affected.add(option);
          });
      excess[option.cell.turbine()] += surplus(option);
      weights[option.cell.turbine()] += option.sums.damage;
      if (stoppable.get(option.cell.turbine()) && !grid.stopped.contains(option.cell)) {
        choices.add(option);
      }
    }
    Arrays.setAll(weights, turbine -> weights[turbine] > 0 ? 1 / weights[turbine] : 0);
  }

  /**
   * Returns the cells to stop, in order to remove this share of each turbine's excess. Call it
   * once.
   */
  List<StopGrid.Cell> toRemove(double share) {
    Arrays.setAll(
        excess, turbine -> excess[turbine] > 0 ? share * excess[turbine] : excess[turbine]);
    return needed(takeByMerit()).stream().map(option -> option.cell).toList();
  }

  /** A merit seldom rises, so an offer is judged again only when it comes to the top. */
  private List<Option> takeByMerit() {
    List<Option> taken = new ArrayList<>();
    Queue<Offer> offers = new PriorityQueue<>(Comparator.comparingDouble(Offer::merit).reversed());
    choices.forEach(option -> offer(option, offers));

    while (!offers.isEmpty()) {
      Offer top = offers.remove();
      Option option = top.option();
      if (option.stopped) {
        continue;
      }
      if (merit(option) < top.merit()) {
        offer(option, offers);
        continue;
      }

      toggle(option);
      taken.add(option);
      for (int by = -1; by <= 1; by += 2) {
        Option beside = options.get(grid.turned(option.cell, by));
        if (beside != null && !beside.stopped && !grid.stopped.contains(beside.cell)) {
          offer(beside, offers);
        }
      }
    }

    return taken;
  }

  /** Gives back the stops that are not needed, the last first, and returns the others. */
  private List<Option> needed(List<Option> taken) {
    for (int i = taken.size() - 1; i >= 0; i--) {
      if (gain(taken.get(i)) >= 0) {
        toggle(taken.get(i));
      }
    }
    return taken.stream().filter(option -> option.stopped).toList();
  }

  private void offer(Option option, Queue<Offer> offers) {
    double merit = merit(option);
    if (merit > 0) {
      offers.add(new Offer(option, merit));
    }
  }

  private double merit(Option option) {
    double gain = gain(option);
    StopGrid.Cell cell = option.cell;
    if (gain <= 0) {
      return 0;
    }
    boolean touches = isStopped(grid.turned(cell, -1)) || isStopped(grid.turned(cell, 1));
    boolean follows = isStopped(new StopGrid.Cell(cell.turbine(), cell.speed() - 1, cell.sector()));
    return gain / (option.cost * (touches ? 1 : APART) * (follows ? 1 : Math.sqrt(APART)));
  }

  private boolean isStopped(StopGrid.Cell cell) {
    Option option = options.get(cell);
    return (option != null && option.stopped) || grid.stopped.contains(cell);
  }

  /** Returns by how much the weighted excess would fall, if a cell changed its state. */
  private double gain(Option option) {
    double gain = 0;
    for (Option each : option.affected) {
      int turbine = each.cell.turbine();
      gain +=
          weights[turbine]
              * (Math.max(0, excess[turbine])
                  - Math.max(0, excess[turbine] + change(option, each)));
    }
    return gain;
  }

  private void toggle(Option option) {
    option.affected.forEach(each -> excess[each.cell.turbine()] += change(option, each));
    option.stopped = !option.stopped;
  }

  /** Returns the change in one cell's surplus, if another changed its state. */
  private double change(Option toggled, Option affected) {
    double before = surplus(affected);
    toggled.stopped = !toggled.stopped;
    double after = surplus(affected);
    toggled.stopped = !toggled.stopped;
    return after - before;
  }

  /** Returns a cell's damage beyond what its time allows. */
  private double surplus(Option option) {
    double most = allowed[option.cell.turbine()];
    if (option.stopped || most == Double.POSITIVE_INFINITY) {
      return 0;
    }
    double added = option.sums.damage - option.sums.ambientDamage;
    for (Source source : option.sources) {
      added *= source.option().stopped ? source.left() : 1;
    }
    return option.sums.ambientDamage + added - most * option.sums.time;
  }
}
