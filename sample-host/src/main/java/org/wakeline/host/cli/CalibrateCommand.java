package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wakeline.api.BadInputException;
import org.wakeline.host.calibration.Calibration;
import org.wakeline.host.calibration.Calibrator;
import org.wakeline.host.files.ModelFile;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.observations.CaseReader;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.report.CalibrationReport;
import org.wakeline.host.report.LayoutReport;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.validation.ObservedCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits parameters to cases. */
@Command(
    name = "calibrate",
    description = "Fit parameters of any model to wake cases and farm cases, and check the fit.")
final class CalibrateCommand implements Runnable {
  @Parameters(
      arity = "1..*",
      paramLabel = "CASE",
      description = "Case files with observations, or folders of them.")
  private List<Path> arguments;

  @Option(
      names = "--fit",
      paramLabel = "ID.KEY",
      split = ",",
      required = true,
      description =
          "The numeric parameters to fit; see 'wakeline models'. --set gives other starting"
              + " values.")
  private List<String> parameters = new ArrayList<>();

  @Option(
      names = "--without",
      paramLabel = "NAME",
      split = ",",
      description = "Leave out the cases of these names.")
  private List<String> leftOut = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the search. Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Mixin private FarmModelOptions modelOptions;
  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;
  @Mixin private Console console;

  @Override
  public void run() {
    CaseReader reader = new CaseReader();
    List<ObservedCase> cases =
        kept(arguments.stream().flatMap(argument -> reader.read(argument).stream()).toList());
    console.notices(reader.notices());
    Calibrator calibrator =
        new Calibrator(
            plugins.discover(console),
            modelOptions.choose(chosen -> ModelChoice.defaults()),
            parameters,
            cases);
    Set<Path> inputs = new HashSet<>(reader.files());
    modelOptions.file().ifPresent(inputs::add);
    Optional<OutputFolder> folder = output.open(inputs, console, CalibrationReport.FILES);
    Calibration calibration;
    try (Progress progress = new Progress("Calibration", console.err())) {
      calibration =
          calibrator.fit(
              seed, output.workers().reportingTo(share -> progress.showOrLog("Fitted", share, "")));
    }
    console.notices(calibration.after().notices());
    console.notices(calibration.notices());
    CalibrationReport report = new CalibrationReport(calibration);
    console.finishAfterWriting(
        report.json().put("seed", seed),
        report::print,
        folder,
        out -> {
          out.text(
              LayoutReport.MODELS, writer -> ModelFile.write(calibration.after().choice(), writer));
          report.write(out, console.shown(), output.workers());
        });
  }

  private List<ObservedCase> kept(List<ObservedCase> cases) {
    List<String> names = cases.stream().map(ObservedCase::name).toList();
    for (String name : leftOut) {
      if (!names.contains(name)) {
        throw new BadInputException(
            "--without %s names no case. They are: %s."
                .formatted(Numbers.quote(name), String.join(", ", names)));
      }
    }
    return cases.stream().filter(each -> !leftOut.contains(each.name())).toList();
  }
}
