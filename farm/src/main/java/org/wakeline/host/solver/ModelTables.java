package org.wakeline.host.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.WakeModel;
import org.wakeline.host.internal.ProviderGuard;
import org.wakeline.tabulation.FieldKind;
import org.wakeline.tabulation.Places;
import org.wakeline.tabulation.Rotor;
import org.wakeline.tabulation.Tabulator;
import org.wakeline.tabulation.Tasks;

/**
 * The tables of one model: its provider's, and those that are made here on request. Each depends on
 * the model and the rotors alone, so no result depends on what was asked before. Safe across
 * threads.
 */
final class ModelTables {

  /** Each takes 170 kB. */
  private static final int MOST_KEPT = 128;

  private record Key(Rotor source, Rotor target, boolean ofSlopes) {}

  private final ModelInstance<? extends WakeModel> model;
  private final FieldKind kind;
  private final Map<Key, Optional<Places>> places = new HashMap<>();
  private boolean tried;
  private Optional<SeparatedWake> made = Optional.empty();

  ModelTables(ModelInstance<? extends WakeModel> model, FieldKind kind) {
    this.model = model;
    this.kind = kind;
  }

  Optional<SeparatedWake> provided() {
    return ProviderGuard.on(model, model.model()::separated);
  }

  /** Returns a table for a model whose provider has none. */
  synchronized Optional<SeparatedWake> made(Workers workers) {
    if (!tried) {
      made = sampled(workers, tabulator -> Optional.of(tabulator.coarsely()));
      tried = true;
    }
    return made;
  }

  /**
   * Returns the factors of a pair's places that go with the model's table, if any are true to it. A
   * provider answers for its own.
   */
  Optional<Places> places(SeparatedWake table, Rotor source, Rotor target, Workers workers) {
    if (source.equals(target) && provided().isPresent()) {
      return Optional.of(table::ofPlace);
    }
    return kept(
        new Key(source, target, false),
        workers,
        tabulator -> tabulator.places(table, source, target));
  }

  /** Does the same for their slopes by the target's height. */
  Optional<Places> slopesByHeight(
      SeparatedWake table, Rotor source, Rotor target, Workers workers) {
    return kept(
        new Key(source, target, true),
        workers,
        tabulator -> tabulator.slopesByHeight(table, source, target));
  }

  private synchronized Optional<Places> kept(
      Key key, Workers workers, Function<Tabulator, Optional<Places>> make) {
    if (places.size() >= MOST_KEPT && !places.containsKey(key)) {
      places.clear();
    }
    return places.computeIfAbsent(key, unknown -> sampled(workers, make));
  }

  private <T> Optional<T> sampled(Workers workers, Function<Tabulator, Optional<T>> make) {
    Tasks tasks =
        (count, task) -> {
          double[][] results = new double[count][];
          Workers.of(workers.threads())
              .inOrder(count, task, (number, result) -> results[number] = result);
          return results;
        };
    try {
      return make.apply(new Tabulator(model.model(), kind, tasks));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      // The farm may never meet the source that failed. If it does, the exact kernel names the
      // fault.
      return Optional.empty();
    }
  }
}
