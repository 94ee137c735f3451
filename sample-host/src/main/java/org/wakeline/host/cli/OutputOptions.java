package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.solver.Workers;
import picocli.CommandLine.Option;

/** The output folder and the threads. */
final class OutputOptions {

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write CSV, JSON and pictures into this folder.")
  private @Nullable Path folder;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; by default one for each core.")
  private @Nullable Integer threads;

  boolean hasFolder() {
    return folder != null;
  }

  /** Takes a folder in place of none. */
  void defaultTo(Path other) {
    folder = folder == null ? other : folder;
  }

  /** Opens the folder, if one was given, and makes sure that these files can be written there. */
  Optional<OutputFolder> open(Set<Path> inputs, Console console, List<String> files) {
    // A command that runs on one thread refuses a bad count too.
    workers();
    if (folder == null) {
      return Optional.empty();
    }
    OutputFolder out = new OutputFolder(folder, console.command(), inputs, console::notice);
    out.reserve(Stream.concat(files.stream(), console.records().stream()).toArray(String[]::new));
    return Optional.of(out);
  }

  /** Runs a study on the threads, and shows its progress if it takes long. */
  <T> T withProgress(String task, Console console, Function<Workers, T> study) {
    try (Progress progress = new Progress(task, console.err())) {
      return study.apply(workers().reportingTo(progress::show));
    }
  }

  /** Returns the threads. */
  Workers workers() {
    return threads == null ? Workers.allCores() : Workers.of(threads);
  }
}
