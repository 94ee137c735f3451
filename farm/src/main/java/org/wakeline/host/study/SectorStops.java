package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.solver.Workers;

/**
 * Stops by direction and speed under which every turbine meets its turbulence limit, at a low cost
 * in energy. The search is a heuristic, so a cheaper table may exist. Immutable.
 *
 * @param rules the proposed stops, which hold beside any rules of the climate
 * @param given the climate's own rules
 * @param turbulence with both
 * @param netMwhBefore the farm's energy without the proposed stops
 * @param netMwh and with them
 * @param notices what the user should know of them
 */
public record SectorStops(
    List<SectorManagement.Rule> rules,
    List<SectorManagement.Rule> given,
    EffectiveTurbulence turbulence,
    double netMwhBefore,
    double netMwh,
    List<Notice> notices) {
  /** The share of the work that each solve of the energy takes, for the progress. */
  private static final double OF_ENERGY = 0.05;

  /** Copies the lists. */
  public SectorStops {
    rules = List.copyOf(rules);
    given = List.copyOf(given);
    notices = List.copyOf(notices);
  }

  /**
   * Searches for stops. A turbine may be stopped for its own sake, or for that of one behind it.
   *
   * @param turbulence without them
   * @param limits by the place in the farm. A turbine that has none, such as a neighbour's, is
   *     never stopped.
   */
  public static SectorStops propose(
      EffectiveTurbulence turbulence,
      Map<Integer, ? extends TurbulenceLimit> limits,
      Workers workers) {
    DamageModel model = turbulence.tally.model;
    Map<Integer, DoubleUnaryOperator> bySpeed = bySpeed(turbulence.farm(), limits);
    StopSearch search = new StopSearch(model, bySpeed);
    double before =
        AnnualEnergy.of(model.solver, model.climate, workers.reportingPart(0, OF_ENERGY)).netMwh();
    EffectiveTurbulence after =
        search.run(turbulence, workers.reportingPart(OF_ENERGY, 1 - OF_ENERGY));
    double net =
        AnnualEnergy.of(model.solver, search.climate(), workers.reportingPart(1 - OF_ENERGY, 1))
            .netMwh();
    return new SectorStops(
        search.grid.rules(),
        model.climate.management().rules(),
        after,
        before,
        net,
        notices(turbulence, after, bySpeed, "stops"));
  }

  /** Returns the energy that the stops cost in a year, in MWh. */
  public double costMwh() {
    return netMwhBefore - netMwh;
  }

  /** Returns each turbine's limit by its hub speed. */
  static Map<Integer, DoubleUnaryOperator> bySpeed(
      Farm farm, Map<Integer, ? extends TurbulenceLimit> limits) {
    Map<Integer, DoubleUnaryOperator> bySpeed = new TreeMap<>();
    limits.forEach(
        (turbine, limit) -> bySpeed.put(turbine, limit.forType(farm.turbine(turbine).type())));
    return bySpeed;
  }

  /** Returns what the user should know of a kind of stops, which is named in a sentence. */
  static List<Notice> notices(
      EffectiveTurbulence before,
      EffectiveTurbulence after,
      Map<Integer, DoubleUnaryOperator> limits,
      String kind) {
    List<String> idle = new ArrayList<>();
    List<String> failing = new ArrayList<>();
    limits.forEach(
        (turbine, limit) -> {
          double[] speeds = after.speeds(turbine);
          double[] intensities = after.intensities(turbine);
          if (speeds.length < before.speeds(turbine).length) {
            idle.add(after.farm().turbine(turbine).id());
          }
          if (IntStream.range(0, speeds.length)
              .anyMatch(i -> intensities[i] > limit.applyAsDouble(speeds[i]))) {
            failing.add(after.farm().turbine(turbine).id());
          }
        });
    String key = after.fatigue().method().name().toLowerCase(Locale.ROOT);
    String method = after.fatigue().method() == Fatigue.Method.IEC ? "IEC formula" : "wake model";
    List<Notice> notices = new ArrayList<>();
    if (!idle.isEmpty()) {
      notices.add(
          new Notice(
                  "whole stops " + key,
                  "By the %s, these turbines are stopped at some speeds in every direction that occurs: %s. If the ambient wind alone exceeds the limit there, a higher class may suit them better."
                      .formatted(method, Numbers.firstFew(idle)))
              .advising(
                  "If you gave one intensity for all speeds, give it by speed with %s.",
                  Setter.AMBIENT_TURBULENCE));
    }
    if (!failing.isEmpty()) {
      notices.add(
          new Notice(
              kind + " fail " + key,
              "By the %s, no %s were found under which these turbines meet their limit: %s."
                  .formatted(method, kind, Numbers.firstFew(failing))));
    }
    return notices;
  }
}
