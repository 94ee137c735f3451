package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.host.study.AnnualEnergy;

class ManagementFileTest {

  @TempDir Path folder;

  private PlantFiles read(String rules) {
    return Pair.reader()
        .turbine(Pair.FAULTS.resolve("turbine.yaml"))
        .wind(Pair.FAULTS.resolve("wind.csv"))
        .sectorManagement(Pair.write(folder, "rules.csv", rules))
        .read();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "turbine,direction_from,direction_to|A,350,10 ! 0.5 ! 0.5",
        "turbine,wd_min,wd_max,ws_min,ws_max,max_power_kW,comment|all,NW,NE,9,,1500,noise !"
            + " 0.794117647 ! 0.205882353",
        "id;from direction (deg);to direction (deg);Pmax (MW);action|A"
            + " B;;;1,2;derate|B;10;350;;stop ! 0.705882353 ! 0.294117647"
      })
  void rulesStopOrDerate(String rules, double net, double lost) {
    PlantFiles files = read(rules);
    AnnualEnergy.Yield sums = Pair.energy(files).total();
    assertThat(
            new double[] {
              sums.netMwh() / 29_784, sums.managementLossPercent() / 100, sums.wakeLossPercent()
            })
        .containsExactly(new double[] {net, lost, 0}, within(1e-8));
    assertThat(Pair.words(files.lostInWindIo(files.plant().farm()))).contains("sector management");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "turbine,direction_from,direction_to|C,0,90 ! line 2: the farm has no turbine 'C'",
        "turbine,direction_from,direction_to|,0,90 ! names no turbine",
        "turbine,direction_from,direction_to|A,90, ! only one",
        "turbine,direction_from,direction_to|A,90,90 ! holds no wind",
        "turbine,direction_from,direction_to,max_power|A,0,90,1500 ! max_power_kW",
        "turbine,direction_from,direction_to,action|A,0,90,derate ! derate with one",
        "turbine,direction_from,direction_to,month|A,0,90,6 ! 'month' is not known"
      })
  void faultyRulesAreRefused(String rules, String words) {
    assertThatThrownBy(() -> read(rules)).hasMessageContainingAll("rules.csv", words);
  }
}
