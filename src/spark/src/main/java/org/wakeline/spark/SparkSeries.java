package org.wakeline.spark;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.series.HeightLevels;
import org.wakeline.host.series.SeriesSummary;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.EnergyTally;
import org.wakeline.host.text.UnreadColumn;

/** A time series that stays on the cluster, as do its results. */
final class SparkSeries {

  /** Steps that a task solves at a time. */
  private static final int CHUNK = 4096;

  private final StepFiles files;
  private final Plant plant;
  private final Shipment shipment;
  private final int tasks;

  SparkSeries(StepFiles files, Plant plant, Shipment shipment, int tasks) {
    this.files = files;
    this.plant = plant;
    this.shipment = shipment;
    this.tasks = tasks;
  }

  /**
   * Checks every row, sums the energy, and writes each step's results if there is a place for them.
   */
  EnergyTally solve(@Nullable String results, Consumer<Notice> notices) throws IOException {
    if (results != null && !files.matches(results).isEmpty()) {
      throw new BadInputException(
          results + " exists, and is never overwritten. Choose another --step-results.");
    }
    JavaRDD<StepRow> steps =
        keptSteps(remark -> notices.accept(new Notice(remark, files.origin() + ": " + remark)))
            .repartition(tasks);
    // A local, so that the tasks do not capture this object.
    Shipment shipped = shipment;
    EnergyTally tally =
        SparkBackend.merged(
            steps
                .mapPartitions(part -> List.of(Packed.pack(energy(part, shipped))).iterator())
                .collect());
    if (results != null) {
      Cluster.session()
          .createDataFrame(steps.flatMap(step -> results(step, shipped)), schema())
          .write()
          .parquet(results);
    }
    return tally;
  }

  private JavaRDD<StepRow> keptSteps(Consumer<String> remarks) {
    StepSurvey survey = files.survey();
    if (survey.rows == 0) {
      throw refusal("the series has no rows.");
    }
    HeightLevels levels = new HeightLevels(survey.heights);
    double height = height(levels.levels(), remarks);
    boolean weighted = !files.weightName().isEmpty();
    SeriesRules rules =
        new SeriesRules(
            files.origin(), survey.isTimed(), survey.isMonthFirst(), survey.dated, weighted);
    JavaRDD<StepRow> rows = files.rows().filter(step -> levels.levelOf(step.height) == height);
    if (rules.timed()) {
      rows =
          rows.sortBy(
              step -> step.time(rules.monthFirst()),
              true,
              (int) (survey.rows / SeriesRules.RUN) + 1);
    } else if (!weighted) {
      remarks.accept("not every row has a time that can be read, so the steps count equally.");
    }

    Shipment shipped = shipment;
    SeriesSummary summary = new SeriesSummary();
    Packed.unpackAll(
            rows.mapPartitions(
                    part -> List.of(Packed.pack(rules.summarise(part, shipped.plant()))).iterator())
                .collect(),
            SeriesSummary.class)
        .forEach(summary::merge);
    Optional<String> objection = summary.objection();
    for (UnreadColumn column : survey.unread.values()) {
      objection =
          objection.or(
              () ->
                  WindColumns.objectionTo(
                      column, weighted, rules.timed(), rules.timed() && !summary.sharesTimes()));
    }
    if (objection.isPresent()) {
      throw refusal(objection.get());
    }
    if (!survey.unread.isEmpty()) {
      remarks.accept(UnreadColumn.describe(List.copyOf(survey.unread.values())));
    }
    summary.remarks().forEach(remarks);
    boolean asGiven = files.weightName().equals(WindColumns.FREQUENCY.name());
    if (asGiven && Math.abs(summary.totalWeight() - 1) > 1e-6) {
      throw refusal(
          "the frequencies sum to "
              + Numbers.show(summary.totalWeight())
              + ", not 1. To have them scaled, name the column weight.");
    }
    double toShare = summary.toShare(asGiven);
    return rows.mapPartitions(part -> rules.kept(part, shipped.plant(), toShare));
  }

  /** Returns the height whose rows are used: that at which the shear starts, or else the hubs'. */
  private double height(List<Double> heights, Consumer<String> remarks) {
    Shear shear = plant.climate().shear();
    boolean scaled = plant.climate().speedFactor(2 * shear.referenceHeight()) != 1;
    List<Double> wanted =
        scaled
            ? List.of(shear.referenceHeight())
            : plant.farm().types().stream().map(TurbineType::hubHeight).toList();
    String listed = heights.stream().map(Numbers::show).collect(Collectors.joining(", "));
    for (double height : heights) {
      boolean alone = heights.size() == 1 && (height == 0 || !scaled);
      if (alone
          || wanted.stream()
              .allMatch(other -> Math.abs(other - height) <= HeightLevels.SAME_HEIGHT)) {
        if (height != 0) {
          remarks.accept(
              "the wind is given at "
                  + listed
                  + " m. That at "
                  + Numbers.show(height)
                  + " m is used.");
        }
        return height;
      }
    }
    throw refusal(
        "the wind is given at the heights "
            + listed
            + " m. Pick one with --wind-height, and scale it to the hubs with --shear.");
  }

  private static EnergyTally energy(Iterator<StepRow> rows, Shipment shipment) {
    Plant plant = shipment.plant();
    EnergyTally total = new EnergyTally(plant.farm(), plant.climate());
    SeriesRules.chunks(rows, CHUNK)
        .filter(steps -> steps.stream().anyMatch(step -> step.weight > 0))
        .forEach(
            steps -> {
              WindClimate chunk = climateOf(steps, step -> step.weight, plant);
              total.merge(
                  shipment
                      .solver()
                      .sweep(chunk, Workers.of(1), () -> new EnergyTally(plant.farm(), chunk)));
            });
    return total;
  }

  private static Iterator<Row> results(StepRow step, Shipment shipment) {
    FarmFlow flow =
        shipment.solver().solve(climateOf(List.of(step), only -> 1, shipment.plant()), 0);
    return IntStream.range(0, flow.farm().size())
        .mapToObj(
            i ->
                RowFactory.create(
                    step.stamp,
                    step.direction,
                    step.speed,
                    flow.farm().turbine(i).id(),
                    flow.speed(i),
                    flow.watts(i),
                    flow.tke(i),
                    flow.streamwiseIntensity(i)))
        .iterator();
  }

  /** The plant's own climate is a stand-in, which carries what holds for every step. */
  private static WindClimate climateOf(
      List<StepRow> steps, ToDoubleFunction<StepRow> share, Plant plant) {
    return plant
        .climate()
        .withSteps(
            SeriesRules.column(steps, step -> step.direction),
            SeriesRules.column(steps, step -> step.speed),
            SeriesRules.column(steps, share))
        .withIntensity(i -> steps.get(i).intensity);
  }

  private StructType schema() {
    StructType schema = new StructType().add("time", files.timeType());
    for (String name :
        List.of(
            "direction_deg",
            "wind_speed_ms",
            "id",
            "speed_ms",
            "power_w",
            "tke_m2s2",
            "ti_streamwise")) {
      schema = schema.add(name, name.equals("id") ? DataTypes.StringType : DataTypes.DoubleType);
    }
    return schema;
  }

  private BadInputException refusal(String reason) {
    return new BadInputException(files.origin() + ": " + reason);
  }
}
