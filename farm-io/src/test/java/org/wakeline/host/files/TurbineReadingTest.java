package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.study.AnnualEnergy;

class TurbineReadingTest {
  private static final String FULL_POWER =
      "10, 12, 25]\n    power_values: [0, 100000, 500000, 1200000, 2200000, 3000000, 3000000]";
  private static final String SHORT_POWER =
      "10, 12, 14]|    power_values: [0, 100000, 500000, 1200000, 2200000, 3000000, 3000000]";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "ct-ends-early.yaml, wind-strong.csv, 36792",
    "efficiency-top.yaml, wind.csv, 30530.4"
  })
  void sampleGivesItsEnergyByHandAndIsWrittenWhole(String turbine, String wind, double mwh)
      throws IOException {
    PlantFiles files =
        Pair.reader().turbine(Pair.FAULTS.resolve(turbine)).wind(Pair.FAULTS.resolve(wind)).read();
    assertThat(Pair.energy(files).netMwh()).isCloseTo(mwh, within(0.05));
    assertThat(Pair.energy(Pair.writtenAndRead(files, folder)).netMwh())
        .isCloseTo(mwh, within(0.05));
  }

  @Test
  void heldThrustGetsANotice() {
    PlantFiles files = inStrongWind(Pair.FAULTS.resolve("ct-ends-early.yaml")).read();
    assertThat(files.plant().farm().turbine(0).type().thrustCoefficient(15)).isEqualTo(0.5);
    assertThat(Pair.words(Pair.energy(files).notices())).contains("CT is held");
  }

  @Test
  void flatPowerStaysFlatBetweenTheNodesOfCp() {
    TurbineType type =
        inStrongWind(Pair.FAULTS.resolve("cp-sparse.yaml")).read().plant().farm().turbine(0).type();
    DoubleStream.of(12, 15, 21)
        .forEach(speed -> assertThat(type.watts(speed)).isCloseTo(3e6, within(50.0)));
    assertThat(type.watts(7)).isCloseTo(0.44 * 1.225 * Math.PI / 8 * 110 * 110 * 343, within(1e-6));
  }

  @Test
  void powerThatEndsEarlyIsHeldToAStatedCutOutOrRefused() {
    assertThatThrownBy(
            inStrongWind(Pair.changed(folder, "turbine.yaml", FULL_POWER, SHORT_POWER))::read)
        .hasMessageContainingAll("ends at 14", "cut-out");
    PlantFiles stated =
        inStrongWind(
                Pair.changed(
                    folder, "turbine.yaml", FULL_POWER, SHORT_POWER + "|  cutout_wind_speed: 25"))
            .read();
    assertThat(Pair.energy(stated).netMwh()).isCloseTo(36_792, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "rated_power: 2000000; derated curves",
        "generator_eficiency: 0.9; seems to mean",
        "electrical_losses: 0.02; cannot apply"
      })
  void keyThatWouldChangeThePowerIsRefused(String key, String words) {
    assertThatThrownBy(
            inStrongWind(
                    Pair.changed(
                        folder, "turbine.yaml", "  Ct_curve:", "  " + key + "|  Ct_curve:"))
                ::read)
        .hasMessageContaining(words);
  }

  /** IEC 61400-12-1: the curve is read at the speed times the cube root of the density ratio. */
  @ParameterizedTest
  @ValueSource(strings = {"turbine.yaml", "one-density.wtg"})
  void densityCorrectsAnyCurve(String turbine) throws IOException {
    PlantFiles files =
        Pair.reader()
            .turbine(Pair.FAULTS.resolve(turbine))
            .wind(Pair.FAULTS.resolve("wind.csv"))
            .airDensity(1.2)
            .read();
    assertThat(Pair.energy(files).netMwh()).isCloseTo(29_316.0, within(0.05));
    assertThat(Pair.energy(Pair.writtenAndRead(files, folder)).netMwh())
        .isCloseTo(29_316.0, within(0.05));
  }

  @Test
  void mixedFormsAreCorrectedOnce() throws IOException {
    PlantFiles files =
        Pair.reader()
            .layout(
                Pair.write(folder, "layout.csv", "x,y,type,farm|0,0,turbine,A|600,0,cp-sparse,B"))
            .turbine(Pair.FAULTS.resolve("turbine.yaml"))
            .turbine(Pair.FAULTS.resolve("cp-sparse.yaml"))
            .wind(Pair.FAULTS.resolve("wind.csv"))
            .airDensity(1.2)
            .read();
    AnnualEnergy again = Pair.energy(Pair.writtenAndRead(files, folder));
    assertThat(again.netMwh(0)).isCloseTo(29_316.0 / 2, within(0.05));
    assertThat(again.netMwh(1)).isCloseTo(33_922.7 / 2 * 1.2 / 1.225, within(0.05));
  }

  @Test
  void tableMayStateItsCutOut() {
    Path table =
        Pair.write(folder, "t.csv", "speed,power,ct,cut_out|4,1e5,0.8,14|12,3e6,0.5,|25,3e6,0.1,");
    assertThat(
            inStrongWind(table)
                .diameter(110)
                .hubHeight(100)
                .read()
                .plant()
                .farm()
                .turbine(0)
                .type()
                .watts(15))
        .isZero();
  }

  private static PlantReader inStrongWind(Path turbine) {
    return Pair.reader().turbine(turbine).wind(Pair.FAULTS.resolve("wind-strong.csv"));
  }
}
