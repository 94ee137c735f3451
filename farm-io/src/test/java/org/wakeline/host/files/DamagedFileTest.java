package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.BadInputException;
import org.wakeline.host.observations.CaseReader;
import org.wakeline.host.observations.RecordFile;
import org.wakeline.host.plant.Farm;

/** Each reader either reads a damaged file or refuses it clearly. */
class DamagedFileTest {

  private static final Path EXAMPLES =
      Path.of(System.getProperty("wakeline.root", ".."), "examples");
  private static final String WTG =
      """
      <WindTurbineGenerator Description="T" RotorDiameter="100"><SuggestedHeights><Height>90</Height></SuggestedHeights>
      <PerformanceTable AirDensity="1.225" StationaryThrustCoEfficient="0.05"><StartStopStrategy LowSpeedCutIn="4" HighSpeedCutOut="25"/>
      <DataPoint WindSpeed="4" PowerOutput="100000" ThrustCoEfficient="0.8"/>
      <DataPoint WindSpeed="25" PowerOutput="3000000" ThrustCoEfficient="0.1"/></PerformanceTable></WindTurbineGenerator>
      """;
  private static final String TAB =
      "Mast\n55 8 100\n2 1.0 0.0\n40 60\n5 300 200\n10 500 500\n20 200 300\n";
  private static final String SERIES =
      "time,speed,direction,ti\n2024-01-01 00:00,8,270,0.1\n01/02/2024 1:00 PM,9.5,10,0.08\n";
  private static final String GRID =
      """
      wind_direction: [0, 180]
      x: [0, 9000]
      y: [0, 9000]
      height: [50, 200]
      sector_probability: {data: [[0.4, 0.6], [0.5, 0.5]], dims: [y, wind_direction]}
      weibull_a: {data: [[7, 9], [8, 10]], dims: [x, height]}
      weibull_k: {data: 2, dims: []}
      """;
  private static final String CASE =
      "name: c\ndiameter_m: 100\nhub_height_m: 90\nspeed_ms: 8\nct: 0.8\nti_total: 0.06\n";
  private static final String FARM_CASE =
      "speed_ms: 8\n"
          + "ti_streamwise: 0.08\n"
          + "direction_std_deg: 3\n"
          + "observations: seen.csv\n"
          + "system: small.yaml\n";
  private static final String SEEN =
      "direction_deg,half_width_deg,turbines,reference,power_ratio\n"
          + "270,2.5,2 3,1,0.6\n"
          + "10,0,,,0.9\n";
  private static final Path SMALL_FARM = Path.of("../farm/src/test/resources/small-farm.yaml");
  private static final Farm EXAMPLE_FARM =
      new PlantReader().system(EXAMPLES.resolve("windio/farm.yaml")).read().plant().farm();
  private static final List<String> SCRAPS =
      List.of(
          "",
          "",
          "-",
          "0",
          "1e999",
          "9999999999",
          "\n",
          ",",
          ";",
          "\"",
          ": ",
          "[",
          "]",
          "{}",
          "[]",
          "<",
          "&a ",
          "*a",
          "\t",
          "\0",
          "é",
          "nan",
          "#",
          " ",
          "!include x");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "farm.yaml",
        "resource.yaml",
        "layout.csv",
        "turbine.csv",
        "wind.csv",
        "series.csv",
        "t.wtg",
        "w.tab",
        "case.yaml",
        "farm-case.yaml",
        "seen.csv",
        "long.csv",
        "wide.csv",
        "mast-heights.csv",
        "logger.dat",
        "two-heights.srw",
        "two-heights-long.csv",
        "components.csv",
        "rose-matrix.csv",
        "point.wrg",
        "profile.yaml",
        "version-1.yaml",
        "grid.yaml",
        "floris-turbine.yaml",
        "layout.geojson",
        "layout-degrees.csv",
        "layout-no-header.txt",
        "lease.geojson",
        "rules.csv"
      })
  void parsesOrRefuses(String name, @TempDir Path folder) throws IOException {
    String clean =
        switch (name) {
          case "farm.yaml" -> Files.readString(SMALL_FARM);
          case "resource.yaml" -> Files.readString(EXAMPLES.resolve("windio/resource.yaml"));
          case "series.csv" -> SERIES;
          case "t.wtg" -> WTG;
          case "w.tab" -> TAB;
          case "case.yaml" -> CASE;
          case "farm-case.yaml" -> FARM_CASE;
          case "seen.csv" -> SEEN;
          case "long.csv" ->
              "time,turbine,power,speed,direction\n"
                  + "2024-01-31 13:00,A1,2192,8,265\n"
                  + "2024-01-31 13:00,A2,910,6,265\n";
          case "wide.csv" ->
              "time,A1_power (kW),A1_speed,ws_A2,pow_A2_kW,direction\n"
                  + "2024-01-31 13:00,2192,8,6,910,265\n";
          case "grid.yaml" -> GRID;
          case "lease.geojson" ->
              "{\"type\": \"Polygon\", \"coordinates\": [[[0, 0], [900, 0], [0, 900], [0, 0]]]}";
          case "rules.csv" ->
              "turbine,direction_from,direction_to,speed_from,max_power_kW\nA1 A2,350,10,5,1500\n";
          case "layout.csv", "turbine.csv", "wind.csv" ->
              Files.readString(EXAMPLES.resolve("tables").resolve(name));
          default ->
              Files.readString(Pair.FAULTS.resolve(name))
                  .replace("!include ", "!include " + Pair.FAULTS.toAbsolutePath() + "/");
        };
    Files.copy(SMALL_FARM, folder.resolve("small.yaml"));
    Files.writeString(folder.resolve("farm-case.yaml"), FARM_CASE);
    Files.writeString(folder.resolve("seen.csv"), SEEN);
    Path file = folder.resolve(name);
    read(Files.writeString(file, clean));
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int i = 0; i < 250; i++) {
      StringBuilder text = new StringBuilder(clean);
      int at = random.nextInt(clean.length());
      Files.writeString(
          file,
          text.replace(
              at,
              at + (i % 10 == 0 ? clean.length() : random.nextInt(6)),
              SCRAPS.get(random.nextInt(SCRAPS.size()))));
      try {
        read(file);
      } catch (BadInputException e) {
        assertThat(e.getMessage()).as(text.toString()).contains(name);
        refused++;
      }
    }
    assertThat(refused).isBetween(25, 249);
  }

  private static void read(Path file) {
    PlantReader reader =
        new PlantReader().system(EXAMPLES.resolve("windio/farm.yaml")).streamwiseIntensity(0.08);
    switch (file.getFileName().toString()) {
      case "case.yaml" -> new CaseReader().read(file);
      case "farm-case.yaml", "seen.csv" ->
          new CaseReader().read(file.resolveSibling("farm-case.yaml"));
      case "long.csv", "wide.csv" -> RecordFile.read(file, EXAMPLE_FARM);
      case "lease.geojson" -> reader.boundary(file).read();
      case "rules.csv" -> reader.sectorManagement(file).read();
      case "layout.geojson", "layout-degrees.csv", "layout-no-header.txt" ->
          reader.layout(file).boundaryNotNeeded().read();
      case "farm.yaml", "profile.yaml", "version-1.yaml" ->
          new PlantReader().system(file).read().plant();
      case "layout.csv" -> reader.layout(file).read();
      case "turbine.csv" -> reader.turbine(file).diameter(140).hubHeight(100).read();
      case "t.wtg", "floris-turbine.yaml" -> reader.turbine(file).read();
      default -> reader.wind(file).read();
    }
  }
}
