package org.wakeline.spark;

import java.io.Serializable;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Models;
import org.wakeline.host.cli.FarmCommand;
import org.wakeline.host.layout.LayoutProblem;
import org.wakeline.host.layout.Search;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;

/**
 * All that travels to the executors: the plant, provider ids and parameters.
 *
 * @param run tells one run from another
 * @param plant the turbines and the wind
 * @param choice the ids and parameters
 */
record Shipment(UUID run, Plant plant, ModelChoice choice) implements Serializable {

  private record Built(UUID run, FarmSolver solver, AtomicReference<@Nullable Search> search) {}

  /** One for each executor. A driver has one run, so only the latest is kept. */
  private static @Nullable Built built;

  static Shipment of(FarmCommand.Job job) {
    return new Shipment(UUID.randomUUID(), job.plant(), job.choice());
  }

  FarmSolver solver() {
    return build(this).solver();
  }

  Search search(LayoutProblem problem) {
    Built here = build(this);
    synchronized (here) {
      return Objects.requireNonNull(
          here.search()
              .updateAndGet(
                  known -> known != null ? known : new Search(problem, here.solver().models())));
    }
  }

  /** Discovery uses the task's class loader, which sees the jars of {@code --jars}. */
  private static synchronized Built build(Shipment shipment) {
    if (built == null || !built.run().equals(shipment.run)) {
      built =
          new Built(
              shipment.run,
              new FarmSolver(
                  shipment.plant.farm(), ModelSet.of(Models.discover(), shipment.choice)),
              new AtomicReference<>());
    }
    return built;
  }
}
