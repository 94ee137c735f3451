package org.wakeline.spark;

import static org.apache.spark.sql.functions.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.host.cli.AepCommand;
import org.wakeline.host.cli.OptimizeCommand;
import org.wakeline.host.cli.Wakeline;

class SparkCommandsTest {

  private static final String FARM =
      Path.of(System.getProperty("wakeline.root"), "examples/windio/farm.yaml").toString();
  private static final List<Class<?>> LOCAL = List.of(AepCommand.class, OptimizeCommand.class);
  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    // Two cores, and two attempts at each task.
    spark =
        SparkSession.builder()
            .master("local[2,2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.log.level", "OFF")
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "7", "100"})
  void energyEqualsTheLocalCommands(String partitions) throws IOException {
    assertThat(energy(SparkWakeline.COMMANDS, "--partitions", partitions))
        .isCloseTo(energy(LOCAL), withinPercentage(1e-10));
  }

  @Test
  void retriedTaskChangesNothingAndModelsAreBuiltOnce() throws IOException {
    assertThat(energy(SparkWakeline.COMMANDS, "--turbulence", "flaky"))
        .isCloseTo(energy(LOCAL, "--turbulence", "larsen"), withinPercentage(1e-10));
    assertThat(FlakyProvider.FAILURES).hasValue(1);
    // The driver's, and the one executor's.
    assertThat(FlakyProvider.BUILDS).hasValue(2);
  }

  @Test
  void seriesInCsvOrParquetEqualsTheLocalCommand() throws IOException {
    String csv =
        Files.writeString(
                folder.resolve("wind.csv"),
                IntStream.range(0, 500)
                    .mapToObj(
                        i -> i + "," + (i == 9 ? "" : i % 27 + ".5") + "," + 7 * i % 360 + ",8")
                    .collect(Collectors.joining("\n", "time,speed,direction,TI (%)\n", "")))
            .toString();
    String parquet = folder.resolve("wind").toString();
    String results = folder.resolve("results").toString();
    spark
        .read()
        .option("header", true)
        .option("inferSchema", true)
        .csv(csv)
        .write()
        .parquet(parquet);
    double local = energy(LOCAL, "--wind", csv, "--shear", "0.1", "--wind-height", "60");
    assertThat(
            energy(SparkWakeline.COMMANDS, "--steps", csv, "--shear", "0.1", "--wind-height", "60"))
        .isCloseTo(local, withinPercentage(1e-10));
    assertThat(
            energy(
                SparkWakeline.COMMANDS,
                "--steps",
                parquet,
                "--step-results",
                results,
                "--shear",
                "0.1",
                "--wind-height",
                "60"))
        .isCloseTo(local, withinPercentage(1e-10));
    Dataset<Row> written = spark.read().parquet(results);
    assertThat(written.count()).isEqualTo(499 * 20);
    assertThat(written.agg(sum("power_w")).first().getDouble(0) / 499 * 8760 / 1e6)
        .isCloseTo(local, withinPercentage(1e-10));
    assertThat(
            run(
                SparkWakeline.COMMANDS,
                2,
                "aep",
                FARM,
                "--steps",
                parquet,
                "--step-results",
                results))
        .contains("never overwritten");
  }

  @Test
  void optimizeGivesTheLocalLayout() {
    String[] arguments = {"optimize", FARM, "--preset", "iea37", "--evaluations", "3000", "--json"};
    assertThat(run(SparkWakeline.COMMANDS, 0, arguments))
        .contains("x_m")
        .isEqualTo(run(LOCAL, 0, arguments));
  }

  @Test
  void badInputFailsBeforeAnyTask() throws IOException {
    spark.sparkContext().setJobGroup("bad", "", false);
    assertThat(run(SparkWakeline.COMMANDS, 2, "aep", FARM, "--ti-streamwise", "8"))
        .isEqualTo(run(LOCAL, 2, "aep", FARM, "--ti-streamwise", "8"));
    assertThat(run(SparkWakeline.COMMANDS, 2, "optimize", FARM, "--min-spacing", "9"))
        .contains("spacing");
    assertThat(spark.sparkContext().statusTracker().getJobIdsForGroup("bad")).isEmpty();
    spark.sparkContext().clearJobGroup();
    assertThat(
            run(
                SparkWakeline.COMMANDS,
                2,
                "aep",
                FARM,
                "--steps",
                Files.writeString(folder.resolve("bad.csv"), "speed,direction,ti\nfast,1,0.1\n")
                    .toString()))
        .contains("bad.csv", "'fast'");
  }

  private static double energy(List<Class<?>> commands, String... options) throws IOException {
    return new ObjectMapper()
        .readTree(
            run(
                commands,
                0,
                Stream.concat(Stream.of("aep", FARM, "--json"), Stream.of(options))
                    .toArray(String[]::new)))
        .get("net_mwh")
        .doubleValue();
  }

  private static String run(List<Class<?>> commands, int expectedExit, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    assertThat(Wakeline.run(commands, new PrintWriter(out), new PrintWriter(err), arguments))
        .as(err.toString())
        .isEqualTo(expectedExit);
    return (expectedExit == 0 ? out : err).toString();
  }
}
