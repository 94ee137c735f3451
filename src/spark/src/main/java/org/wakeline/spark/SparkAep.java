package org.wakeline.spark;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.cli.AepCommand;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.EnergyTally;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Annual energy, with the flow cases split among tasks. */
@Command(name = "aep", description = "Annual energy, with the flow cases split among Spark tasks.")
final class SparkAep extends AepCommand {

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
  protected PlantReader adjust(PlantReader reader) {
    if (partitions != null && (partitions < 1 || partitions > 100_000)) {
      throw new BadInputException(
          "--partitions is " + partitions + ", but must be from 1 to 100000.");
    }
    if (steps == null && stepResults != null) {
      throw new BadInputException("--step-results needs --steps.");
    }
    if (steps != null && plantOptions.hasWindFile()) {
      throw new BadInputException("Give --steps or --wind, not both.");
    }
    if (steps != null && sectors.asksToSpread()) {
      throw new BadInputException(
          "--sectors spread cannot be applied to --steps. Give the series with --wind.");
    }
    // The stand-in carries the shear to the executors.
    return steps == null
        ? reader
        : reader.wind(WindClimate.series(new double[1], new double[1]).withIntensity(0));
  }

  @Override
  protected AnnualEnergy solve(Job job) {
    JavaSparkContext context = Cluster.context(plugins);
    Shipment shipment = new Shipment(context, job, null);
    int tasks = partitions != null ? partitions : TASKS_A_CORE * Cluster.parallelism(context);
    String series = steps;
    if (series != null) {
      return Cluster.run(
              () ->
                  new SparkSeries(new StepFiles(series, plantOptions), job.plant(), shipment, tasks)
                      .solve(stepResults, console::notice))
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
