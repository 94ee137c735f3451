package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.Tally;
import org.wakeline.host.solver.Workers;

/**
 * Stops that a controller can run, and under which every class holds though the vanes are off. The
 * search is a heuristic with a fixed seed, so a cheaper table may exist. Immutable.
 *
 * @param controller the limits on the rules
 * @param stops the rules, and their cost with the vanes right
 * @param hours for each turbine: how long they stop it in a year, while it could make power
 * @param lostMwh for each turbine. It is negative for one that gains from the stops of others
 * @since 0.3.0
 */
public record SimpleStops(
    Controller controller, SectorStops stops, List<Double> hours, List<Double> lostMwh) {
  /** Copies the lists. */
  public SimpleStops {
    hours = List.copyOf(hours);
    lostMwh = List.copyOf(lostMwh);
  }

  /**
   * Searches for one table that serves one or more methods.
   *
   * @param failing results for the same farm, climate and classes, in each of which a class fails
   */
  public static SimpleStops propose(
      List<Suitability> failing, Controller controller, Workers workers) {
    if (failing.isEmpty() || failing.stream().anyMatch(each -> each.failing().isEmpty())) {
      throw new BadInputException("Stops are proposed only where a class fails.");
    }
    EffectiveTurbulence first = failing.get(0).turbulence();
    DamageModel model = first.tally.model;
    Map<Integer, DoubleUnaryOperator> limits =
        SectorStops.bySpeed(first.farm(), failing.get(0).classes());
    SimpleStopSearch search =
        new SimpleStopSearch(
            failing.stream().map(Suitability::turbulence).toList(),
            limits,
            controller,
            workers.reportingPart(0, 0.9));
    StoppedTime before =
        model.solver.sweep(
            model.climate, workers.reportingPart(0.9, 0.95), () -> new StoppedTime(model));
    StoppedTime after =
        model.solver.sweep(
            search.climate(0), workers.reportingPart(0.95, 1), () -> new StoppedTime(model));
    List<Notice> notices = new ArrayList<>();
    for (List<EffectiveTurbulence> byMethod : search.solved) {
      for (int method = 0; method < failing.size(); method++) {
        notices.addAll(
            SectorStops.notices(
                failing.get(method).turbulence(), byMethod.get(method), limits, "simple stops"));
      }
    }
    if (model.climate.sectorWidth() > 2 * controller.vaneError() && controller.vaneError() > 0) {
      notices.add(
          new Notice(
              "coarse stops",
              "The wind's sectors are too wide to show the error of a vane, so the simple stops may"
                  + " have no margin for it."));
    }
    return new SimpleStops(
        controller,
        new SectorStops(
            search.rules(),
            model.climate.management().rules(),
            search.solved.get(0).get(0),
            Arrays.stream(before.mwh).sum(),
            Arrays.stream(after.mwh).sum(),
            Notice.distinct(notices)),
        IntStream.range(0, after.hours.length)
            .mapToObj(turbine -> after.hours[turbine] - before.hours[turbine])
            .toList(),
        IntStream.range(0, after.hours.length)
            .mapToObj(turbine -> before.mwh[turbine] - after.mwh[turbine])
            .toList());
  }

  /** Each turbine's net energy, and its hours under a stop, in a year. */
  private static final class StoppedTime implements Tally<StoppedTime> {
    final double[] hours;
    final double[] mwh;
    private final DamageModel model;

    StoppedTime(DamageModel model) {
      this.model = model;
      hours = new double[model.solver.farm().size()];
      mwh = new double[hours.length];
    }

    @Override
    public void add(int flowCase, FarmFlow flow) {
      double[] gross = flow.grossWatts();
      for (int turbine = 0; turbine < hours.length; turbine++) {
        double ofYear = AnnualEnergy.MWH_PER_MEAN_WATT * model.time(flowCase, flow, turbine);
        mwh[turbine] += ofYear * flow.watts(turbine);
        hours[turbine] += gross[turbine] > 0 && flow.isStoppedByRule(turbine) ? 1e6 * ofYear : 0;
      }
    }

    @Override
    public void merge(StoppedTime other) {
      EnergyTally.addTo(hours, other.hours);
      EnergyTally.addTo(mwh, other.mwh);
    }

    @Override
    public boolean takesAnyOrder() {
      return true;
    }
  }
}
