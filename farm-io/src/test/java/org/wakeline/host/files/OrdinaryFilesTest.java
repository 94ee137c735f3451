package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.text.Csv;

/**
 * Files as tools export them: what has one meaning is read, and what is not needed stops nothing.
 */
class OrdinaryFilesTest {
  /** Both turbines in the sample wind, which has 8 and 10 m/s from north. */
  private static final double BY_HAND = 1.7 * Pair.MWH_PER_MW;

  @TempDir Path folder;

  private PlantReader reader() {
    return Pair.reader()
        .turbine(Pair.FAULTS.resolve("turbine.yaml"))
        .wind(Pair.FAULTS.resolve("wind.csv"));
  }

  private PlantReader inLayout(String layout) {
    return reader().layout(Pair.write(folder, "layout.csv", layout));
  }

  private PlantReader withRules(String rules) {
    return reader().sectorManagement(Pair.write(folder, "rules.csv", rules));
  }

  private static void assertRead(PlantFiles files, double mwh, String notice) {
    assertThat(Pair.energy(files).netMwh()).isCloseTo(mwh, within(0.01));
    assertThat(Pair.words(files.notices())).contains(notice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "density; N/A; N/A; hold no value",
        "air density (kg/m3); -9999; -9999; hold no value",
        "shear; ''; ''; hold no value",
        "height; ''; ''; hold no value",
        "time; ''; ''; hold no value",
        "ws; NaN; NaN; hold no value",
        "shear; 0.1; 0.2; shear varies"
      })
  void windNeedsNoColumnThatSaysNothing(
      String heading, String first, String second, String notice) {
    Path wind =
        Pair.write(
            folder,
            "wind.csv",
            "speed,direction,%s|8,0,%s|10,0,%s".formatted(heading, first, second));
    assertRead(Pair.inWind(wind), BY_HAND, notice);
  }

  @Test
  void otherFilesNeedNoneEither() {
    assertRead(
        inLayout("id,x,y,elevation,type,model|A,0,0,tbd,a,b|B,600,0,12,a,b").read(),
        BY_HAND,
        "That column is left out");
    assertRead(
        Pair.system(
            Pair.changed(
                folder,
                "ti-without-dims.yaml",
                "time: [0, 1]",
                "time: [0, 1]|      density: [.nan, .nan]")),
        BY_HAND,
        "has no value");
    assertRead(
        reader().ambientTurbulence(Pair.write(folder, "ti.csv", "speed,ti,ti_std|8,0.1,")).read(),
        BY_HAND,
        "taken as 0");
    assertRead(
        Pair.inWind(
            Pair.write(
                folder,
                "wind.csv",
                "time (local),time (UTC),speed,direction|2024-01-01 01:00,2024-01-01"
                    + " 00:00,8,0|2024-01-01 02:00,2024-01-01 01:00,10,0")),
        BY_HAND,
        "'time (local)'");
  }

  @ParameterizedTest
  @CsvSource({
    "turbines:, turbine:",
    "layouts:, Layout:",
    "polygons:, polygon:",
    "wind_farm:, wind_farms:",
    "coordinates:, coordinate:"
  })
  void keyWithOneMeaningIsRead(String key, String written) {
    assertRead(
        Pair.system(Pair.changed(folder, "ti-without-dims.yaml", key, written)),
        BY_HAND,
        "which is read as " + key.replace(":", ""));
  }

  @ParameterizedTest
  @CsvSource({"'0, 100, 500, 1200, 2200, 3000, 3000', kW", "'0, 0.1, 0.5, 1.2, 2.2, 3, 3', MW"})
  void powerIsReadInTheOneUnitThatFitsTheRotor(String values, String unit) {
    Path turbine =
        Pair.changed(
            folder,
            "turbine.yaml",
            "0, 100000, 500000, 1200000, 2200000, 3000000, 3000000",
            values);
    assertRead(
        Pair.reader().turbine(turbine).wind(Pair.FAULTS.resolve("wind.csv")).read(),
        BY_HAND,
        "is read as " + unit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TurbID", "WTG No.", "Turbine number", "asset_id", "Nr"})
  void idsAreFoundUnderTheirUsualHeadings(String heading) {
    assertThat(inLayout(heading + ",x,y|3,0,0|1,600,0").read().plant().farm().turbines())
        .extracting(Turbine::id)
        .containsExactly("3", "1");
  }

  @Test
  void madeUpIdsMatchNoOtherFileInSilence() {
    PlantReader reader =
        withRules("turbine,direction_from,direction_to|1,100,200")
            .layout(Pair.write(folder, "layout.csv", "Anlage,x,y|2,0,0|1,600,0"));
    assertThat(Pair.words(reader.read().notices())).contains("rules.csv names turbines", "id=NAME");
    assertThat(Pair.words(reader.column("id", "Anlage").read().notices()))
        .doesNotContain("names turbines");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "-A", "@home", "'=x", "'plain"})
  void textThatIsGuardedAgainstSpreadsheetsReadsBack(String id) throws IOException {
    StringWriter text = new StringWriter();
    new Csv(text, "id,x,y").row(id, 0, 0);
    assertThat(inLayout(text.toString()).read().plant().farm().turbine(0).id()).isEqualTo(id);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A,200,300,,n/a; max_power",
        "A,#N/A,#N/A,,; direction_from",
        "A,200,300,NaN,; speed_from"
      })
  void onlyAnEmptyCellMeansAStopOrNoLimit(String row, String column) {
    assertThatThrownBy(
            withRules("turbine,direction_from,direction_to,speed_from,max_power_kW|" + row)::read)
        .hasMessageContainingAll("line 2", column + " must be a number");
  }

  @Test
  void rulesMayHaveColumnsOfTextButNoOtherLimit() {
    String rules = "turbine,direction_from,direction_to,comment,Remarks,%s|a,350,10,noise,night,%s";
    assertRead(withRules(rules.formatted("Owner", "us")).read(), BY_HAND / 2, "'Remarks', 'Owner'");
    assertThatThrownBy(withRules(rules.formatted("season", "winter"))::read)
        .hasMessageContaining("'season' is not known");
    PlantReader numbered = withRules(rules.formatted("row", "1"));
    assertThatThrownBy(numbered::read).hasMessageContaining("ignore=row");
    assertRead(numbered.column("ignore", "row").read(), BY_HAND / 2, "'Remarks'");
  }

  /** The clocks go back, so that 02:00 comes twice. */
  @ParameterizedTest
  @CsvSource({"CEST, CET", "EDT, EST", "BST, GMT", "(UTC+2), (UTC+1)"})
  void zonesMayBeNamed(String summer, String winter) {
    String wind =
        "time,speed,direction|2023-10-29 01:00 %1$s,8,0|2023-10-29 02:00 %1$s,10,0|2023-10-29 02:00 %2$s,8,0|2023-10-29 03:00 %2$s,10,0"
            .formatted(summer, winter);
    PlantFiles files = Pair.inWind(Pair.write(folder, "wind.csv", wind));
    assertThat(Pair.energy(files).netMwh()).isCloseTo(BY_HAND, within(0.01));
    assertThat(Pair.words(files.notices())).doesNotContain("share", "repeat", "gap");
  }

  @Test
  void onlyAJobThatMovesTurbinesNeedsToKnowWhichAreFixed() {
    String layout = "id,x,y,fixed|A,0,0,yes|B,600,0,tbd";
    assertRead(inLayout(layout).boundaryNotNeeded().read(), BY_HAND, "not needed here");
    assertThatThrownBy(inLayout(layout)::read).hasMessageContaining("fixed is 'tbd'");
  }

  @Test
  void pressureAtSeaLevelSaysWhatItLacks() {
    PlantReader reader =
        reader()
            .wind(Pair.write(folder, "wind.csv", "speed,direction,t,pressure_msl|8,0,15,1013"))
            .column("temperature", "t")
            .column("pressure", "pressure_msl");

    assertThat(Pair.words(reader.read().notices())).contains("pressure at sea level");
  }
}
