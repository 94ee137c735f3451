package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.YamlReader;
import org.wakeline.host.windio.WindIoAnalysis;

class YawFileTest {
  private static final String SERIES =
      "time,direction,speed|2024-01-01 00:00,270,8|2024-01-01 01:00,270,8|2024-01-01 02:00,90,9";

  @TempDir Path folder;

  private PlantFiles read(String yaw) {
    return read(SERIES, yaw);
  }

  private PlantFiles read(String wind, String yaw) {
    return Pair.reader()
        .layout(Pair.write(folder, "layout.csv", "id,x,y|1,0,0|B 2,600,0"))
        .turbine(Pair.FAULTS.resolve("turbine.yaml"))
        .wind(Pair.write(folder, "wind.csv", wind))
        .yawTable(Pair.write(folder, "yaw.csv", yaw))
        .read();
  }

  private static List<Double> anglesOf(PlantFiles files, int turbine) {
    return IntStream.range(0, 3)
        .mapToObj(step -> Pair.solver(files).solve(files.plant().climate(), step).yaw(turbine))
        .toList();
  }

  @Test
  void rowsHoldByWindAndTheRestIsCounted() {
    PlantFiles files = read("speed;direction;1;Yaw B 2 (deg)|8;-90;12,5;|8;280;0;-3");
    assertThat(anglesOf(files, 0)).containsExactly(12.5, 12.5, 0.0);
    assertThat(Pair.words(files.notices())).contains("without yaw for 33 % of the time");
    assertThat(Pair.words(files.lostInWindIo(files.plant().farm()))).contains("no key for yaw");
  }

  @Test
  void rowsHoldByTheTimeOfAStep() {
    PlantFiles files = read("time,yaw_B 2|2024-01-01T02:00Z,-20|2024-01-01T00:00Z,5");
    assertThat(anglesOf(files, 1)).containsExactly(5.0, 0.0, -20.0);
    assertThat(Pair.words(files.notices())).contains("1 of the wind's 3 steps have no row");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time (UTC+02:00)",
        "Timestamp [GMT+2]",
        "time CEST",
        "Time (Europe/Berlin)",
        "time (CET/CEST)"
      })
  void zoneInAHeadingCounts(String heading) {
    String wind =
        heading
            + ",direction,speed|2023-07-01 00:00,270,8|2023-07-01 01:00,270,8|2023-07-01"
            + " 02:00,270,8";
    PlantFiles files =
        read(wind, "time,yaw_1|2023-06-30 22:00Z,0|2023-07-01 01:00+02:00,30|2023-07-01 00:00Z,0");
    assertThat(anglesOf(files, 0)).containsExactly(0.0, 30.0, 0.0);
    assertThat(Pair.words(files.notices())).doesNotContain("zone");
    assertThat(Pair.words(read(wind, "date,time,yaw_1|2023-07-01,00:00,5").notices()))
        .contains("this table's do not, and are taken as UTC");
  }

  @Test
  void speedsBetweenRowsHaveTheNearerButAGapInDirectionHasNone() {
    String wind = "direction,speed|270,7.2|265,9|280,8";
    PlantFiles files =
        read(wind, "direction,speed,1|265,4,5|265,10,6|270,4,20|270,5,20|270,8,21|290,8,9");
    assertThat(anglesOf(files, 0)).containsExactly(21.0, 6.0, 0.0);
  }

  @Test
  void tableOfFlorisIsRead() {
    String table =
        ",wind_direction,wind_speed,turbulence_intensity,yaw_angles_opt,farm_power_opt|0,270.0,8.0,0.06,\"[20.|"
            + "  -7.5]\",2100000.1";
    assertThat(anglesOf(read(table), 1)).containsExactly(-7.5, -7.5, 0.0);
  }

  @Test
  void eachCaseTakesTheRowOfTheNearestIntensity() {
    PlantFiles files =
        new PlantReader()
            .system(Pair.changed(folder, "ti-without-dims.yaml", "[0.08, 0.07]", "[0.07, 0.12]"))
            .yawTable(Pair.write(folder, "yaw.csv", "turbulence_intensity,1|0.06,20|0.14,5"))
            .read();
    assertThat(
            IntStream.range(0, 2)
                .mapToObj(step -> Pair.solver(files).solve(files.plant().climate(), step).yaw(0)))
        .containsExactly(20.0, 5.0);
  }

  @Test
  void idsMatchInAnyCaseAndTextIsSkipped() {
    PlantFiles files = read("direction,b 2,Remarks|270,20,west|90,n/a,");
    assertThat(anglesOf(files, 1)).containsExactly(20.0, 20.0, 0.0);
    assertThat(Pair.words(files.notices()))
        .contains("not used: 'Remarks'", "line 3: b 2 has a word");
  }

  @Test
  void writtenTableReadsBack() throws IOException {
    StringWriter text = new StringWriter();
    YawFile.write(
        new YawTable(
            new double[] {90, 270},
            new double[] {8, 9},
            2,
            (direction, speed) -> new double[] {direction - 0.3, speed * 7.1}),
        read("yaw_1|0").plant().farm(),
        text);
    assertThat(anglesOf(read(text.toString()), 0)).containsExactly(0.7, 0.7, -0.3);
    assertThat(anglesOf(read(text.toString()), 1)).containsExactly(0.0, 0.0, 7.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "direction,yaw_C|270,5; no turbine 'C'",
        "direction,speed|270,8; names no turbine",
        "direction,yaw_angles_opt|270,[1 2 3]; a list of 2 numbers",
        "direction,1,yaw_1|270,5,5; two columns",
        "direction,yaw_1|270,265; line 2",
        "direction,yaw_1|0,5|360,6; same direction and speed",
        "time,direction,yaw_1|2024-01-01 00:00,270,5; either by time",
        "time,yaw_1|2023-01-01 00:00,5; no row has the time",
        "time,yaw_1|1,5; times of the same kind"
      })
  void faultyTableGetsOneError(String table, String words) {
    assertThatThrownBy(() -> read(table))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("yaw.csv", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "deflection_model: {name: Jimenez, beta: 0.15}; jimenez{beta=0.15} none; ''",
        "deflection_model: {name: Jimenez, beta: 0}; jimenez{} none; unused: beta",
        "deflection_model: {name: Jimenez, beta: [a]}; jimenez{} none; unused: beta",
        "deflection_model: {name: Batankhah2016}, blockage_model: {name: Rathmann};"
            + " bastankhah-2016{} rathmann; ''",
        "deflection_model: {name: None}, blockage_model: {name: SelfSimilarityDeficit, ss_alpha:"
            + " 1}; none{} self-similar; ss_alpha",
        "blockage_model: {name: RankineHalfBody}; side-flow{} none; It is left out"
      })
  void windIoChoosesTheModels(String analysis, String expected, String words) {
    Node node =
        YamlReader.plain("YAML").read(Pair.write(folder, "analysis.yaml", "{" + analysis + "}"));
    List<Notice> notices = new ArrayList<>();
    ModelChoice choice = WindIoAnalysis.read(node, Map.of(), notices::add);
    assertThat(
            choice.id(Role.DEFLECTION)
                + choice.parameters(Role.DEFLECTION)
                + " "
                + choice.id(Role.BLOCKAGE))
        .isEqualTo(expected);
    assertThat(Pair.words(notices)).contains(words);
  }

  @Test
  void savedModelsKeepYawAndBlockage() throws IOException {
    ModelChoice choice =
        ModelSet.of(
                Models.discover(),
                ModelChoice.defaults()
                    .with(Role.DEFLECTION, "jimenez")
                    .with(Role.BLOCKAGE, "rathmann")
                    .withSetting("yaw.power-exponent", "3")
                    .withSetting("rathmann.ground", "none"))
            .choice();
    StringWriter text = new StringWriter();
    ModelFile.write(choice, text);
    assertThat(ModelFile.read(Pair.write(folder, "models.yaml", text.toString())))
        .isEqualTo(choice);
    assertThat(choice.yawLaw().powerExponent()).isEqualTo(3);
  }

  @Test
  void anglesWithTheirSignAreNotSkippedAsText() {
    assertThatThrownBy(() -> read("direction,b 2,first yaw|270,0,20°"))
        .hasMessageContaining("no turbine 'first yaw'");
  }
}
