package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Workers;

/**
 * Finds simple stops on an estimate, and then solves the climate with them as a user would, with
 * the vanes right and off to either side. The estimate is corrected by that, until every limit
 * holds.
 */
final class SimpleStopSearch {
  private static final int FREE_ROUNDS = 40;
  private static final int REPAIR_ROUNDS = 200;
  private static final int MOST_PASSES = 24;

  /**
   * In the early passes the search moves freely. After them it mends what fails, and then saves
   * what it can.
   */
  private static final int FREE_PASSES = 3;

  /** From this pass on, nothing that holds is changed. */
  private static final int SETTLING_PASS = 6;

  /** As a share of a limit's damage. It doubles whenever that limit still fails. */
  private static final double FIRST_MARGIN = 5e-4;

  /** An estimated excess below this is an error of rounding. */
  private static final double ROUNDING = 1e-7;

  private final List<EffectiveTurbulence> methods;
  private final StopGrid grid;
  private final StopEstimate estimate;
  private final BlockSearch search;

  /** In degrees. The first is 0. */
  private final double[] errors;

  private final double[] margins;

  /** For each error of the vanes, by method. */
  final List<List<EffectiveTurbulence>> solved = new ArrayList<>();

  SimpleStopSearch(
      List<EffectiveTurbulence> methods,
      Map<Integer, DoubleUnaryOperator> limits,
      Controller controller,
      Workers workers) {
    this.methods = methods;
    Farm farm = methods.get(0).farm();
    grid = new StopGrid(farm, methods.get(0).tally.model.climate, 1);
    estimate = new StopEstimate(methods, limits, grid, workers.reportingPart(0, 0.3));
    double toSectors = grid.sectors / 360.0;
    errors =
        DoubleStream.of(0, -1, 1)
            .map(side -> side * controller.vaneError() + 0.0)
            .distinct()
            .toArray();
    search =
        new BlockSearch(
            estimate,
            farm.size(),
            controller.maxRules(),
            (int) Math.max(1, Math.ceil(controller.minSector() * toSectors - 1e-9)),
            Arrays.stream(errors)
                .mapToInt(
                    error ->
                        (int) Math.copySign(Math.floor(Math.abs(error) * toSectors + 0.5), error))
                .toArray());
    margins = new double[estimate.limits.size()];
    Arrays.fill(margins, FIRST_MARGIN);
    correct(
        rules().isEmpty()
            ? Collections.nCopies(errors.length, methods)
            : Arrays.stream(errors).mapToObj(error -> solve(error, workers)).toList(),
        false);
    boolean holds = false;
    for (int pass = 0; pass < MOST_PASSES && !(holds && pass >= SETTLING_PASS); pass++) {
      if (pass < FREE_PASSES) {
        search.anneal(FREE_ROUNDS, Math.pow(1 - (pass + 1.0) / FREE_PASSES, 2));
      } else {
        search.repair(REPAIR_ROUNDS);
        if (pass < SETTLING_PASS) {
          search.polish(FREE_ROUNDS);
        }
        search.prune();
      }

      Workers part = workers.reportingPart(1 - 0.5 / (pass + 1), 1 - 0.5 / (pass + 2));
      solved.clear();
      Arrays.stream(errors).forEach(error -> solved.add(solve(error, part)));
      holds = correct(solved, pass >= SETTLING_PASS - 1);
    }
  }

  /** Returns the rules, by turbine and then clockwise from north. */
  List<SectorManagement.Rule> rules() {
    return IntStream.range(0, search.blocks.length)
        .boxed()
        .flatMap(
            turbine ->
                Arrays.stream(search.blocks[turbine])
                    .filter(block -> block.width() > 0)
                    .distinct()
                    .map(block -> grid.rule(turbine, block))
                    .sorted(Comparator.comparingDouble(SectorManagement.Rule::fromDirection)))
        .toList();
  }

  /** Returns the climate with these rules beside its own, all turned by an error in degrees. */
  WindClimate climate(double error) {
    WindClimate given = methods.get(0).tally.model.climate;
    return given.withManagement(
        new SectorManagement(
            Stream.concat(given.management().rules().stream(), rules().stream())
                .map(
                    rule ->
                        error == 0
                            ? rule
                            : new SectorManagement.Rule(
                                rule.turbine(),
                                turned(rule.fromDirection(), error),
                                turned(rule.fromDirection(), error) + widthOf(rule),
                                rule.fromSpeed(),
                                rule.toSpeed(),
                                rule.maxWatts()))
                .toList()));
  }

  private static double turned(double degrees, double error) {
    return (degrees + error + 720) % 360;
  }

  private static double widthOf(SectorManagement.Rule rule) {
    double width = turned(rule.toDirection() - rule.fromDirection(), 720);
    return width == 0 ? 360 : width;
  }

  private List<EffectiveTurbulence> solve(double error, Workers workers) {
    WindClimate climate = climate(error);
    return methods.stream()
        .map(
            method ->
                EffectiveTurbulence.of(
                    method.tally.model.solver,
                    climate,
                    method.fatigue(),
                    workers.reportingPart(0, 0)))
        .toList();
  }

  /** Sets each excess to the solved one, with a margin, and tells whether every limit holds. */
  private boolean correct(List<List<EffectiveTurbulence>> byError, boolean widen) {
    boolean holds = true;
    for (int limit = 0; limit < margins.length; limit++) {
      StopEstimate.Limit own = estimate.limits.get(limit);
      double[] excess =
          byError.stream()
              .mapToDouble(byMethod -> own.excessIn(byMethod.get(own.method())))
              .toArray();
      boolean fails = Arrays.stream(excess).anyMatch(each -> each > 0);
      holds &= !fails;
      margins[limit] *= fails && widen ? 2 : 1;
      for (int error = 0; error < excess.length; error++) {
        // The margin shrinks with the time that is left, so that a turbine which is stopped all
        // round holds.
        TurbulenceTally.Bin sums = byError.get(error).get(own.method()).tally.bin(own.bin());
        search.trial.excess[error][limit] =
            (excess[error] + margins[limit] * sums.damage[own.turbine()]) / estimate.units[limit]
                - ROUNDING;
      }
    }
    return holds;
  }
}
