package org.wakeline.host.observations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
            + " 2024-01-31,#,2192,8,910,21.6,265"
      })
  void readsLongAndWideTables(String header, String rows) throws IOException {
    ObservedFarm observed =
        ObservedFarm.of(
            "c",
            "",
            read(header, rows).records(),
            PLANT.climate(),
            Binning.defaults().withDirectionOffset(0));
    assertThat(observed.keptSteps()).isEqualTo(6);
    assertThat(observed.farmCase().inflow().speed()).isEqualTo(8);
    FarmObservation second = observed.farmCase().observations().get(1);
    assertThat(second.bin().centre()).isEqualTo(265);
    assertThat(second.turbines()).containsExactly(1);
    assertThat(second.value()).isCloseTo(910.0 / 2192, within(1e-6));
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

  /** Repeats some rows for six steps, with the date and time for @ and the time alone for #. */
  private RecordFile read(String header, String rows) throws IOException {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int step = 0; step < 6; step++) {
      text.append(
              rows.replace("~", "\n").replace("@", "2024-01-31 #").replace("#", "13:" + step + "0"))
          .append('\n');
    }
    return RecordFile.read(Files.writeString(folder.resolve("records.csv"), text), PLANT.farm());
  }
}
