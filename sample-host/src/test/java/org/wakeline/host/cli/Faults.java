package org.wakeline.host.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The small systems that each hold one trap. */
final class Faults {
  static final Path FOLDER = Path.of("../farm-io/src/test/resources/faults").toAbsolutePath();
  static final Path COARSE = FOLDER.resolve("rose-coarse.yaml");

  private Faults() {}

  /** Writes a copy of a sample into a folder, with some text replaced. */
  static Path changed(Path folder, String sample, String text, String replacement) {
    try {
      return Run.write(
          folder,
          sample,
          Files.readString(FOLDER.resolve(sample))
              .replace(text, replacement)
              .replace("!include ", "!include " + FOLDER + "/"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
