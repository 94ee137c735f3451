package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.WindClimate;

class WindTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "rose-freq-val.csv, 10704.7, ''",
    "rose-frequency.csv, 10704.7, ''",
    "gap-speed-99.csv, 29784, marker",
    "gap-9999.csv, 29784, marker",
    "calm-no-direction.csv, 14892, calms",
    "one-height.srw, 29784, ''",
    "mixed-steps.csv, 27156, weighted by its length",
    "two-heights-long.csv, 29784, That at 100 m is used"
  })
  void sampleGivesItsEnergyByHandAndIsWrittenWhole(String file, double mwh, String notice)
      throws IOException {
    PlantFiles files = Pair.inWind(Pair.FAULTS.resolve(file));
    assertThat(Pair.energy(files).netMwh()).isCloseTo(mwh, within(0.05));
    assertThat(Pair.words(files.notices())).contains(notice);
    assertThat(Pair.energy(Pair.writtenAndRead(files, folder)).netMwh())
        .isCloseTo(mwh, within(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "speed,direction,frequency (%)|8,0,75|10,180,25; 1.45",
        "speed,direction,count|8,0,30|10,0,10; 1.45",
        "speed,sector,hours|8,0,6570|10,180,2190; 1.45",
        "time,speed,direction,duration (min)|0,8,0,30|30,10,0,10; 1.45",
        "time,speed,direction,count|0,8,0,600|1,10,0,590; 1.7",
        "speed,direction,frequency|8,0,0.25|8,0,0.25|10,0,0.25|8,360,0.25; 1.45",
        "date,time,speed,direction|1.3.21,0:00,8,0|1.3.21,1:00,8,0|1.3.21,2:00,10,0|1.3.21,2:30,10,0|1.3.21,3:00,10,0;"
            + " 1.6285714",
        "time,speed,direction|0,8,0|1,10,0|1,10,0; 1.7",
        "speed (kn),direction|99.9,0|15.5507559,0; 1.2",
        "speed (km/h),direction|99,0|28.8,0; 0.6",
        "speed,direction|8,999|10,0|2.5,-999|30,; 0.7333333",
        "speed,direction|8,0|1,|9,|9,|1,|9,|10,0; 1.7",
        "speed,direction,temperature,station|8,0,4,A|10,0,7,A; 1.7",
        "Speed,Direction|m/s,degrees|60,60|8,0|10,0; 1.7",
        "speed,direction|-,-|8,0|10,0; 1.7",
        "speed,direction,height|8,0,100.1|10,0,99.9; 1.7",
        "speed,direction,height|8,0,100.1|4,0,60.2|10,0,99.8|4,0,59.9; 1.7",
        "year,month,day,hour,minute,ws,wd|2021,3,1,0,0,8,0|2021,3,1,1,0,8,0|2021,3,1,2,0,10,0|2021,3,1,2,30,10,0|2021,3,1,3,0,10,0;"
            + " 1.6285714",
        "year,month,day,hour,ws,wd|2021,Mar,1,0,8,0|2021,Mar,1,1,10,0; 1.7",
        "speed,direction|8,0|10,0|8,-99|8,-99.9; 1.7",
        "speed,direction|8,-180|10,0|8,-9|10,0; 1.7",
        "direction,frequency,speed,height|0,1,4,10|0,1,8,100; 1.2"
      })
  void tableGivesItsMeanPower(String table, double megawatts) {
    assertThat(Pair.energy(Pair.inWind(Pair.write(folder, "wind.csv", table))).netMwh())
        .isCloseTo(megawatts * Pair.MWH_PER_MW, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "speed,direction,rel_freq|8,0,0.7|10,0,0.3; name it frequency",
        "speed,direction,N|8,0,7|10,0,3; name it frequency",
        "speed,direction,p|8,0,0.7|10,0,0.3; name it frequency",
        "speed,direction,Anteil|8,0,70|10,0,30; name it frequency",
        "speed,direction,frequency|8,0,70|10,0,30; frequency (%)",
        "speed,direction,valid|8,0,1|10,0,0; 'valid'",
        "time,speed,direction,mast|0,8,0,A|0,10,0,B; pooled",
        "speed,direction,frequency,height|8,0,1,60|10,0,1,120; at 120 m are not those at 60 m",
        "speed,direction,shear,height|8,0,0.1,50|10,0,0.2,50; one value",
        "speed,direction|8,0|80,0|85,0|90,0|95,0; unit",
        "speed,direction|8,|0,; direction that holds a value",
        "speed,direction|8,|,0; every step",
        "speed,direction,weight|8,0,1|9,0,-1; 0 or more"
      })
  void whatWouldChangeTheResultAndCannotBeUsedIsRefused(String table, String words) {
    assertThatThrownBy(() -> Pair.inWind(Pair.write(folder, "wind.csv", table)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("wind.csv", words);
  }

  @Test
  void binsMakeARoseUnlessOneHasSeveralIntensities() {
    assertThat(
            Pair.inWind(Pair.FAULTS.resolve("rose-freq-val.csv")).plant().climate().directionBins())
        .containsExactly(0, 180);
    WindClimate climate =
        new PlantReader()
            .layout(Pair.FAULTS.resolve("layout.csv"))
            .turbine(Pair.FAULTS.resolve("turbine.yaml"))
            .wind(Pair.write(folder, "wind.csv", "ws,wd,ti,freq|8,0,0.06,0.3|8,0,0.1,0.7"))
            .read()
            .plant()
            .climate();
    assertThat(climate.wind(1).streamwiseIntensity()).isEqualTo(0.1);
    assertThat(climate.probability(1)).isCloseTo(0.7, within(1e-12));
  }

  @Test
  void columnsOfHeightShearAndDensityAreApplied() {
    // From 50 m to the hub the speed doubles, and 0.729 is 0.9 cubed.
    PlantFiles files =
        Pair.inWind(
            Pair.write(
                folder,
                "wind.csv",
                "speed,direction,height,shear,density|5,0,50,1," + 0.729 * 1.225));
    assertThat(Pair.energy(files).netMwh()).isCloseTo(1.7 * Pair.MWH_PER_MW, within(1e-6));
  }

  @Test
  void replacedWindKeepsTheSystemsShearAndDensity() {
    Path system =
        Pair.changed(
            folder,
            "version-1-as-advised.yaml",
            "      time:",
            "      shear: {alpha: 1, h_ref: 50}|      density: " + 0.729 * 1.225 + "|      time:");
    PlantReader byFile =
        new PlantReader()
            .system(system)
            .wind(Pair.write(folder, "wind.csv", "speed,direction,ti|5,0,0.08"));
    PlantReader atHand =
        new PlantReader()
            .system(system)
            .wind(WindClimate.series(new double[1], new double[] {5}).withIntensity(0.08));
    for (PlantReader reader : List.of(byFile, atHand)) {
      assertThat(Pair.energy(reader.read()).netMwh())
          .isCloseTo(1.7 * Pair.MWH_PER_MW, within(1e-6));
      assertThat(Pair.words(reader.read().notices())).contains("keeps the system's shear");
      assertThat(reader.shear(0).read().plant().climate().shear()).isEqualTo(Shear.NONE);
    }
  }

  @Test
  void gapsThatLookLikeLongerStepsAreWrittenWithTheirWeights() throws IOException {
    PlantFiles files =
        Pair.inWind(
            Pair.write(
                folder,
                "wind.csv",
                "time,speed,direction|0,4,0|1,,0|2,4,0|3,,0|4,12,0|5,12,0|6,12,0"));
    assertThat(Pair.energy(Pair.writtenAndRead(files, folder)).netMwh())
        .isCloseTo(9.2 / 5 * Pair.MWH_PER_MW, within(1e-6));
  }
}
