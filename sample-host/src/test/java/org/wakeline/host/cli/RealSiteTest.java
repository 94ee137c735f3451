package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealSiteTest {

  private static final Path HILLS = Run.EXAMPLES.resolve("hills");

  @TempDir Path folder;

  private static Run onTheHills(String command, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    command,
                    "--preset jensen-1983 --crs EPSG:32632 --ti-streamwise 0.12 --json --layout",
                    HILLS.resolve("layout.csv"),
                    "--turbine",
                    Run.EXAMPLES.resolve("windio/turbine.yaml"),
                    "--wind",
                    HILLS.resolve("resource.wrg")),
                Stream.of(more))
            .toArray());
  }

  @Test
  void managementIsALossOfItsOwn() throws IOException {
    JsonNode free = onTheHills("aep").json();
    JsonNode managed =
        onTheHills("aep", "--sector-management", HILLS.resolve("rules.csv"), "--out", folder)
            .json();
    assertThat(free.has("sector_management_loss_mwh")).isFalse();
    assertThat(managed.get("wake_loss_percent").doubleValue())
        .isCloseTo(free.get("wake_loss_percent").doubleValue(), within(1e-9));
    assertThat(managed.get("sector_management_loss_mwh").doubleValue())
        .isPositive()
        .isCloseTo(
            free.get("net_mwh").doubleValue() - managed.get("net_mwh").doubleValue(), within(1e-6));
    assertThat(Files.readAllLines(folder.resolve("energy-by-turbine.csv")).get(0))
        .isEqualTo(
            "id,x_m,y_m,gross_mwh,net_mwh,wake_loss_percent,sector_management_loss_mwh,sector_management_loss_percent,latitude_deg,longitude_deg");
    assertThat(folder.resolve("resource.png")).isNotEmptyFile();
  }

  @Test
  void optimisedLayoutComesBackInDegreesWithItsEnergy() {
    JsonNode result =
        onTheHills(
                "optimize --evaluations 60",
                "--boundary",
                HILLS.resolve("lease.geojson"),
                "--out",
                folder)
            .json();
    double net = result.get("net_mwh").doubleValue();
    assertThat(net).isGreaterThan(result.get("start_net_mwh").doubleValue());
    assertThat(result.at("/latitude_deg/0").doubleValue()).isBetween(52.35, 52.38);
    for (String layout : List.of("layout.csv", "layout.geojson")) {
      assertThat(
              Run.of(
                      "aep --json --preset jensen-1983",
                      folder.resolve("optimized.yaml"),
                      "--layout",
                      folder.resolve(layout))
                  .netMwh())
          .isCloseTo(net, withinPercentage(1e-5));
    }
  }

  @Test
  void pointsMayBeInDegrees() {
    Path mast = Run.write(folder, "mast.csv", "latitude,longitude,z\n52.3603,9.0,100\n");
    // That is the central meridian of the zone.
    assertThat(
            onTheHills("flow --direction 270 --speed 8", "--points", mast)
                .json()
                .at("/cases/0/points/0/x_m")
                .doubleValue())
        .isCloseTo(500_000, within(1e-3));
  }

  @Test
  void errorsNameTheFlagThatHelps() {
    Path mast = Run.write(folder, "mast.csv", "Spd100mN,Spd100mS,Dir\n8,9,0\n");
    Run.of("aep", Run.FARM, "--wind", mast).failsWith("--column speed=Spd100mN");
    Run.of("aep --column speed", Run.FARM).failsWith("--column", "a key and a heading");
    Run.of("aep --column speed=x", Run.FARM).failsWith("--column speed=x would have no effect");
    Run.of("optimize", Run.FARM, "--boundary", HILLS.resolve("lease.geojson")).failsWith("--crs");
  }
}
