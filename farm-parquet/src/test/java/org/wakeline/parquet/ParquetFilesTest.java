package org.wakeline.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.BadInputException;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;

/** PyArrow wrote each file from one table of three rows, most of them in two row groups. */
class ParquetFilesTest {
  private static final Path FILES = Path.of("src/test/resources");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"snappy", "gzip", "zstd", "lz4", "int96"})
  void spellsEveryValue(String name) throws IOException {
    try (InputStream csv =
        new ParquetFiles().asCsv(Files.newByteChannel(FILES.resolve(name + ".parquet")))) {
      assertThat(new String(csv.readAllBytes(), StandardCharsets.UTF_8).lines())
          .containsExactly(
              "\"time\",\"speed\",\"direction\",\"name\",\"share\"",
              "2024-01-31T13:00,8.1,270.5,\"a,\"\"b\"\"\",\"0.25\"",
              "2024-01-31T13:10,,180,\"Ø\",\"-1.50\"",
              "2024-01-31T13:20,9,90,,");
    }
  }

  @Test
  void servesAsAWindSeries() {
    WindClimate wind = wind(FILES.resolve("snappy.parquet"));

    assertThat(wind.size()).isEqualTo(2);
    assertThat(wind.wind(0)).isEqualTo(new Wind(270.5, 8.1, 0.08));
  }

  @Test
  void namesWhatItCannotRead() throws IOException {
    byte[] whole = Files.readAllBytes(FILES.resolve("snappy.parquet"));
    Path cut = Files.write(folder.resolve("cut.parquet"), Arrays.copyOf(whole, whole.length / 2));

    assertThatThrownBy(() -> wind(cut))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("cut.parquet", "damaged");
    assertThatThrownBy(() -> wind(FILES.resolve("brotli.parquet")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("packed with BROTLI");
  }

  private static WindClimate wind(Path file) {
    return new PlantReader()
        .system(Path.of("../examples/windio/farm.yaml"))
        .wind(file)
        .column("ignore", "share")
        .streamwiseIntensity(0.08)
        .shear(0)
        .read()
        .plant()
        .climate();
  }
}
