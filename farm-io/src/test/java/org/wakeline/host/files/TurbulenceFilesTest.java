package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.plant.SiteTurbulence;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.text.ColumnChoices;

class TurbulenceFilesTest {
  /** Two sectors and speeds of 0, 4, 8 and 12 m/s. The turbine a has an empty bin. */
  private static final String EXCHANGE =
      """
      {"DEF version": "1.1",
       "Meta Data": {"Number of wind direction sectors": 2, "Wind speed bin width": 4,
         "Wind turbine IDs": ["a", "b"], "Measurement device IDs": ["mast"]},
       "Turbine Layout Summary": {"a": {"Air Density": null}, "b": {"CCT": 1.1, "Hub Height": 61}},
       "WS frequency": {"a": {"WS frequency": [[0, 0, 40, 0], [0, 0, 60, 0]]},
         "b": {"WS frequency": [[0, 0, 10, 0], [0, 0, 40, 50]]},
         "mast": {"WS frequency": [[0, 50, 0, 0], [0, 50, 0, 0]]}},
       "Ambient Mean TI": {
         "a": {"Ambient mean TI": [[140, 20, 0, 10], [90, 20, 14, 10]], "Ambient mean TI all directions": [99, 20, 13, 10]},
         "b": {"Ambient mean TI": [[90, 20, null, 12], [90, 20, 15, 11]]},
         "mast": {"Ambient mean TI": [[90, 25, 17, 10], [90, 25, 17, 10]]}},
       "SD TI": {"a": {"SD TI": [[9, 5, 3, 2], [9, 5, 4, 2]]}, "b": {"SD TI": [[9, 5, 1, 1], [9, 5, 1, 1]]},
         "mast": {"SD TI": [[9, 5, 2, 2], [9, 5, 2, 2]]}},
       "CcT": {"a": {"CcT": 1.05}}}
      """;

  @TempDir Path folder;

  private PlantReader pair(String ids) {
    return new PlantReader()
        .turbine(Pair.FAULTS.resolve("turbine.yaml"))
        .layout(
            Pair.write(folder, "layout.csv", "id,x,y|" + ids.replace("|", ",0,0|") + ",6000,0"));
  }

  private PlantFiles withTurbulence(String name, String text) {
    return pair("a|b")
        .wind(Pair.write(folder, "wind.csv", "direction,speed,frequency|0,8,0.5|180,8,0.5"))
        .ambientTurbulence(Pair.write(folder, name, text))
        .read();
  }

  private static SiteTurbulence.Station station(PlantFiles files, int turbine) {
    Turbine hub = files.plant().farm().turbine(turbine);
    return files.plant().climate().turbulence().orElseThrow().nearest(hub.x(), hub.y());
  }

  @Test
  void tableGivesTheIntensityOfEachCaseAndItsDeviation() throws IOException {
    PlantFiles files =
        withTurbulence(
            "ti.csv", "sector,ws,TI (%),TI std (%)|0,4,14,4|0,8,0,0|0,12,10,2|180,8,9,|180,12,8,1");
    assertThat(files.plant().climate().wind(0).streamwiseIntensity())
        .isCloseTo(0.12, within(1e-12));
    assertThat(station(files, 0).deviation().at(0, 8)).isCloseTo(0.03, within(1e-12));
    assertThat(station(files, 0).deviation().at(180, 8)).isEqualTo(0.01);
    assertThat(Pair.words(files.notices())).contains("3 of 6 bins lack a value");
    assertThat(Pair.words(files.lostInWindIo(files.plant().farm())))
        .contains("no key for the deviation");
    assertThat(Pair.energy(Pair.writtenAndRead(files, folder)).netMwh())
        .isEqualTo(Pair.energy(files).netMwh());
  }

  @Test
  void seriesIsBinned() {
    String rows =
        IntStream.range(0, 60)
            .mapToObj(i -> "%s,%s,10,%s".formatted(i, i % 7, i % 2 == 0 ? 0.8 : 1.2))
            .collect(Collectors.joining("|"));
    SiteTurbulence.Station station =
        station(withTurbulence("mast.csv", "time,direction,speed,speed_std|" + rows), 0);
    assertThat(station.mean().at(0, 10)).isCloseTo(0.1, within(1e-12));
    assertThat(station.deviation().at(0, 10)).isCloseTo(0.02 * Math.sqrt(60.0 / 59), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "direction,speed,ti|0,8,0.1|180,8,0.2; no deviation of the intensity",
        "speed,ti_std|8,0.02; no column ti",
        "speed,ti,ti_std|8,12,2; line 2",
        "speed,ti (%),ti_std|8,12,0.4; for per cent",
        "speed,ti,ti_std|8,0.12,-0.02; line 2",
        "speed,ti,ti_std|8,0.12,0.02|8,0.13,0.02; two values",
        "speed,ti,ti_std|8,0,0; no row has a ti",
        "sector,ti,ti_std|1,0.1,0.02|2,0.1,0.02; sector numbers"
      })
  void faultyTableGetsOneError(String table, String words) {
    assertThatThrownBy(() -> withTurbulence("ti.csv", table))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("ti.csv", words);
  }

  @Test
  void roseWithADeviationSaysHowToUseItAndCanServeAsBoth() {
    Path rose =
        Pair.write(
            folder,
            "rose.csv",
            "direction,speed,frequency,ti,ti_std|0,8,0.5,0.1,0.02|180,8,0.5,0.12,0.03");
    assertThat(Pair.words(pair("a|b").wind(rose).read().notices()))
        .contains("give this file as PlantReader.ambientTurbulence");
    PlantFiles both = pair("a|b").wind(rose).ambientTurbulence(rose).read();
    assertThat(station(both, 0).deviation().at(180, 8)).isEqualTo(0.03);
    assertThat(Pair.words(both.notices())).doesNotContain("give this file");
  }

  @Test
  void exchangeFileGivesEachTurbineItsOwnWindAndTurbulence() {
    PlantFiles files = pair("a|b").wind(Pair.write(folder, "site.json", EXCHANGE)).read();
    assertThat(station(files, 0).mean().at(0, 0)).isEqualTo(1);
    assertThat(station(files, 0).mean().at(0, 8)).isEqualTo(0.13);
    assertThat(station(files, 1).mean().at(0, 8)).isCloseTo(0.16, within(1e-12));
    assertThat(List.of(station(files, 0).terrainFactor(), station(files, 1).terrainFactor()))
        .containsExactly(1.05, 1.1);
    assertThat(Pair.energy(files).grossMwh(0)).isCloseTo(1.2 * 8760, within(1e-6));
    assertThat(Pair.energy(files).grossMwh(1)).isCloseTo(2.1 * 8760, within(1e-6));
    FarmFlow flow = Pair.solver(files).solve(new SiteWinds(files.plant().climate()), 180, 8);
    assertThat(flow.streamwiseIntensity(0)).isEqualTo(0.14);
    assertThat(flow.streamwiseIntensity(1)).isEqualTo(0.15);
  }

  @Test
  void otherTurbinesTakeTheNearestEntryOrTheOnlyDevice() {
    Path file = Pair.write(folder, "site.json", EXCHANGE);
    PlantFiles some = pair("c|b").wind(file).read();
    assertThat(station(some, 0).terrainFactor()).isEqualTo(1.1);
    assertThat(Pair.words(some.notices())).contains("have no entry", "for a hub at 61 m");
    PlantFiles none = pair("c|d").wind(file).streamwiseIntensity(0.07).read();
    assertThat(none.plant().climate().uniformIntensity()).hasValue(0.07);
    assertThat(station(none, 1).deviation().at(0, 8)).isEqualTo(0.02);
    assertThat(Pair.words(none.notices())).contains("the device 'mast'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "DEF version; version; no exchange file",
        "sectors\": 2; sectors\": 3; each of the 3 sectors",
        "[0, 0, 60, 0]; [0, 0, 6, 0]; sums to 46",
        "[90, 20, 14, 10]; [90, 20, -14, 10]; Ambient mean TI",
        "[[90, 20, null, 12], [90, 20, 15, 11]]; [[0.9, 0.2, 0.1, 0.1], [0.9, 0.2, 0.1, 0.1]]; per"
            + " cent",
        "1.05; 105; terrain factor is 105"
      })
  void faultyExchangeFileGetsOneError(String text, String replacement, String words) {
    assertThatThrownBy(
            () ->
                pair("a|b")
                    .wind(Pair.write(folder, "site.json", EXCHANGE.replace(text, replacement)))
                    .read())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("site.json", words);
  }

  @Test
  void writtenRulesReadBackTheSame() throws IOException {
    Farm farm =
        pair("=a 1|all")
            .wind(Pair.FAULTS.resolve("wind.csv"))
            .streamwiseIntensity(0.1)
            .read()
            .plant()
            .farm();
    List<SectorManagement.Rule> rules =
        List.of(
            new SectorManagement.Rule(0, 357.5, 1.5, 8.472, Double.POSITIVE_INFINITY, 0),
            new SectorManagement.Rule(1, 0, 360, 0, 9, 1.5e6));
    StringWriter text = new StringWriter();
    ManagementFile.write(List.of(Map.entry("given", rules)), farm, text);
    assertThat(
            ManagementFile.read(
                    Pair.write(folder, "rules.csv", text.toString()),
                    farm,
                    new ColumnChoices(List.of()),
                    notice -> {})
                .rules())
        .isEqualTo(rules);
  }
}
