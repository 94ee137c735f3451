package org.wakeline.host.steering;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.DamagePrices;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.SteeringEffect;
import org.wakeline.host.study.TurbulenceLimit;

/**
 * Finds the yaw angles that give a farm the most energy, for each direction and speed of a climate.
 * It allows for the climate's {@linkplain Yaw#withDirectionStd uncertain direction}. A neighbour's
 * turbines are not yawed, but their energy counts. The search leaves blockage out, and its results
 * include it. No result depends on the threads.
 */
public final class SteeringOptimizer {
  /** After this many checks, a speed that still breaks the limit is not steered. */
  private static final int MOST_PRICINGS = 12;

  /**
   * Of the rated speed. The search starts there, and takes each result as a guess for the next
   * speed.
   */
  private static final double FIRST_SPEED = 0.7;

  /**
   * The angles under a limit.
   *
   * @param table of the angles
   * @param effect on energy and turbulence
   * @param overLimit the places of the turbines that exceed the limit. They do so without yaw too,
   *     and are no higher with it.
   */
  public record Outcome(YawTable table, SteeringEffect effect, List<Integer> overLimit) {}

  private final FarmSolver solver;
  private final WindClimate climate;
  private final double maxYaw;
  private final SteeringGrid grid;
  private final BitSet steerable = new BitSet();

  /**
   * Prepares a search.
   *
   * @param climate whose own angles are not used
   * @param maxYaw to either side, from 0 to 60 degrees
   */
  public SteeringOptimizer(FarmSolver solver, WindClimate climate, double maxYaw) {
    this.solver = solver;
    this.climate = climate.withYaw(climate.yaw().unsteered());
    this.maxYaw = Require.within("largest yaw", maxYaw, 0, 60, " degrees");
    grid = new SteeringGrid(solver, this.climate);
    solver.farm().operatedPlaces().forEach(steerable::set);
  }

  /** Returns the angles for the most energy, whatever the turbulence. */
  public YawTable angles(Workers workers) {
    return table(searchAll(workers));
  }

  /** Finds the angles for the most energy, and solves the farm with and without them. */
  public Outcome optimize(Fatigue fatigue, Workers workers) {
    YawTable table = angles(workers.reportingPart(0, 0.9));
    return new Outcome(
        table,
        SteeringEffect.of(solver, with(table), fatigue, workers.reportingPart(0.9, 1)),
        List.of());
  }

  /**
   * Finds the angles for the most energy under a limit on effective turbulence. Where the farm
   * exceeds it without yaw, the angles do not raise it further.
   *
   * @throws BadInputException if the limit applies at no speed
   */
  public Outcome optimize(Fatigue fatigue, TurbulenceLimit limit, Workers workers) {
    LayoutEvaluator.Evaluation unsteered =
        SteeringEffect.evaluate(solver, climate, fatigue, workers.reportingPart(0, 0.02));
    if (unsteered.turbulence().excess(limit).stream().allMatch(OptionalDouble::isEmpty)) {
      throw new BadInputException(
          "The turbulence limit "
              + limit
              + " would have no effect: the climate has no speed at which it applies.");
    }
    List<Integer> own = solver.farm().operatedPlaces();
    DamagePrices prices = new DamagePrices(unsteered.turbulence(), limit, own);
    double[][][] angles = searchAll(workers.reportingPart(0.02, 0.3));
    BitSet dropped = new BitSet();
    for (int check = 0; ; check++) {
      YawTable table = table(angles);
      LayoutEvaluator.Evaluation steered =
          SteeringEffect.evaluate(solver, with(table), fatigue, workers.reportingTo(share -> {}));
      BitSet columns = new BitSet();
      prices
          .raise(steered.turbulence())
          .forEach(range -> columns.set(grid.columnOf(range[0]), grid.columnOf(range[1]) + 1));
      columns.andNot(dropped);
      if (columns.isEmpty()) {
        List<OptionalDouble> excess = steered.turbulence().excess(limit);
        return new Outcome(
            table,
            new SteeringEffect(unsteered, steered),
            own.stream().filter(turbine -> excess.get(turbine).orElse(0) > 0).toList());
      }
      if (check < MOST_PRICINGS) {
        double part = 0.7 / MOST_PRICINGS;
        search(
            angles,
            columns,
            prices,
            workers.reportingPart(0.3 + check * part, 0.3 + (check + 1) * part));
      } else {
        dropped.or(columns);
        Arrays.stream(angles)
            .forEach(row -> columns.stream().forEach(column -> Arrays.fill(row[column], 0)));
      }
    }
  }

  private double[][][] searchAll(Workers workers) {
    double[][][] angles = new double[grid.directions.length][][];
    int first =
        grid.columnOf(
            FIRST_SPEED
                * solver.farm().types().stream()
                    .mapToDouble(type -> type.ratedSpeed() / climate.speedFactor(type.hubHeight()))
                    .min()
                    .orElseThrow());
    workers.inOrder(
        angles.length,
        row -> {
          double[][] bySpeed = new double[grid.speeds.length][];
          double[] curvatures = new double[solver.farm().size()];
          double[] ofFirst = curvatures;
          for (int column = first; column < bySpeed.length; column++) {
            bySpeed[column] =
                search(
                    row,
                    column,
                    column == first ? null : bySpeed[column - 1],
                    flow -> 0,
                    curvatures);
            ofFirst = column == first ? curvatures.clone() : ofFirst;
          }
          for (int column = first - 1; column >= 0; column--) {
            bySpeed[column] = search(row, column, bySpeed[column + 1], flow -> 0, ofFirst);
          }
          return bySpeed;
        },
        (row, bySpeed) -> angles[row] = bySpeed);
    return angles;
  }

  /** Searches some speeds again at new prices, from the angles that they have. */
  private void search(double[][][] angles, BitSet columns, DamagePrices prices, Workers workers) {
    workers.inOrder(
        angles.length,
        row -> {
          double[][] bySpeed = angles[row].clone();
          columns.stream()
              .forEach(
                  column ->
                      bySpeed[column] =
                          search(
                              row,
                              column,
                              bySpeed[column],
                              prices::of,
                              new double[solver.farm().size()]));
          return bySpeed;
        },
        (row, bySpeed) -> angles[row] = bySpeed);
  }

  private double[] search(
      int row,
      int column,
      double @Nullable [] guess,
      ToDoubleFunction<FarmFlow> price,
      double[] curvatures) {
    return grid.unyawed(row, column)
        .map(unyawed -> new AngleSearch(unyawed, maxYaw, steerable, price, curvatures))
        .flatMap(
            search ->
                Optional.of(search.run(guess))
                    .filter(angles -> !grid.losesOnItsSteps(row, column, angles, search::score)))
        .orElseGet(() -> new double[solver.farm().size()]);
  }

  private YawTable table(double[][][] angles) {
    return new YawTable(
        grid.directions, grid.speeds, solver.farm().size(), (row, column) -> angles[row][column]);
  }

  private WindClimate with(YawTable table) {
    return climate.withYaw(Yaw.of(table).withDirectionStd(climate.yaw().directionStd()));
  }
}
