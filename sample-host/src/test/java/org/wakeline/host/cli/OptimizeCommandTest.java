package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.wakeline.host.PublicData;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Site;
import org.wakeline.host.report.LayoutReport;

class OptimizeCommandTest {

  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  @TempDir Path folder;

  @Test
  void oneSeedGivesOneLayoutOnAnyNumberOfThreads() {
    Function<String, JsonNode> layout =
        flags ->
            Run.of("optimize --json --preset iea37 --evaluations 4000", flags, Run.FARM)
                .json()
                .get("x_m");
    assertThat(layout.apply("--threads 1"))
        .isEqualTo(layout.apply("--threads 3"))
        .isNotEqualTo(layout.apply("--seed 2"));
  }

  @Test
  void beatsTheBestEntryOfIea37WithSixteenTurbines() {
    Path system =
        PublicData.path("windio/wind_energy_system/IEA37_case_study_1_2_wind_energy_system.yaml");
    JsonNode result = Run.of("optimize --json --preset iea37 --evaluations 6000000", system).json();
    assertThat(result.get("net_mwh").doubleValue()).isGreaterThan(421_562);
    assertFeasible(result, system, 260);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void concaveAndSeparatePolygonsEndFeasibleAndBetter(int study) {
    Path system =
        PublicData.path(
            "windio/wind_energy_system/IEA37_case_study_" + study + "_wind_energy_system.yaml");
    JsonNode result = Run.of("optimize --json --preset iea37 --evaluations 30000", system).json();
    assertThat(result.get("net_mwh").doubleValue())
        .isGreaterThan(result.get("start_net_mwh").doubleValue());
    assertFeasible(result, system, 396);
  }

  @Test
  void repairsAStartAndWritesASystemThatReadsBack() {
    Run run =
        Run.of(
            "optimize --json --preset jensen-1983 --min-spacing 4.7 --evaluations 100",
            Run.FARM,
            "--out",
            folder);
    assertThat(run.err()).contains("repaired");
    assertFeasible(run.json(), Run.FARM, 4.7 * 140);
    Path written = folder.resolve(LayoutReport.SYSTEM);
    assertThat(Run.of("aep --json --preset jensen-1983", written).netMwh())
        .isCloseTo(run.netMwh(), withinPercentage(1e-10));
    assertThat(folder.resolve("layout.png")).isNotEmptyFile();
    assertThat(
            Run.of(
                    "optimize --json --preset jensen-1983 --min-spacing 4.7 --evaluations 1",
                    written)
                .netMwh())
        .isGreaterThanOrEqualTo(run.netMwh());
    Run.of("optimize --evaluations 1", written, "--out", folder).failsWith("never overwritten");
  }

  @Test
  void meetsALimitThatTheBestLayoutForEnergyBreaks() {
    // Energy wants the pair in line with the rare wind, but that wind is the gusty one, and rules
    // the fatigue.
    Path plant =
        Run.write(
            folder,
            "plant.yaml",
            """
            name: Two turbines
            site:
              boundaries: {circle: {center: {x: 0, y: 0}, radius: 350}}
              energy_resource:
                wind_resource:
                  wind_direction: [0, 90, 180, 270]
                  sector_probability: [0.45, 0.05, 0.45, 0.05]
                  weibull_a: 9
                  weibull_k: 2
                  turbulence_intensity: [0.04, 0.14, 0.04, 0.14]
            wind_farm:
              layouts: [{coordinates: {x: [-300, 300], y: [0, 0]}}]
              turbines: !include %s
            """
                .formatted(Run.EXAMPLES.resolve("windio/turbine.yaml")));
    double limit = 0.115;
    JsonNode free = Run.of("optimize --json --min-spacing 4 --evaluations 1000", plant).json();
    assertThat(free.get("max_effective_ti").doubleValue()).isGreaterThan(limit);
    assertThat(
            Run.of(
                    "optimize --json --min-spacing 4 --evaluations 3000 --max-effective-ti 0.3,"
                        + limit,
                    plant,
                    "--out",
                    folder.resolve("out"))
                .netMwh())
        .isLessThan(free.get("net_mwh").doubleValue());
    assertThat(
            Run.of("turbulence --json", folder.resolve("out/optimized.yaml"))
                .json()
                .findValues("effective_ti"))
        .hasSize(2)
        .allSatisfy(
            values ->
                assertThat(values).isNotEmpty().allMatch(value -> value.doubleValue() <= limit));
    assertThat(folder.resolve("out/sweep.png")).isNotEmptyFile();
  }

  @Test
  void namesTheConstraintThatFails() {
    Run.of("optimize --min-spacing 9 --evaluations 10", Run.FARM)
        .failsWith("No feasible layout", "spacing");
    Run.of("optimize --preset iea37 --max-effective-ti 0.05 --evaluations 10", Run.FARM)
        .failsWith("No feasible layout", "turbulence limit 0.05");
    Run.of("optimize --min-spacing 280", Run.FARM).failsWith("diameters, not metres");
  }

  private static void assertFeasible(JsonNode result, Path system, double spacing) {
    Site site = new PlantReader().system(system).read().plant().site();
    List<Coordinate> points =
        IntStream.range(0, result.get("x_m").size())
            .mapToObj(
                i ->
                    new Coordinate(
                        result.at("/x_m/" + i).doubleValue(), result.at("/y_m/" + i).doubleValue()))
            .toList();
    for (Coordinate point : points) {
      assertThat(site.boundaries()).anyMatch(area -> outside(area, point) <= 1e-3);
      assertThat(site.exclusions()).allMatch(area -> outside(area, point) >= -1e-3);
      assertThat(points).filteredOn(other -> other.distance(point) < spacing - 1e-3).hasSize(1);
    }
  }

  private static double outside(Area area, Coordinate point) {
    if (area instanceof Area.Circle circle) {
      return Math.hypot(point.x - circle.centre().x(), point.y - circle.centre().y())
          - circle.radius();
    }
    Geometry polygon =
        GEOMETRY.createPolygon(
            Stream.concat(area.outline().stream(), Stream.of(area.outline().get(0)))
                .map(corner -> new Coordinate(corner.x(), corner.y()))
                .toArray(Coordinate[]::new));
    return polygon.distance(GEOMETRY.createPoint(point));
  }
}
