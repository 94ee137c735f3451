package org.wakeline.spark;

import java.io.Serializable;
import java.util.Objects;
import java.util.UUID;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Models;
import org.wakeline.host.backend.Job;
import org.wakeline.host.layout.LayoutProblem;
import org.wakeline.host.layout.Search;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;

/**
 * All that travels to the executors: the plant, provider ids and parameters. Each executor unpacks
 * it once, and builds its models once.
 */
final class Shipment implements Serializable {

  private static final long serialVersionUID = 1L;

  private record Contents(Plant plant, ModelChoice choice, @Nullable LayoutProblem problem)
      implements Serializable {}

  private record Built(UUID run, Contents contents, FarmSolver solver, @Nullable Search search) {}

  /** One for each executor. A driver has one run, so only the latest is kept. */
  private static @Nullable Built built;

  private final UUID run = UUID.randomUUID();
  private final Broadcast<byte[]> contents;

  Shipment(JavaSparkContext context, Job job, @Nullable LayoutProblem problem) {
    contents = context.broadcast(Packed.pack(new Contents(job.plant(), job.choice(), problem)));
  }

  Plant plant() {
    return build(this).contents().plant();
  }

  FarmSolver solver() {
    return build(this).solver();
  }

  Search search() {
    return Objects.requireNonNull(build(this).search());
  }

  /** Discovery uses the task's class loader, which sees the jars of {@code --jars}. */
  private static synchronized Built build(Shipment shipment) {
    if (built == null || !built.run().equals(shipment.run)) {
      Contents unpacked = Packed.unpack(shipment.contents.value(), Contents.class);
      ModelSet models = ModelSet.of(Models.discover(), unpacked.choice());
      built =
          new Built(
              shipment.run,
              unpacked,
              new FarmSolver(unpacked.plant().farm(), models),
              unpacked.problem() == null ? null : new Search(unpacked.problem(), models));
    }
    return built;
  }
}
