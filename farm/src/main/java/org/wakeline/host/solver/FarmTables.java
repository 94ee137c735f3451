package org.wakeline.host.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.SourceInput;
import org.wakeline.api.WakeModel;
import org.wakeline.host.internal.ProviderGuard;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.tabulation.AmbientTable;
import org.wakeline.tabulation.ModelTables;
import org.wakeline.tabulation.Places;
import org.wakeline.tabulation.Rotor;
import org.wakeline.tabulation.Tabulator;
import org.wakeline.tabulation.Tasks;

/** The tables of both models for the rotors of one farm. Immutable. */
final class FarmTables {

  /** What serves one kind of rotor in the wake of another. */
  record Pair(Places deficit, Places addedTke) {}

  /** Finds one model's part of a pair. */
  private interface Fit {
    Optional<Places> of(
        ModelTables model, SeparatedWake table, Rotor source, Rotor target, Tasks tasks);
  }

  // Over fewer directions and cases the errors of the tables would not average out.
  private static final int LEAST_DIRECTIONS = 72;
  private static final int LEAST_SPEEDS = 8;

  /** So many steps of a series tell whether it has enough directions. */
  private static final int SAMPLED_STEPS = 4096;

  /**
   * Turbines times flow cases: solving so many exactly takes about as long as it does to fit the
   * places of one pair. A model's first table takes twice that.
   */
  private static final long WORK_OF_A_FIT = 50_000;

  /** Pairs grow with the square of this. */
  private static final int MOST_KINDS = 6;

  private static final Pair[] NONE = new Pair[0];

  final SeparatedWake deficit;
  final SeparatedWake addedTke;

  private final FarmSolver solver;
  private final int cases;
  private final Pair provided;

  /**
   * By the kinds of source and target. There are none if only the providers' tables serve. They are
   * set only in a new copy.
   */
  private @Nullable Pair[] pairs = NONE;

  /** The slopes by height of each pair, if those were asked for. */
  private @Nullable Pair[] slopes = NONE;

  private FarmTables(FarmSolver solver, int cases, SeparatedWake deficit, SeparatedWake addedTke) {
    this.solver = solver;
    this.cases = cases;
    this.deficit = deficit;
    this.addedTke = addedTke;
    provided = new Pair(deficit::ofPlace, addedTke::ofPlace);
  }

  /** Returns the tables for a climate, if any serve it, and makes those that its work repays. */
  static @Nullable FarmTables of(FarmSolver solver, WindClimate climate, Workers workers) {
    ModelSet models = solver.models();
    if (!models.allowsTables() || !isFine(climate) || readsBoundaryLayer(models, climate)) {
      return null;
    }
    SeparatedWake deficit = provided(models.deficit()).orElse(null);
    SeparatedWake addedTke = provided(models.turbulence()).orElse(null);
    long kinds = solver.kinds.size();
    long fits = kinds * (kinds - 1) + (deficit != null && addedTke != null ? 0 : 2);
    boolean fitted = fits > 0 && repays(fits, solver, climate.size());
    if (fitted) {
      deficit =
          deficit != null ? deficit : models.deficitTables.made(tasksOf(workers)).orElse(null);
      addedTke = addedTke != null ? addedTke : models.tkeTables.made(tasksOf(workers)).orElse(null);
    }
    if (deficit == null || addedTke == null) {
      return null;
    }
    FarmTables tables = new FarmTables(solver, climate.size(), deficit, addedTke);
    tables.pairs = fitted ? tables.fitted(ModelTables::places, workers) : NONE;
    return fitted && Arrays.stream(tables.pairs).allMatch(Objects::isNull) ? null : tables;
  }

  /**
   * Returns a copy that has the slopes by height, or null if they do not repay or cannot be had.
   */
  @Nullable FarmTables withSlopesByHeight(Workers workers) {
    if (!repays((long) solver.kinds.size() * solver.kinds.size(), solver, cases)) {
      return null;
    }
    FarmTables copy = new FarmTables(solver, cases, deficit, addedTke);
    copy.pairs = pairs;
    copy.slopes = fitted(ModelTables::slopesByHeight, workers);
    return Arrays.stream(copy.slopes).anyMatch(Objects::isNull) ? null : copy;
  }

  /** Tells whether they serve the wakes of a settled turbine that sheds some. */
  boolean cover(Rotors rotors, int turbine) {
    return covers(deficit, rotors, turbine)
        && covers(addedTke, rotors, turbine)
        && (pairs.length == 0 || rotors.thrust[turbine] <= Tabulator.MOST_THRUST);
  }

  /** Tells whether they serve a distance in diameters. */
  boolean coverDistance(double x) {
    return deficit.coversDistance(x)
        && addedTke.coversDistance(x)
        && (pairs.length + slopes.length == 0 || Tabulator.coversDistance(x));
  }

  /** Returns what serves a pair of turbines, by their kinds of rotor. */
  @Nullable Pair between(int source, int target) {
    if (pairs.length == 0) {
      return source == target ? provided : null;
    }
    return pairs[source * solver.kinds.size() + target];
  }

  @Nullable Pair slopesByHeight(int source, int target) {
    return slopes[source * solver.kinds.size() + target];
  }

  boolean servesEveryPair() {
    return pairs.length == 0
        ? solver.rotorsAreAlike
        : Arrays.stream(pairs).allMatch(Objects::nonNull);
  }

  private static boolean covers(SeparatedWake table, Rotors rotors, int turbine) {
    double intensity = rotors.totalIntensity[turbine];
    return table.coversIntensity(intensity)
        && (!(table instanceof AmbientTable ambient)
            || ambient.covers(
                intensity,
                rotors.speed[turbine],
                rotors.ambientSpeed[turbine],
                rotors.ambientTke[turbine]));
  }

  /**
   * Tables are made in unknown air, so they cannot serve a model that reads what is known of it.
   */
  private static boolean readsBoundaryLayer(ModelSet models, WindClimate climate) {
    Set<SourceInput> read = EnumSet.noneOf(SourceInput.class);
    read.addAll(ProviderGuard.on(models.deficit(), models.deficit().model()::inputs));
    read.addAll(ProviderGuard.on(models.turbulence(), models.turbulence().model()::inputs));
    return climate.boundaryLayerVaries()
        ? IntStream.range(0, climate.size())
            .anyMatch(i -> !Collections.disjoint(read, climate.boundaryLayer(i).inputs()))
        : !Collections.disjoint(read, climate.boundaryLayer().inputs());
  }

  private static Optional<SeparatedWake> provided(ModelInstance<? extends WakeModel> model) {
    return ProviderGuard.on(model, model.model()::separated);
  }

  /** Making a table is no part of a study's progress. */
  private static Tasks tasksOf(Workers workers) {
    return (count, task) -> {
      double[][] results = new double[count][];
      Workers.of(workers.threads())
          .inOrder(count, task, (number, result) -> results[number] = result);
      return results;
    };
  }

  private static boolean repays(long fits, FarmSolver solver, int cases) {
    return solver.kinds.size() <= MOST_KINDS
        && fits * WORK_OF_A_FIT <= (long) cases * solver.farm().size();
  }

  private static boolean isFine(WindClimate climate) {
    if (climate.isSeries()) {
      BitSet degrees = new BitSet();
      for (int step = 0;
          step < climate.size() && degrees.cardinality() < LEAST_DIRECTIONS;
          step += 1 + climate.size() / SAMPLED_STEPS) {
        degrees.set(Math.floorMod((int) Math.floor(climate.direction(step)), 360));
      }
      return climate.size() >= LEAST_DIRECTIONS * LEAST_SPEEDS
          && degrees.cardinality() >= LEAST_DIRECTIONS;
    }
    int speeds = climate.speedBins().length;
    return speeds >= LEAST_SPEEDS && climate.size() >= LEAST_DIRECTIONS * speeds;
  }

  private @Nullable Pair[] fitted(Fit fit, Workers workers) {
    ModelSet models = solver.models();
    int kinds = solver.kinds.size();
    @Nullable Pair[] found = new Pair[kinds * kinds];
    for (int at = 0; at < found.length; at++) {
      Rotor source = solver.kinds.get(at / kinds);
      Rotor target = solver.kinds.get(at % kinds);
      found[at] =
          fit.of(models.deficitTables, deficit, source, target, tasksOf(workers))
              .flatMap(
                  first ->
                      fit.of(models.tkeTables, addedTke, source, target, tasksOf(workers))
                          .map(second -> new Pair(first, second)))
              .orElse(null);
    }
    return found;
  }
}
