package org.wakeline.tabulation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.WakeModel;

/**
 * The tables that are made for one model, on request. Each depends on the model and the rotors
 * alone, so no result depends on what was asked before. Safe across threads.
 */
public final class ModelTables {

  /** Each takes 170 kB. */
  private static final int MOST_KEPT = 128;

  private record Key(Rotor source, Rotor target, boolean ofSlopes) {}

  private final WakeModel model;
  private final FieldKind kind;
  private final Map<Key, Optional<Places>> places = new HashMap<>();
  private boolean tried;
  private Optional<SeparatedWake> made = Optional.empty();

  /** Makes none yet. */
  public ModelTables(WakeModel model, FieldKind kind) {
    this.model = model;
    this.kind = kind;
  }

  /**
   * Returns a table for a model whose provider has none. Its sources must be {@link
   * AmbientSources}.
   */
  public synchronized Optional<SeparatedWake> made(Tasks tasks) {
    if (!tried) {
      made = sampled(tasks, Tabulator::coarsely);
      tried = true;
    }
    return made;
  }

  /**
   * Returns the factors of a pair's places that go with the model's table, if any are true to it. A
   * provider answers for its own.
   */
  public synchronized Optional<Places> places(
      SeparatedWake table, Rotor source, Rotor target, Tasks tasks) {
    if (source.equals(target) && made.isEmpty()) {
      return Optional.of(table::ofPlace);
    }
    return kept(
        new Key(source, target, false),
        tasks,
        tabulator -> tabulator.places(table, source, target));
  }

  /**
   * Returns the slopes of a pair's factors by the target's height, per m, if any are true to the
   * model.
   */
  public synchronized Optional<Places> slopesByHeight(
      SeparatedWake table, Rotor source, Rotor target, Tasks tasks) {
    return kept(
        new Key(source, target, true),
        tasks,
        tabulator -> tabulator.slopesByHeight(table, source, target));
  }

  private Optional<Places> kept(Key key, Tasks tasks, Function<Tabulator, Optional<Places>> make) {
    if (places.size() >= MOST_KEPT && !places.containsKey(key)) {
      places.clear();
    }
    return places.computeIfAbsent(key, unknown -> sampled(tasks, make));
  }

  private <T> Optional<T> sampled(Tasks tasks, Function<Tabulator, Optional<T>> make) {
    try {
      return make.apply(new Tabulator(model, kind, tasks));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      // A farm may never meet the source that failed. If it does, its exact wake shows the fault.
      return Optional.empty();
    }
  }
}
