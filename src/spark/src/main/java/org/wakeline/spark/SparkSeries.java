package org.wakeline.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.EnergyTally;
import org.wakeline.host.text.Numbers;
import org.wakeline.host.text.SeriesColumns;

/** A time series that stays on the cluster, as do its results. */
final class SparkSeries {

  /** Steps that a task holds at a time. */
  private static final int CHUNK = 4096;

  private final SparkSession session = Cluster.session();
  private final Broadcast<Shipment> shipment;
  private final Dataset<Row> table;
  private final StepReader reader;
  private final int tasks;

  SparkSeries(String origin, Optional<Double> intensity, Broadcast<Shipment> shipment, int tasks)
      throws IOException {
    this.shipment = shipment;
    this.tasks = tasks;
    if (!exists(origin)) {
      throw new BadInputException(origin + ": there is no such file. Check the path.");
    }
    try {
      table =
          origin.toLowerCase(Locale.ROOT).endsWith(".csv")
              ? session.read().option("header", true).option("mode", "FAILFAST").csv(origin)
              : session.read().parquet(origin);
    } catch (Exception e) {
      throw unreadable(origin, e);
    }
    reader = StepReader.of(origin, table.columns(), intensity);
  }

  /**
   * Checks every row, then sums the energy, and then writes each step's results if there is a place
   * for them.
   */
  EnergyTally solve(@Nullable String results, Consumer<Notice> notices) throws IOException {
    if (results != null && exists(results)) {
      throw new BadInputException(
          results + " exists, and is never overwritten. Choose another --step-results.");
    }
    long steps = count(notices);
    // Locals, so that the tasks do not capture this object.
    StepReader rows = reader;
    Broadcast<Shipment> shipped = shipment;
    JavaRDD<Row> spread = table.repartition(tasks).javaRDD();
    EnergyTally tally =
        SparkAep.merged(
            spread
                .mapPartitions(
                    part -> List.of(energy(part, rows, shipped.value(), steps)).iterator())
                .collect());
    if (results != null) {
      session
          .createDataFrame(spread.flatMap(row -> results(row, rows, shipped.value())), schema())
          .write()
          .parquet(results);
    }
    return tally;
  }

  private long count(Consumer<Notice> notices) {
    StepReader rows = reader;
    Map<String, Long> kinds;
    try {
      kinds =
          table
              .javaRDD()
              .map(
                  row ->
                      rows.wind(row, Shear.NONE).isEmpty()
                          ? "gap"
                          : rows.hasHighIntensity(row) ? "capped" : "whole")
              .countByValue();
    } catch (Exception e) {
      throw unreadable(rows.origin(), e);
    }
    long steps = kinds.getOrDefault("whole", 0L) + kinds.getOrDefault("capped", 0L);
    if (steps == 0) {
      throw new BadInputException(rows.origin() + ": the series has no step without a gap.");
    }
    Optional.ofNullable(kinds.get("gap"))
        .ifPresent(
            gaps ->
                notices.accept(
                    new Notice(
                        "gaps",
                        "%s: %s of %s steps have a gap in their values, and are left out."
                            .formatted(rows.origin(), gaps, steps + gaps))));
    if (kinds.containsKey("capped")) {
      notices.accept(
          new Notice(
              "capped",
              rows.origin()
                  + ": an intensity above 1 counts as 1 in steps below "
                  + Numbers.show(SeriesColumns.NEAR_CALM)
                  + " m/s."));
    }
    return steps;
  }

  private static EnergyTally energy(
      Iterator<Row> rows, StepReader reader, Shipment shipment, long steps) {
    Plant plant = shipment.plant();
    EnergyTally total = new EnergyTally(plant.farm(), plant.climate());
    while (rows.hasNext()) {
      List<Wind> winds = new ArrayList<>();
      while (rows.hasNext() && winds.size() < CHUNK) {
        reader.wind(rows.next(), Shear.NONE).ifPresent(winds::add);
      }
      if (!winds.isEmpty()) {
        WindClimate chunk =
            WindClimate.series(
                    winds.stream().mapToDouble(Wind::direction).toArray(),
                    winds.stream().mapToDouble(Wind::speed).toArray())
                .withIntensity(i -> winds.get(i).streamwiseIntensity())
                .withShear(plant.climate().shear());
        total.merge(
            shipment
                .solver()
                .sweep(chunk, Workers.of(1), () -> new EnergyTally(plant.farm(), chunk))
                .scale((double) winds.size() / steps));
      }
    }
    return total;
  }

  private static Iterator<Row> results(Row row, StepReader reader, Shipment shipment) {
    Object time = reader.time() < 0 ? null : row.get(reader.time());
    return reader
        .wind(row, shipment.plant().climate().shear())
        .map(shipment.solver()::solve)
        .stream()
        .flatMap(
            flow ->
                IntStream.range(0, flow.farm().size())
                    .mapToObj(
                        i ->
                            RowFactory.create(
                                time,
                                flow.wind().direction(),
                                flow.wind().speed(),
                                flow.farm().turbine(i).id(),
                                flow.speed(i),
                                flow.watts(i),
                                flow.tke(i),
                                flow.streamwiseIntensity(i))))
        .iterator();
  }

  private StructType schema() {
    StructType schema =
        new StructType()
            .add(
                "time",
                reader.time() < 0
                    ? DataTypes.StringType
                    : table.schema().fields()[reader.time()].dataType());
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

  private boolean exists(String location) throws IOException {
    Path path = new Path(location);
    Object[] matches =
        path.getFileSystem(session.sparkContext().hadoopConfiguration()).globStatus(path);
    return matches != null && matches.length > 0;
  }

  /** {@link Cluster#run} passes on the outermost complaint, so one from a row is kept on top. */
  private static BadInputException unreadable(String origin, Exception failure) {
    Throwable cause = failure;
    while (!(cause instanceof BadInputException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof BadInputException complaint
        ? complaint
        : new BadInputException(
            origin
                + ": Spark cannot read the series: "
                + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""),
            failure);
  }
}
