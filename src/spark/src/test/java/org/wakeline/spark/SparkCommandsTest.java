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
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.host.backend.Backend;
import org.wakeline.host.cli.Wakeline;

class SparkCommandsTest {

  private static final String FARM =
      Path.of(System.getProperty("wakeline.root"), "examples/windio/farm.yaml").toString();
  private static final Supplier<Optional<Backend>> LOCAL = Optional::empty;
  private static final Supplier<Optional<Backend>> SPARK = () -> Optional.of(new SparkBackend());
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
            // Kryo is the stricter of the two; check-submit runs with the default.
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "7", "100"})
  void energyEqualsTheLocalCommands(String partitions) throws IOException {
    assertThat(energy(SPARK, "--partitions", partitions))
        .isCloseTo(energy(LOCAL), withinPercentage(1e-10));
  }

  @Test
  void retriedTaskChangesNothingAndModelsAreBuiltOnce() throws IOException {
    assertThat(energy(SPARK, "--turbulence", "flaky"))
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
    assertThat(energy(SPARK, "--steps", csv, "--shear", "0.1", "--wind-height", "60"))
        .isCloseTo(local, withinPercentage(1e-10));
    assertThat(
            energy(
                SPARK,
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
    assertThat(run(SPARK, 2, "aep", FARM, "--steps", parquet, "--step-results", results))
        .contains("never overwritten");
  }

  @Test
  void boundaryLayerReachesTheExecutors() throws IOException {
    String steps = write("layer.csv", "speed,direction,ti,LMO\n8,265,0.08,90\n9,262,0.08,-90\n");
    String flags = " --veer 12 --roughness 0.03 --wind-height 60 --obukhov-length ";
    for (String[] each : new String[][] {{"--steps", "150"}, {"--wind", "site"}}) {
      List<String> rest = List.of((flags + each[1]).strip().split(" "));
      Function<String, String[]> arguments =
          option -> Stream.concat(Stream.of(option, steps), rest.stream()).toArray(String[]::new);
      assertThat(energy(SPARK, arguments.apply(each[0])))
          .isCloseTo(energy(LOCAL, arguments.apply("--wind")), withinPercentage(1e-10));
    }
    assertThat(run(SPARK, 2, "aep", FARM, "--steps", steps, "--veer", "site")).contains("--wind");
  }

  @Test
  void sectorManagementAndAVaryingWindReachTheExecutors() throws IOException {
    String rules = write("rules.csv", "turbine,direction_from,direction_to\nA1,260,280\n");
    String steps = write("managed.csv", "speed,direction,ti\n8,265,0.08\n9,10,0.08\n");
    assertThat(energy(SPARK, "--steps", steps, "--sector-management", rules))
        .isCloseTo(
            energy(LOCAL, "--wind", steps, "--sector-management", rules), withinPercentage(1e-10))
        .isLessThan(energy(LOCAL, "--wind", steps));
    String grid =
        write(
            "grid.yaml",
            "{time: [0], x: [0, 9000], wind_speed: {data: [7, 10], dims: [x]}, wind_direction: 270,"
                + " turbulence_intensity: 0.08}");
    assertThat(energy(SPARK, "--wind", grid))
        .isCloseTo(energy(LOCAL, "--wind", grid), withinPercentage(1e-10));
  }

  @Test
  void stepsKeepTheSystemsShearAndFollowTheLocalRules() throws IOException {
    String csv =
        write(
            "mixed.csv",
            """
            time,height,speed,direction,ti
            2021-03-01 00:00,100,6,265,0.08
            2021-03-01 00:00,10,3,265,0.08
            2021-03-01 01:00,100,7,250,0.08
            2021-03-01 02:00,100,99.0,10,0.08
            2021-03-01 02:10,100,0,,
            2021-03-01 02:20,100,11,80,0.07
            2021-03-01 02:30,100,9,170,0.09
            """);
    assertThat(energy(SPARK, "--steps", csv, "--hub-height", "130"))
        .isCloseTo(
            energy(LOCAL, "--wind", csv, "--hub-height", "130", "--wind-height", "100"),
            withinPercentage(1e-10))
        .isGreaterThan(1.03 * energy(LOCAL, "--wind", csv));
    assertThat(
            run(
                SPARK,
                2,
                "aep",
                FARM,
                "--steps",
                write("flags.csv", "speed,direction,ti,valid\n8,0,0.1,1\n9,0,0.1,0\n")))
        .contains("'valid'");
  }

  @Test
  void partsAreReadByTheirOwnHeadersAndMayBeCompressed() throws IOException {
    Files.createDirectory(folder.resolve("parts"));
    write("parts/a.csv", "speed,direction,ti\n8,20,0.08\n");
    write("parts/b.csv", "ti,direction,speed\n0.1,7,11\n");
    write("parts/_SUCCESS", "");
    double local =
        energy(LOCAL, "--wind", write("all.csv", "speed,direction,ti\n8,20,0.08\n11,7,0.1\n"));
    try (GZIPOutputStream packed =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("all.csv.gz")))) {
      Files.copy(folder.resolve("all.csv"), packed);
    }
    for (String steps : List.of("parts", "parts/*.csv", "all.csv.gz")) {
      assertThat(energy(SPARK, "--steps", folder + "/" + steps))
          .isCloseTo(local, withinPercentage(1e-10));
    }
  }

  @Test
  void parquetMayHoldNanosecondTimes() throws IOException {
    MessageType schema =
        MessageTypeParser.parseMessageType(
            "message wind { required int64 time (TIMESTAMP(NANOS,true)); required double speed;"
                + " required double direction; required double ti; }");
    Path file = folder.resolve("nanos.parquet");
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new LocalOutputFile(file)).withType(schema).build()) {
      for (int step = 0; step < 2; step++) {
        writer.write(
            new SimpleGroup(schema)
                .append("time", (1_700_000_000L + 600 * step) * 1_000_000_000L)
                .append("speed", 8.0 + step)
                .append("direction", 270.0)
                .append("ti", 0.08));
      }
    }
    assertThat(energy(SPARK, "--steps", file.toString()))
        .isCloseTo(
            energy(
                LOCAL, "--wind", write("same.csv", "speed,direction,ti\n8,270,0.08\n9,270,0.08\n")),
            withinPercentage(1e-10));
  }

  @Test
  void coupledWakeRunsOnTheExecutors() throws IOException {
    assertThat(energy(SPARK, "--preset", "coupled"))
        .isCloseTo(energy(LOCAL, "--preset", "coupled"), withinPercentage(1e-10));
  }

  @Test
  void optimizeGivesTheLocalLayout() {
    String[] arguments = {"optimize", FARM, "--preset", "iea37", "--evaluations", "3000", "--json"};
    assertThat(run(SPARK, 0, arguments)).contains("x_m").isEqualTo(run(LOCAL, 0, arguments));
  }

  @Test
  void badInputFailsBeforeAnyTask() throws IOException {
    spark.sparkContext().setJobGroup("bad", "", false);
    assertThat(run(SPARK, 2, "aep", FARM, "--ti-streamwise", "8"))
        .isEqualTo(run(LOCAL, 2, "aep", FARM, "--ti-streamwise", "8"));
    assertThat(run(SPARK, 2, "optimize", FARM, "--min-spacing", "9")).contains("spacing");
    assertThat(spark.sparkContext().statusTracker().getJobIdsForGroup("bad")).isEmpty();
    spark.sparkContext().clearJobGroup();
    assertThat(
            run(
                SPARK,
                2,
                "aep",
                FARM,
                "--steps",
                Files.writeString(folder.resolve("bad.csv"), "speed,direction,ti\nfast,1,0.1\n")
                    .toString()))
        .contains("bad.csv", "'fast'");
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static double energy(Supplier<Optional<Backend>> backend, String... options)
      throws IOException {
    return new ObjectMapper()
        .readTree(
            run(
                backend,
                0,
                Stream.concat(Stream.of("aep", FARM, "--json"), Stream.of(options))
                    .toArray(String[]::new)))
        .get("net_mwh")
        .doubleValue();
  }

  private static String run(
      Supplier<Optional<Backend>> backend, int expectedExit, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    assertThat(Wakeline.run(backend.get(), new PrintWriter(out), new PrintWriter(err), arguments))
        .as(err.toString())
        .isEqualTo(expectedExit);
    return (expectedExit == 0 ? out : err).toString();
  }
}
