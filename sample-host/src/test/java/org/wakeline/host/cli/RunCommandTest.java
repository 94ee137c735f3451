package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.host.netcdf.NetCdf;
import org.wakeline.host.text.Node;

class RunCommandTest {

  private static final String WIND =
      """
      time: [2024-01-01T00:00:00Z, 2024-01-01T00:10:00Z, 2024-01-01T00:20:00Z]
      wind_speed: {data: [8, 9, 10], dims: [time]}
      wind_direction: {data: [270, 0, 90], dims: [time]}
      turbulence_intensity: {data: 0.08, dims: []}
      """;

  private static final String ALL = "run_configuration: {times_run: {all_occurences: true}}";

  @TempDir Path folder;

  private Run run(String specification, Object... more) throws IOException {
    Files.copy(Run.EXAMPLES.resolve("windio/turbine.yaml"), folder.resolve("turbine.yaml"));
    Run.write(folder, "wind.yaml", WIND);
    Path system =
        Run.write(
            folder,
            "system.yaml",
            """
            name: pair
            site: {name: pair, energy_resource: {name: steps, wind_resource: !include wind.yaml}}
            wind_farm: {name: pair, layouts: [{coordinates: {x: [0, 800], y: [0, 0]}}], turbines: !include turbine.yaml}
            attributes: {model_outputs_specification: {%s}}
            """
                .formatted(specification));
    return Run.of(Stream.concat(Stream.of("run", system), Stream.of(more)).toArray());
  }

  @Test
  void chosenStepsGiveThePowerCurveAndTheThrustOfMomentum() throws IOException {
    run(
            "run_configuration: {times_run: {subset: [2024-01-01T00:10:00Z, 0]}}",
            "--out",
            folder.resolve("out"))
        .succeeds();
    Node file = NetCdf.read(folder.resolve("out/turbine_data.nc"));
    assertThat(file.get("time").data().items())
        .extracting(Node::text)
        .containsExactly("2024-01-01T00:10:00Z", "2024-01-01T00:00:00Z");
    double[] watts = file.get("power").data().numbers();
    assertThat(watts).startsWith(3_125_000, 3_125_000, 2_192_000);
    assertThat(watts[3]).isLessThan(0.8 * watts[2]);
    assertThat(file.get("thrust").data().numbers()[0])
        .isCloseTo(0.5 * 1.225 * Math.PI * 70 * 70 * 0.775 * 81, withinPercentage(1e-9));
    assertThat(folder.resolve("out/outputs.yaml")).content().doesNotContain("flow_field");
  }

  @Test
  void systemNamesTheFolderAndTheGrid() throws IOException {
    Run run =
        run(
            ALL
                + ", output_folder: '"
                + folder.resolve("own")
                + "', flow_field: {flow_nc_filename: f.nc, output_variables: [velocity_u,"
                + " pressure], z_planes: {x_bounds: [-300, 300], Nx: 3, y_bounds: [0, 0]}}");
    assertThat(run.succeeds().err()).contains("pressure, which these models do not give");
    Node file = NetCdf.read(folder.resolve("own/f.nc"));
    assertThat(file.get("x").data().numbers()).containsExactly(-300, 0, 300);
    assertThat(file.get("z").data().numbers()).containsExactly(100);
    assertThat(file.get("u").data().numbers()[0]).isEqualTo(8);
    assertThat(file.get("TKE").data().numbers()[0])
        .isCloseTo(1.5 * Math.pow(0.08 / 1.28 * 8, 2), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run_configuration: {times_run: {subset: [3]}} | from 0 to 2
          run_configuration: {times_run: {subset: [2025-01-01]}} | time of no step
          run_configuration: {times_run: {all_occurences: false}} | either all_occurences
          run_configuration: {times_run: {all_occurrences: true}} | may have only
          run_configuration: {wind_speeds_run: {all_values: true}, directions_run: {specific_values: [0]}} | time series
          ALL, turbine_outputs: {output_variables: [torque]} | must be one of
          ALL, turbine_outputs: {turbine_nc_filename: ../up.nc} | plain name
          ALL, flow_field: {flow_nc_filename: turbine_data.nc} | both files
          ALL, flow_field: {z_planes: {z_list: [0]}} | above ground
          ALL, flow_field: {z_planes: {dx: 0.1, dy: 0.1}} | Widen
          ALL, flow_field: {z_planes: {x_bounds: [0, 100], dx: 10, Nx: 5}} | only one of the two
          """)
  void whatCannotBeRunIsOneClearError(String specification, String words) throws IOException {
    run(specification.replace("ALL", ALL), "--out", folder.resolve("out"))
        .failsWith("system.yaml", words);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void itNeedsASpecificationAndAFolder() throws IOException {
    Run.of("run", Run.FARM).failsWith("model_outputs_specification");
    run(ALL).failsWith("output_folder", "--out");
  }
}
