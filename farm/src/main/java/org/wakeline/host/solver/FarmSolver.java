package org.wakeline.host.solver;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wakeline.api.Internal;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.SourceInput;
import org.wakeline.api.WakeModel;
import org.wakeline.host.internal.ProviderGuard;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.plant.YawTable;
import org.wakeline.tabulation.Rotor;

/**
 * Solves the flow through one farm, from upstream to downstream: each turbine feels the wakes
 * before it, and sheds the wake of its own inflow. Immutable and safe across threads.
 */
public final class FarmSolver {

  private final Farm farm;
  private final ModelSet models;
  final TurbineType[] typeOf;

  /** The rotors that differ in diameter or hub height. */
  final List<Rotor> kinds;

  /** By turbine: its place among those. */
  final int[] kindOf;

  /** Whether all rotors have one diameter and one hub height. */
  final boolean rotorsAreAlike;

  // In m.
  final double lowestHub;
  final double tallestHub;

  final double[] east;
  final double[] north;
  final boolean deficitIgnoresInflow;
  final boolean turbulenceIgnoresInflow;

  /** Makes a solver. It is cheap, since the costly state lives in the models. */
  public FarmSolver(Farm farm, ModelSet models) {
    this.farm = farm;
    this.models = models;
    typeOf = new TurbineType[farm.size()];
    kindOf = new int[typeOf.length];
    Map<Rotor, Integer> known = new LinkedHashMap<>();
    for (int turbine = 0; turbine < typeOf.length; turbine++) {
      TurbineType type = farm.turbine(turbine).type();
      typeOf[turbine] = type;
      kindOf[turbine] =
          known.computeIfAbsent(
              new Rotor(type.diameter(), type.hubHeight()), rotor -> known.size());
    }
    kinds = List.copyOf(known.keySet());
    rotorsAreAlike = kinds.size() == 1;
    lowestHub = kinds.stream().mapToDouble(Rotor::hubHeight).min().orElseThrow();
    tallestHub = kinds.stream().mapToDouble(Rotor::hubHeight).max().orElseThrow();
    this.east = farm.x();
    this.north = farm.y();
    this.deficitIgnoresInflow = ignoresInflow(models.deficit());
    this.turbulenceIgnoresInflow = ignoresInflow(models.turbulence());
  }

  /** Returns the farm. */
  public Farm farm() {
    return farm;
  }

  /** Returns the models. */
  public ModelSet models() {
    return models;
  }

  /** Solves one flow case. */
  public FarmFlow solve(Wind wind) {
    return solve(wind, new BitSet());
  }

  /** Solves one flow case, with the turbines at these places in the farm switched off. */
  public FarmFlow solve(Wind wind, BitSet stopped) {
    return solve(new Ambient(this, wind, (BitSet) stopped.clone()));
  }

  /** Solves one flow case, with each turbine yawed by an angle in degrees, in the farm's order. */
  public FarmFlow solveYawed(Wind wind, double... yaw) {
    Require.sameLength("turbines", farm.size(), "yaw angles", yaw.length);
    return solve(
        new Ambient(this, wind, new BitSet())
            .withYaw(Yaw.of(YawTable.everywhere(yaw)).at(wind.direction(), wind.speed())));
  }

  /**
   * Solves one case of a climate, by its number, with all that the climate says of the site and the
   * turbines.
   */
  public FarmFlow solve(WindClimate climate, int flowCase) {
    return solve(new FarmClimate(climate, this).in(flowCase));
  }

  /** Solves a site's wind from any direction in degrees, at any speed in m/s. */
  public FarmFlow solve(SiteWinds site, double direction, double speed) {
    return solve(new FarmClimate(site.climate(), this).in(site, direction, speed));
  }

  /**
   * Solves a climate's cases into a tally. Those that never occur, or in which every turbine stands
   * still, are left out. A fine rose or a long series takes its wakes from {@linkplain
   * ModelChoice#plain tables} where those serve.
   */
  public <T extends Tally<T>> T sweep(WindClimate climate, Workers workers, Supplier<T> empty) {
    return sweep(climate, 0, climate.size(), workers, empty);
  }

  /** Solves a climate's cases into a tally, from one number up to, but not including, another. */
  public <T extends Tally<T>> T sweep(
      WindClimate climate, int from, int to, Workers workers, Supplier<T> empty) {
    Objects.checkFromToIndex(from, to, climate.size());
    ClimateRun run = new ClimateRun(this, climate, FarmTables.of(this, climate, workers));
    T total = empty.get();
    return inBlocks(
        run.blocks(run.casesFor(from, to, total.takesAnyOrder())),
        workers,
        total,
        block -> run.into(empty.get(), block, flowCase -> flowCase >= from && flowCase < to, null));
  }

  /** Solves a few cases into a tally, by their numbers, and always without tables. */
  @Internal
  public <T extends Tally<T>> T sweep(
      WindClimate climate, int[] cases, Workers workers, Supplier<T> empty) {
    ClimateRun run = new ClimateRun(this, climate, null);
    return inBlocks(
        run.blocks(cases),
        workers,
        empty.get(),
        block -> run.into(empty.get(), block, flowCase -> true, null));
  }

  private static <T extends Tally<T>> T inBlocks(
      List<int[]> blocks, Workers workers, T total, Function<int[], T> solve) {
    workers.inOrder(
        blocks.size(),
        block -> solve.apply(blocks.get(block)),
        (block, tally) -> total.merge(tally));
    return total;
  }

  FarmFlow solve(WindFrame frame, Ambient ambient) {
    return new FarmFlow(new March(frame, new Rotors(this, ambient)).solveWithBlockage().wakes());
  }

  private FarmFlow solve(Ambient ambient) {
    return solve(new WindFrame(east, north, ambient.direction), ambient);
  }

  private static boolean ignoresInflow(ModelInstance<? extends WakeModel> model) {
    return Collections.disjoint(
        ProviderGuard.on(model, model.model()::inputs),
        Set.of(SourceInput.THRUST_COEFFICIENT, SourceInput.SPEED, SourceInput.TURBULENCE));
  }
}
