package org.wakeline.spark;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.backend.Job;
import org.wakeline.host.layout.LayoutProblem;
import org.wakeline.host.layout.Search;
import org.wakeline.host.layout.Task;

/**
 * Splits the starts of each round among Spark tasks. It starts Spark at first use, so that bad
 * input is refused before that.
 */
final class SparkSearchRunner implements Task.Runner {
  private record Started(JavaSparkContext context, Shipment shipment, int parallelism) {}

  private final Job job;
  private final LayoutProblem problem;

  private @Nullable Started started;

  SparkSearchRunner(Job job, LayoutProblem problem) {
    this.job = job;
    this.problem = problem;
  }

  @Override
  public int parallelism() {
    return started().parallelism();
  }

  @Override
  public void run(Search local, List<Task> tasks, Consumer<Task.Result> results) {
    try {
      Shipment shipment = started().shipment();
      List<byte[]> packed =
          Cluster.run(
              () ->
                  started()
                      .context()
                      .parallelize(tasks.stream().map(Packed::pack).toList(), tasks.size())
                      .map(
                          task ->
                              Packed.pack(shipment.search().run(Packed.unpack(task, Task.class))))
                      .collect());
      Packed.unpackAll(packed, Task.Result.class).forEach(results);
    } catch (IllegalStateException e) {
      // Ctrl-C stops Spark too. That round is lost, and the best layout so far is kept.
      if (!local.isStopped()) {
        throw e;
      }
    }
  }

  private Started started() {
    if (started == null) {
      JavaSparkContext context = Cluster.context(job.pluginJars());
      int cores = Cluster.parallelism(context);
      Shipment shipment = new Shipment(context, job, problem);
      // The executors build their models now, before the search's clock runs.
      Cluster.run(
          () ->
              context
                  .parallelize(Collections.nCopies(cores, 0), cores)
                  .map(task -> shipment.search().isStopped())
                  .count());
      started = new Started(context, shipment, cores);
    }
    return started;
  }
}
