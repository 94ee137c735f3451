package org.wakeline.spark;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.backend.Backend;
import org.wakeline.host.backend.Job;
import org.wakeline.host.layout.LayoutProblem;
import org.wakeline.host.layout.Task;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.EnergyTally;
import picocli.CommandLine.Option;

/** Splits flow cases, or the starts of a search, among Spark tasks. */
final class SparkBackend implements Backend {

  private static final int TASKS_A_CORE = 4;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "Tasks to split the flow cases among. Default: four for each core.")
  private @Nullable Integer partitions;

  @Option(
      names = "--steps",
      paramLabel = "PATH",
      description =
          "A time series that Spark reads, in place of the wind: a file, folder or pattern of CSV"
              + " or Parquet.")
  private @Nullable String steps;

  @Option(
      names = "--step-results",
      paramLabel = "PATH",
      description = "Write each step's results here, as Parquet.")
  private @Nullable String stepResults;

  @Override
  public Optional<WindClimate> ownWind(GivenWind given) {
    if (partitions != null && (partitions < 1 || partitions > 100_000)) {
      throw new BadInputException(
          "--partitions is " + partitions + ", but must be from 1 to 100000.");
    }
    if (steps == null && stepResults != null) {
      throw new BadInputException("--step-results needs --steps.");
    }
    if (steps != null && given.file()) {
      throw new BadInputException("Give --steps or --wind, not both.");
    }
    if (steps != null && given.spread()) {
      throw new BadInputException(
          "--sectors spread cannot be applied to --steps. Give the series with --wind.");
    }
    // The stand-in carries all that holds for every step to the executors.
    return steps == null
        ? Optional.empty()
        : Optional.of(WindClimate.series(new double[1], new double[1]).withIntensity(0));
  }

  @Override
  public Task.Runner searchRunner(Job job, LayoutProblem problem) {
    return new SparkSearchRunner(job, problem);
  }

  @Override
  public AnnualEnergy annualEnergy(Job job, GivenWind given, Consumer<Notice> notices) {
    JavaSparkContext context = Cluster.context(job.pluginJars());
    Shipment shipment = new Shipment(context, job, null);
    int tasks = partitions != null ? partitions : TASKS_A_CORE * Cluster.parallelism(context);
    String series = steps;
    if (series != null) {
      return Cluster.run(
              () ->
                  new SparkSeries(new StepFiles(series, given), job.plant(), shipment, tasks)
                      .solve(stepResults, notices))
          .result(job.models());
    }
    List<Integer> parts = IntStream.range(0, tasks).boxed().toList();
    return merged(
            Cluster.run(
                () ->
                    context
                        .parallelize(parts, tasks)
                        .map(part -> Packed.pack(solvePart(shipment, part, tasks)))
                        .collect()))
        .result(job.models());
  }

  private static EnergyTally solvePart(Shipment shipment, int part, int parts) {
    Plant plant = shipment.plant();
    long cases = plant.climate().size();
    return shipment
        .solver()
        .sweep(
            plant.climate(),
            (int) (cases * part / parts),
            (int) (cases * (part + 1) / parts),
            Workers.of(1),
            () -> new EnergyTally(plant.farm(), plant.climate()));
  }

  /**
   * Results are merged in order on the driver, not in an accumulator, so that a retried task counts
   * once.
   */
  static EnergyTally merged(List<byte[]> packed) {
    List<EnergyTally> parts = Packed.unpackAll(packed, EnergyTally.class);
    parts.stream().skip(1).forEach(parts.get(0)::merge);
    return parts.get(0);
  }
}
