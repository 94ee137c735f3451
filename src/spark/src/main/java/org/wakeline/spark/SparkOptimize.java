package org.wakeline.spark;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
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
    return new OnCluster(Shipment.of(job), problem, plugins);
  }

  private record Parcel(Shipment shipment, LayoutProblem problem) implements Serializable {}

  private static final class OnCluster implements Task.Runner {
    private final Parcel parcel;
    private final PluginOptions plugins;
    private @Nullable JavaSparkContext context;
    private @Nullable Broadcast<Parcel> sent;

    OnCluster(Shipment shipment, LayoutProblem problem, PluginOptions plugins) {
      this.parcel = new Parcel(shipment, problem);
      this.plugins = plugins;
    }

    @Override
    public int parallelism() {
      return context().defaultParallelism();
    }

    @Override
    public void run(Search local, List<Task> tasks, Consumer<Task.Result> results) {
      try {
        Broadcast<Parcel> shared = sent != null ? sent : context().broadcast(parcel);
        sent = shared;
        Cluster.run(
                () ->
                    context()
                        .parallelize(tasks, tasks.size())
                        .map(
                            task ->
                                shared
                                    .value()
                                    .shipment()
                                    .search(shared.value().problem())
                                    .run(task))
                        .collect())
            .forEach(results);
      } catch (IllegalStateException e) {
        // Ctrl-C stops Spark too. That round is lost, and the best layout so far is kept.
        if (!local.isStopped()) {
          throw e;
        }
      }
    }

    private JavaSparkContext context() {
      if (context == null) {
        context = Cluster.context(plugins);
      }
      return context;
    }
  }
}
