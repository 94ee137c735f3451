package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.TextFile;

/** The samples were written by netCDF4-python and openpyxl. */
class ContainersTest {

  @TempDir Path folder;

  private Path gzip(String name, byte[] content, int copies) throws IOException {
    Path file = folder.resolve(name + ".gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < copies; i++) {
        out.write(content);
      }
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "classic.nc",
        "components.nc",
        "resource-bare.yaml",
        "point.wrg",
        "two-heights.srw"
      })
  void gzipChangesNothing(String name) throws IOException {
    Path plain = Pair.FAULTS.resolve(name);
    assertThat(Pair.energy(Pair.inWind(gzip(name, Files.readAllBytes(plain), 1))).netMwh())
        .isEqualTo(Pair.energy(Pair.inWind(plain)).netMwh());
  }

  @Test
  void limitsHoldForTheUnpackedSize() throws IOException {
    byte[] megabyte = "8,0\n".repeat(1 << 18).getBytes(StandardCharsets.UTF_8);
    Path packed = gzip("wind.csv", megabyte, 2);
    assertThatThrownBy(() -> TextFile.of(packed, 1 << 20)).hasMessageContaining("limit of 1 MB");
    Path book = folder.resolve("wind.xlsx");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(book))) {
      for (String part : List.of("xl/workbook.xml", "xl/sharedStrings.xml")) {
        out.putNextEntry(new ZipEntry(part));
        out.write(megabyte);
      }
    }
    assertThatThrownBy(() -> TextFile.of(book, 1 << 20)).hasMessageContaining("limit of 1 MB");
  }

  /**
   * Each holds packed components at 10 and 100 m on a grid of 2 by 2 points, with time as the
   * dimension that grows, and one gap.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"reanalysis-1.nc", "reanalysis-2.nc", "reanalysis-4.nc", "reanalysis-5.nc"})
  void reanalysisIsReadAtTheNearestPointInEveryVersionOfNetCdf(String name) {
    PlantReader reader =
        Pair.reader().turbine(Pair.FAULTS.resolve("turbine.yaml")).wind(Pair.FAULTS.resolve(name));
    assertThatThrownBy(reader::read).hasMessageContaining("PlantReader.crs");
    PlantFiles files = reader.layout(Pair.FAULTS.resolve("layout-degrees.csv")).read();
    assertThat(Pair.energy(files).netMwh()).isCloseTo(29_784, within(1e-6));
    assertThat(Pair.words(files.notices()))
        .contains("latitude 50 and longitude 10", "1 of 3 steps");
  }

  @Test
  void atlasIsReadAtTheHubsHeightWithItsDensity() {
    WindClimate climate = Pair.inWind(Pair.FAULTS.resolve("atlas-series.nc")).plant().climate();
    assertThat(
            new double[] {
              climate.speed(0), climate.speed(1), climate.densityRatio(1) / climate.densityRatio(0)
            })
        .containsExactly(new double[] {8, 10, 1.25}, within(1e-6));
  }

  @Test
  void workbookKeepsDatesPercentagesAndRowNumbers() {
    PlantFiles files =
        new PlantReader()
            .layout(Pair.FAULTS.resolve("layout.csv"))
            .turbine(Pair.FAULTS.resolve("turbine.yaml"))
            .wind(Pair.FAULTS.resolve("mast.xlsx"))
            .read();
    Wind wind = files.plant().climate().wind(1);
    assertThat(new double[] {wind.speed(), wind.streamwiseIntensity()})
        .containsExactly(new double[] {10.125, 0.085}, within(1e-12));
    assertThat(Pair.words(files.notices())).doesNotContain("count equally");
    assertThatThrownBy(
            Pair.reader()
                    .turbine(Pair.FAULTS.resolve("turbine.yaml"))
                    .wind(Pair.FAULTS.resolve("mast.xlsx"))
                    .column("direction", "Remark")
                ::read)
        .hasMessageContaining("mast.xlsx, row 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "classic.nc",
        "reanalysis-1.nc",
        "reanalysis-5.nc",
        "reanalysis-4.nc",
        "mast.xlsx",
        "wind.csv.gz"
      })
  void damagedBytesAreReadOrRefused(String name) throws IOException {
    byte[] clean = Files.readAllBytes(Pair.FAULTS.resolve(name));
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int i = 0; i < 150; i++) {
      byte[] bytes =
          Arrays.copyOf(clean, i % 10 == 0 ? random.nextInt(clean.length) + 1 : clean.length);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      Path file = Files.write(folder.resolve(i + name), bytes);
      try {
        Pair.reader()
            .layout(Pair.FAULTS.resolve("layout-degrees.csv"))
            .turbine(Pair.FAULTS.resolve("turbine.yaml"))
            .wind(file)
            .read();
      } catch (BadInputException e) {
        assertThat(e.getMessage()).contains(name);
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(10);
  }
}
