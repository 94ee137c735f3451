package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.plant.StabilityClass;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmFlow;

/** The hubs stand at 100 m, and their tips at 45 and 155 m. */
class BoundaryLayerReadingTest {
  private static final String MAST =
      "time,Spd80m,Dir10m,Dir40m,Dir80m,Obukhov length"
          + " (m),z0|0,8,300,358,2,150,0.03|1,9,10,92,90,-80,0.03|2,7,10,,180,0,0.03";
  private static final String PROFILE =
      "{time: [0, 1], height: [50, 100, 150, 400], wind_speed: {data: [[7, 8, 9, 9], [7, 8, 9, 9]],"
          + " dims: [time, height]}, wind_direction: {data: [[355, 0, 5, 90], [91, 90, 89, 0]],"
          + " dims: [time, height]}, LMO: {data: [150, -80], dims: [time]}, z0: 0.03}";

  @TempDir Path folder;

  private PlantReader reader(String name, String text) {
    return Pair.reader()
        .turbine(Pair.FAULTS.resolve("turbine.yaml"))
        .wind(Pair.write(folder, name, text));
  }

  private static BoundaryLayer layer(PlantFiles files, int flowCase) {
    return files.plant().climate().wind(flowCase).boundaryLayer();
  }

  @Test
  void fileIsUsedOnlyOnRequestAndANoticeSaysWhatItHas() {
    for (PlantReader reader : List.of(reader("mast.csv", MAST), reader("profile.yaml", PROFILE))) {
      PlantFiles files = reader.read();
      assertThat(layer(files, 0)).isEqualTo(BoundaryLayer.UNKNOWN);
      assertThat(Pair.words(files.notices()))
          .contains("PlantReader.veerOfSite", "PlantReader.obukhovLengthOfSite");
      assertThat(Pair.words(reader.veerOfSite().obukhovLengthOfSite().read().notices()))
          .doesNotContain("on request", "LMO", "z0");
    }
  }

  @Test
  void mastGivesTheVeerOfEachStepAcrossNorth() {
    PlantFiles files = reader("mast.csv", MAST).veerOfSite().obukhovLengthOfSite().read();
    assertThat(layer(files, 0))
        .isEqualTo(
            BoundaryLayer.UNKNOWN
                .withVeer(10)
                .withDirectionHeight(80)
                .withObukhovLength(150)
                .withRoughness(0.03));
    assertThat(layer(files, 1).veer()).isEqualTo(-5);
    assertThat(files.plant().climate().wind(0).directionAt(100)).isEqualTo(4);
    assertThat(Pair.words(files.notices()))
        .contains(
            "40 and 80 m",
            "veer is missing or out of range in 1 of 3",
            "length is missing or out of range in 1 of 3");
  }

  @Test
  void rowsAtSeveralHeightsGiveItToo() {
    PlantFiles files =
        reader(
                "lidar.csv",
                "time,height,speed,direction|0,50,7,265|0,150,9,275|1,50,7,90|1,150,9,88")
            .veerOfSite()
            .read();
    assertThat(List.of(layer(files, 0).veer(), layer(files, 1).veer())).containsExactly(10.0, -2.0);
  }

  @Test
  void profileOfWindIoGivesTheVeerAcrossTheRotor() {
    PlantFiles files = reader("profile.yaml", PROFILE).veerOfSite().read();
    assertThat(List.of(layer(files, 0).veer(), layer(files, 1).veer())).containsExactly(10.0, -2.0);
    assertThat(files.plant().climate().wind(1).directionAt(100)).isEqualTo(90);
  }

  /** FOXES gives 6.1784 m/s at 40 m for 8 m/s at 100 m. */
  @Test
  void stabilityTakesThePlaceOfTheFilesShear() {
    PlantReader reader =
        reader(
                "wind.yaml",
                "{time: [0], wind_speed: 6.1784, wind_direction: 0, shear: {alpha: 0.3, h_ref:"
                    + " 40}}")
            .obukhovLength(200)
            .roughness(0.03);
    assertThat(Pair.energy(reader.read()).netMwh())
        .isCloseTo(1.2 * Pair.MWH_PER_MW, withinPercentage(1e-4));
    assertThatThrownBy(reader.shear(0.2)::read)
        .hasMessageContaining("in place of PlantReader.shear");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PROFILE,
        "{wind_direction: [0, 180], wind_speed: [8], probability: {data: [0.5, 0.5], dims:"
            + " [wind_direction]}, LMO: {data: [150, -80], dims: [wind_direction]}, z0: 0.03,"
            + " reference_height: 60}",
        "{wind_direction: [0, 180], sector_probability: [0.5, 0.5], weibull_a: [8, 8], weibull_k:"
            + " [2, 2], LMO: {data: [150, -80], dims: [wind_direction]}, z0: 0.03,"
            + " reference_height: 60}"
      })
  void everyFormKeepsItsLengthsInAWrittenSystem(String wind) throws IOException {
    PlantFiles files = reader("wind.yaml", wind).obukhovLengthOfSite().read();
    assertThat(StabilityClass.split(files.plant().climate()))
        .containsOnlyKeys(StabilityClass.STABLE, StabilityClass.UNSTABLE);
    assertThat(layer(files, 0).obukhovLength()).hasValue(150);
    Pair.writtenAndRead(files, folder);
    PlantFiles again =
        new PlantReader().system(folder.resolve("written.yaml")).obukhovLengthOfSite().read();
    assertThat(Pair.energy(again).ofStability(StabilityClass.STABLE).netMwh())
        .isCloseTo(
            Pair.energy(files).ofStability(StabilityClass.STABLE).netMwh(), withinPercentage(1e-9));
  }

  @Test
  void lengthThatVariesOverTheSiteIsInterpolatedThroughNeutralAir() {
    PlantFiles files =
        reader(
                "grid.yaml",
                "{time: [0], x: [-600, 1800], wind_speed: 8, wind_direction: 0, z0: 0.03, LMO:"
                    + " {data: [100, -100], dims: [x]}}")
            .obukhovLengthOfSite()
            .read();
    assertThat(layer(files, 0).obukhovLength()).hasValueCloseTo(200.0, within(1e-9));
    assertThat(Pair.words(files.notices())).contains("varies over the site");
  }

  /** FOXES gives these speeds at 160 m for 8 m/s at 100 m. */
  @Test
  void profileAndVeerGoOnAboveTheMastAndSurviveWriting() throws IOException {
    PlantFiles files =
        reader(
                "mast.csv",
                "time,Spd60m,Spd100m,Dir60m,Dir80m,LMO,z0|0,7,8,358,0,200,0.03|1,7,8,358,0,-200,0.03")
            .layout(Pair.write(folder, "layout.csv", "x,y,hub_height|0,0,60|600,0,160"))
            .veerOfSite()
            .obukhovLengthOfSite()
            .read();
    Pair.writtenAndRead(files, folder);
    PlantFiles again =
        new PlantReader()
            .system(folder.resolve("written.yaml"))
            .veer(10)
            .obukhovLengthOfSite()
            .read();

    for (PlantFiles each : List.of(files, again)) {
      for (int step = 0; step < 2; step++) {
        FarmFlow flow = Pair.solver(each).solve(each.plant().climate(), step);
        assertThat(flow.ambientSpeed(0)).isCloseTo(7, within(1e-12));
        assertThat(flow.ambientSpeed(1)).isCloseTo(step == 0 ? 9.485152 : 8.281438, within(1e-6));
        assertThat(Math.IEEEremainder(flow.ambientDirection(0), 360)).isCloseTo(-2, within(1e-9));
        assertThat(Math.IEEEremainder(flow.ambientDirection(1), 360)).isCloseTo(8, within(1e-9));
      }
    }
  }

  @Test
  void writtenDirectionsAreTurnedFromTheVane() throws IOException {
    PlantFiles files = reader("mast.csv", "time,Spd100m,Dir40m|0,8,260").veer(20).read();
    assertThat(Pair.writtenAndRead(files, folder).plant().climate().direction(0)).isEqualTo(272);
  }

  @Test
  void veerIsInUseEvenIfItsMedianIsZero() {
    PlantFiles files =
        reader("mast.csv", "time,Spd100m,Dir40m,Dir100m|0,8,90,90|1,8,90,90|2,8,90,96")
            .veerOfSite()
            .read();
    WindClimate climate = files.plant().climate();
    assertThat(LayerPart.of(climate.boundaryLayer(), climate.size(), climate::boundaryLayer))
        .containsExactly(Map.entry(LayerPart.VEER, 0.0));
  }

  @Test
  void lengthIsThatOfTheNearestLevelThatHasOne() {
    PlantFiles files =
        reader(
                "rows.csv",
                "time,height,speed,direction,LMO|0,80,7,90,1500|0,150,9,90,-1000|1,80,7,90,|1,150,9,90,-60")
            .obukhovLengthOfSite()
            .roughness(0.03)
            .read();
    assertThat(layer(files, 0).obukhovLength()).hasValue(1500);
    assertThat(layer(files, 1).obukhovLength()).hasValue(-60);
  }

  /**
   * With a roughness of 0.5 m, the profile has next to no wind at the hubs for a length of -0.6 m.
   */
  @ParameterizedTest
  @ValueSource(strings = {"-9999", "-999.9", "-0.6", "n/a"})
  void markerOrImpossibleLengthIsAGap(String cell) {
    PlantFiles files =
        reader("mast.csv", "speed,direction,LMO,z0|8,90,80,0.5|8,90," + cell + ",0.5")
            .obukhovLengthOfSite()
            .read();
    assertThat(layer(files, 1).obukhovLength()).hasValue(80);
    assertThat(Pair.words(files.notices())).contains("out of range in 1 of 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a.csv; speed,direction,LMO|8,90,80|8,90,inf",
        "a.csv; speed,direction,LMO|8,90,80|8,90,-Infinity",
        "a.csv; speed,direction,LMO|8,90,80|8,90,9999",
        "a.yaml; {time: [0, 1], wind_speed: 8, wind_direction: 0, LMO: {data: [80, .inf], dims:"
            + " [time]}}"
      })
  void infiniteLengthIsNeutral(String name, String text) {
    PlantFiles files = reader(name, text).obukhovLengthOfSite().roughness(0.03).read();
    assertThat(StabilityClass.of(files.plant().climate().wind(1)))
        .isEqualTo(StabilityClass.NEUTRAL);
  }

  @Test
  void columnOrVariableOfAnotherNameCanBeNamed() {
    for (Path wind :
        List.of(
            Pair.write(folder, "a.csv", "speed,direction,MOL,z0|8,270,150,0.03|9,280,-80,0.03"),
            Pair.FAULTS.resolve("stability.nc"))) {
      PlantReader reader =
          Pair.reader()
              .turbine(Pair.FAULTS.resolve("turbine.yaml"))
              .wind(wind)
              .obukhovLengthOfSite();
      assertThatThrownBy(reader::read).hasMessageContaining("obukhov-length=NAME");
      assertThat(layer(reader.column("obukhov-length", "MOL").read(), 1))
          .isEqualTo(BoundaryLayer.UNKNOWN.withObukhovLength(-80).withRoughness(0.03));
    }
  }

  @Test
  void whatIsAskedForMustBeThere() {
    String plain = "speed,direction|8,270";
    assertThatThrownBy(reader("a.csv", plain).veerOfSite()::read)
        .hasMessageContainingAll("a.csv", "two heights", "PlantReader.veer.");
    assertThatThrownBy(reader("a.csv", plain).obukhovLength(100)::read)
        .hasMessageContainingAll("no roughness", "PlantReader.roughness.");
    assertThatThrownBy(
            reader("a.csv", "speed,direction,LMO|8,270,0").obukhovLengthOfSite().roughness(0.1)
                ::read)
        .hasMessageContaining("every value of the Obukhov length");
    assertThat(reader("a.csv", "speed,direction,LMO|8,270,stable").read().plant().climate().size())
        .isOne();
  }
}
