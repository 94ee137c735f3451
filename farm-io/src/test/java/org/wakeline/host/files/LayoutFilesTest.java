package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.Turbine;

class LayoutFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "x;y|1.430;270|2.030;270# group thousands",
        "x,y,operating|0,0,1|600,0,0# 'operating'",
        "x,y,availability|0,0,0.9|600,0,0.9# cannot apply",
        "x,y,rotor_diameter|0,0,110|600,0,130# line 3",
        "x,y,rated_kw|0,0,3000|600,0,2000# column type",
        "x,y,height|0,0,80|600,0,80# hub_height",
        "x,y,fixed|0,0,1|600,0,perhaps# line 3"
      })
  void whatWouldChangeTheResultIsRefused(String table, String words) {
    assertThatThrownBy(() -> read(table))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("layout.csv", words);
  }

  @Test
  void harmlessColumnsAndARowOfDashesAreTaken() {
    PlantFiles files =
        read("id,x,y,status,elevation,diameter|-,-,-,-,-,-|A,0,0,built,4,110|B,600,0,built,9,110");
    assertThat(files.plant().farm().x()).containsExactly(0, 600);
    assertThat(Pair.words(files.notices())).contains("'status'", "different elevations");
  }

  @Test
  void farmsAndPinsAreReadAndWritten() throws IOException {
    PlantFiles files = read("id,x,y,farm,fixed|A,0,0,West,yes|B,5000,0,East,|C,600,0,WEST,0");
    assertThat(files.plant().site().boundaries()).hasSize(2);
    assertThat(Pair.writtenAndRead(files, folder).plant().farm().turbines())
        .extracting(Turbine::id, Turbine::farm, Turbine::fixed)
        .containsExactly(
            tuple("A", "West", true), tuple("C", "West", false), tuple("B", "East", false));
  }

  private PlantFiles read(String table) {
    return Pair.reader()
        .layout(Pair.write(folder, "layout.csv", table))
        .turbine(Pair.FAULTS.resolve("turbine.yaml"))
        .wind(Pair.FAULTS.resolve("wind.csv"))
        .read();
  }
}
