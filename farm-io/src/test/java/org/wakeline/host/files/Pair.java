package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;

/**
 * Two turbines, 600 m apart from west to east, which give 0.1, 1.2, 2.2 and 3 MW at 4, 8, 10 and 12
 * m/s. Wind from north or south makes no wake, so its energy follows by hand.
 */
final class Pair {
  static final Path FAULTS = Path.of("src/test/resources/faults");

  /** The energy of both turbines in a year at a mean power of 1 MW each. */
  static final double MWH_PER_MW = 2 * 8760;

  private static final Models MODELS = Models.discover();

  private Pair() {}

  static PlantReader reader() {
    return new PlantReader().layout(FAULTS.resolve("layout.csv")).streamwiseIntensity(0.08);
  }

  static PlantFiles inWind(Path wind) {
    return reader().turbine(FAULTS.resolve("turbine.yaml")).wind(wind).read();
  }

  static PlantFiles system(Path file) {
    return new PlantReader().system(file).read();
  }

  static AnnualEnergy energy(PlantFiles files) {
    return AnnualEnergy.of(solver(files), files.plant().climate(), Workers.of(1));
  }

  static FarmSolver solver(PlantFiles files) {
    return new FarmSolver(files.plant().farm(), ModelSet.of(MODELS, files.models(notice -> {})));
  }

  static String words(List<Notice> notices) {
    return notices.stream().map(Notice::message).collect(Collectors.joining("\n"));
  }

  /** Writes a file, with a bar for each line end. */
  static Path write(Path folder, String name, String lines) {
    try {
      return Files.writeString(folder.resolve(name), lines.replace('|', '\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a copy of a sample with some text replaced. */
  static Path changed(Path folder, String sample, String text, String replacement) {
    try {
      String original = Files.readString(FAULTS.resolve(sample));
      assertThat(original).contains(text);
      return write(
          folder,
          sample,
          original
              .replace(text, replacement)
              .replace("!include ", "!include " + FAULTS.toAbsolutePath() + "/"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static PlantFiles writtenAndRead(PlantFiles files, Path folder) throws IOException {
    Path file = folder.resolve("written.yaml");
    try (Writer out = Files.newBufferedWriter(file)) {
      files.writeWindIo(files.plant().farm(), out);
    }
    return system(file);
  }
}
