package org.wakeline.host.cli;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wakeline.host.backend.Job;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.report.TurbulenceReport;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.Fatigue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Effective turbulence. */
@Command(
    name = "turbulence",
    description =
        "Effective turbulence for fatigue, by turbine and speed, against the class curves.")
final class TurbulenceCommand extends FarmCommand {

  @Mixin private FatigueOptions fatigueOptions;
  @Mixin private SectorOptions sectors;

  @Override
  public void run() {
    Fatigue fatigue = fatigueOptions.fatigue();
    Job job =
        sectors.applyTo(
            prepareInPlace(UnaryOperator.identity()), ModelChoice.Directions.AS_GIVEN, console);
    Optional<OutputFolder> folder = output.open(inputs(job), console, TurbulenceReport.FILES);

    EffectiveTurbulence result =
        withProgress(
            "Effective turbulence",
            workers ->
                EffectiveTurbulence.of(job.solver(), job.plant().climate(), fatigue, workers));
    console.notices(result.notices());
    TurbulenceReport report = new TurbulenceReport(record(job), fatigue, result);
    folder.ifPresent(report::write);
    console.finish(report.json(), report::print, folder);
  }
}
