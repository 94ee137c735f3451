package org.wakeline.host.observations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.records.Binning;
import org.wakeline.host.records.ObservedFarm;
import org.wakeline.host.records.RecordCounts;
import org.wakeline.host.validation.FarmObservation;

/**
 * In each table A1 makes 2,192 kW at 8 m/s and A2 910 kW at 6 m/s, as their curve has it, for an
 * hour.
 */
class RecordFileTest {
  private static final Plant PLANT =
      new PlantReader().system(Path.of("../examples/windio/farm.yaml")).read().plant();
  private static final String LONG = "time,turbine,power,speed,direction";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        LONG + "| @,A1,2192000,8,265~@,A2,910000,6,265",
        LONG + "| @,A1,2192,8,265~@:04,A2,910,6,",
        "WTG;Timestamp;Active Power (MW);Wind Speed Avg;WD | A2;@;0,91;6,0;265~A1;@;2,192;8,0;265",
        "time,A1_power (kW),A1_speed,A1_direction,A2 Power [MW],A2 ws,status |"
            + " @,2192,8,265,0.91,6,ok",
        "Date,Time,pow_A1_kW,ws_A1,power A2 (kW),A2.WindSpeed (km/h),direction |"
            + " 2024-01-31,#,2192,8,910,21.6,265",
        "dtTimeStamp,TurbineName,ActivePowerMean,ActivePowerSD,WindSpeedMean,YawAngleMean |"
            + " @,A1,2192,9,8,625~@,A2,910,9,6,-95",
        "Date_time;Wind_turbine_name;P_avg;P_max;Ws_avg;Ya_avg;Va_avg |"
            + " @;A1;2192;2500;8;270;-5~@;A2;910;990;6;260;5",
        "time,active_power_A1_avg,wind_speed_A1_avg,nacelle_position_A1_avg,wind_vane_A1_avg,pow_A2,ws_A2"
            + " | @,2192,8,270,355,910,6"
      })
  void readsLongAndWideTables(String header, String rows) throws IOException {
    ObservedFarm observed = observe(read(header, rows));
    assertThat(observed.keptSteps()).isEqualTo(6);
    assertThat(observed.farmCase().inflow().speed()).isEqualTo(8);
    FarmObservation second = observed.farmCase().observations().get(1);
    assertThat(second.bin().centre()).isEqualTo(265);
    assertThat(second.turbines()).containsExactly(1);
    assertThat(second.value()).isCloseTo(910.0 / 2192, within(1e-6));
  }

  @Test
  void readsAFolderOrAZipWithAFileForEachTurbineAndMonth() throws IOException {
    String header =
        "# Date and time,Wind speed (m/s),\"Wind speed, Standard deviation (m/s)\",Nacelle position"
            + " (°),Power (kW),\"Power, Maximum (kW)\"";
    Map<String, String> files =
        Map.of(
            "Data_A1_2024-02.csv",
            text(header, "@,8,0.8,265,2192,2300").replace("01-31", "02-01"),
            "Data_A1_2024-01.csv",
            text(header, "@,8,0.8,265,2192,2300"),
            "second.csv",
            "# Turbine: A2\n" + text(header, "@,6,1.2,265,910,990"),
            "Status_A1.csv",
            "Timestamp,Message\n2024-01-31 13:00,Stop\n");
    Path export = Files.createDirectory(folder.resolve("export"));
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("export.zip")))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Files.writeString(export.resolve(file.getKey()), file.getValue());
        zip.putNextEntry(new ZipEntry("data/" + file.getKey()));
        zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }

    for (Path path : List.of(export, folder.resolve("export.zip"))) {
      RecordFile read = RecordFile.read(path, PLANT.farm());
      ObservedFarm observed = observe(read);

      assertThat(observed.steps()).isEqualTo(12);
      assertThat(read.timeOf(6)).isEqualTo("2024-02-01T13:00");
      assertThat(observed.turbulenceCases().get(0).observations().get(0).value())
          .isCloseTo(0.15, within(1e-6));
      assertThat(read.notices())
          .extracting(Notice::message)
          .anyMatch(message -> message.contains("not read as records: 'Status_A1.csv'"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Zeit,Anlage,Leistung (kW),v,Gondel,Fahne | @,A1,2192,8,270,-5~@,A2,910,6,270,-5 |"
            + " turbine=Anlage",
        "Zeit,A1 Leistung (kW),A1 v,A1 Gondel,A1 Fahne,A2 Leistung (kW),A2 v |"
            + " @,2192,8,270,-5,910,6 | ignore=x"
      })
  void userNamesAnyColumn(String header, String rows, String more) throws IOException {
    List<Map.Entry<String, String>> columns =
        Stream.of("time=Zeit", "power=Leistung", "speed=v", "direction=Gondel", "vane=Fahne", more)
            .map(pair -> Map.entry(pair.split("=")[0], pair.split("=")[1]))
            .toList();

    FarmObservation second =
        observe(RecordFile.read(List.of(write(header, rows)), PLANT.farm(), columns, Set.of()))
            .farmCase()
            .observations()
            .get(1);

    assertThat(second.bin().centre()).isEqualTo(265);
    assertThat(second.value()).isCloseTo(910.0 / 2192, within(1e-6));
  }

  /** B1 stands beside A1 in free wind. A shortfall of a tenth would pass for scatter. */
  @ParameterizedTest
  @CsvSource({
    "status, normal, Curtailed (noise), 2192, , 6",
    "status, 7, 3, 1970, , 6",
    "status, 7, 3, 2192, , 0",
    "status, 7, 3, 2192, 7, 6",
    "Curtailment flag, false, true, 2192, , 6",
    "Lost Production to Curtailment (kWh), 0.0, 12.5, 2192, , 6",
    "ShutdownDuration, 0, 0, 2192, , 0"
  })
  void marksSetRecordsAside(
      String heading, String free, String other, double power, String running, long curtailed)
      throws IOException {
    Path file =
        write(
            LONG + "," + heading,
            "@,A1,2192,8,265,%1$s~@,C1,2192,8,265,%1$s~@,B1,%2$s,8,265,%3$s"
                .formatted(free, power, other));

    RecordFile read =
        RecordFile.read(
            List.of(file), PLANT.farm(), List.of(), running == null ? Set.of() : Set.of(running));

    assertThat(observe(read).records())
        .isEqualTo(new RecordCounts(18, curtailed, 0, 18 - curtailed));
  }

  @Test
  void shutdownIsAStop() throws IOException {
    RecordFile read =
        read(LONG + ",ShutdownDuration", "@,A1,2192,8,265,0~@,C1,2192,8,265,0~@,B1,2192,8,265,35");

    assertThat(observe(read).records()).isEqualTo(new RecordCounts(12, 0, 0, 12));
  }

  @Test
  void saysWhichUnitItTook() throws IOException {
    assertThat(read(LONG, "@,A1,2192,8,265").notices())
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("read as kW");
    assertThat(read(LONG.replace("power", "power_kW"), "@,A1,2192,8,265").notices()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        LONG + "| @,A1,2192,8,265~@,Z9,910,6,265 | line 3: the farm has no turbine 'Z9'",
        LONG + "| @,A1,365,8,265 | 6010 times",
        "time,turbine,power,speed | @,A1,2192,8 | no column direction",
        "time,T1_power,T1_speed,direction | @,2192,8,265 | such as 'A1_power'",
        "when,turbine,power,speed,wd | @,A1,2192,8,265 | PlantReader.column time=NAME",
        "time,TurbID,Patv,Wspd,Wdir,Ndir | @,A1,2192,8,-3,265 | PlantReader.column vane=Wdir",
        "time,A1_power,A1_speed | @,2192,8 | has no direction",
        "time,A1_power,direction | @,2192,265 | Add 'A1_speed'",
        "time,A1_power,pow_A1,A1_speed,direction | @,1,1,8,265 | same turbine's power",
        "time,A1_power (hp),A1_speed,direction | @,1,8,265 | line 1: the unit of 'A1_power (hp)'"
      })
  void namesTheCause(String header, String rows, String words) {
    assertThatThrownBy(() -> read(header, rows))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("records.csv", words);
  }

  @Test
  void refusesRecordsThatShareNoTimes() throws IOException {
    Path file =
        Files.write(
            folder.resolve("records.csv"),
            Stream.concat(
                    Stream.of(LONG),
                    IntStream.range(0, 20)
                        .mapToObj(i -> i + "," + PLANT.farm().turbine(i).id() + ",2192,8,265"))
                .toList());
    assertThatThrownBy(() -> RecordFile.read(file, PLANT.farm()))
        .hasMessageContaining("few are simultaneous");
  }

  private static ObservedFarm observe(RecordFile read) {
    return ObservedFarm.of(
        "c", "", read.records(), PLANT.climate(), Binning.defaults().withDirectionOffset(0));
  }

  private RecordFile read(String header, String rows) throws IOException {
    return RecordFile.read(write(header, rows), PLANT.farm());
  }

  private Path write(String header, String rows) throws IOException {
    return Files.writeString(folder.resolve("records.csv"), text(header, rows));
  }

  /** Repeats some rows for six steps, with the date and time for @ and the time alone for #. */
  private static String text(String header, String rows) {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int step = 0; step < 6; step++) {
      text.append(
              rows.replace("~", "\n").replace("@", "2024-01-31 #").replace("#", "13:" + step + "0"))
          .append('\n');
    }
    return text.toString();
  }
}
