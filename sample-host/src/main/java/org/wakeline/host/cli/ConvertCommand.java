package org.wakeline.host.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.report.Json;
import org.wakeline.host.report.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes any input as windIO. */
@Command(name = "convert", description = "Write the plant as one self-contained windIO system.")
final class ConvertCommand implements Runnable {

  static final String SYSTEM = "system.yaml";

  @Mixin private PlantOptions plantOptions;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write system.yaml into this folder, or to this .yaml file. Default: standard output.")
  private @Nullable Path target;

  @Mixin private Console console;

  @Override
  public void run() {
    PlantFiles files = plantOptions.read(console, UnaryOperator.identity());
    noticeIfUnbounded(files, console);
    Farm farm = files.plant().farm();
    console.notices(files.lostInWindIo(farm));
    OutputFolder.Content system = writer -> files.writeWindIo(farm, writer);
    Json result =
        new Json()
            .put("name", files.plant().name())
            .put("turbines", farm.size())
            .put("flow_cases", files.plant().climate().size());
    if (target == null) {
      if (console.wantsJson()) {
        throw new BadInputException(
            "--json needs --out here, since the system itself would go to standard output.");
      }
      console.finish(result, out -> Console.print(system, out), Optional.empty());
      return;
    }
    boolean named = target.toString().matches("(?i).*\\.ya?ml") && !Files.isDirectory(target);
    Path file = named ? target : target.resolve(SYSTEM);
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of("."));
    OutputFolder out =
        new OutputFolder(folder, named ? "" : console.command(), files.files(), console::notice);
    out.text(String.valueOf(file.getFileName()), system);
    console.finish(
        result.put("system", file.toString()),
        text -> text.println("Wrote " + file),
        named ? Optional.empty() : Optional.of(out));
  }

  static void noticeIfUnbounded(PlantFiles files, Console console) {
    if (!files.hasBoundary()) {
      console.notice(
          new Notice(
              "boundary",
              "The files give no boundary, so the convex hull of the turbines stands in for it."));
    }
  }
}
