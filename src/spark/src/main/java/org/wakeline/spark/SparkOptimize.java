package org.wakeline.spark;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.cli.OptimizeCommand;
import org.wakeline.host.cli.PluginOptions;
import org.wakeline.host.layout.LayoutProblem;
import org.wakeline.host.layout.Search;
import org.wakeline.host.layout.Task;
import picocli.CommandLine.Command;

/** Layout optimisation, with the starts of each round split among tasks. */
@Command(
    name = "optimize",
    description =
        "Move the turbines for more energy, with the search's starts split among Spark tasks.")
final class SparkOptimize extends OptimizeCommand {

  @Override
  protected Task.Runner runner(Job job, LayoutProblem problem) {
    return new OnCluster(job, problem, plugins);
  }

  /** It starts Spark at first use, so that bad input is refused before that. */
  private static final class OnCluster implements Task.Runner {
    private record Started(JavaSparkContext context, Shipment shipment, int parallelism) {}

    private final Job job;
    private final LayoutProblem problem;
    private final PluginOptions plugins;
    private @Nullable Started started;

    OnCluster(Job job, LayoutProblem problem, PluginOptions plugins) {
      this.job = job;
      this.problem = problem;
      this.plugins = plugins;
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
        JavaSparkContext context = Cluster.context(plugins);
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
}
