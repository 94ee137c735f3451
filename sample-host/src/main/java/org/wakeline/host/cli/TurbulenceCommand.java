package org.wakeline.host.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wakeline.host.backend.Job;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.report.StabilityReport;
import org.wakeline.host.report.SuitabilityReport;
import org.wakeline.host.report.TurbulenceReport;
import org.wakeline.host.study.Controller;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.TurbulenceClass;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Effective turbulence. */
@Command(
    name = "turbulence",
    description =
        "Effective turbulence for fatigue: margins to the classes, its causes, and sector stops.")
final class TurbulenceCommand extends FarmCommand {
  @Mixin private MethodOptions method;
  @Mixin private ClassOptions classes;
  @Mixin private ControllerOptions stops;
  @Mixin private SectorOptions sectors;
  @Mixin private YawOptions yaw;
  @Mixin private DirectionOptions direction;

  @Override
  public void run() {
    Fatigue fatigue = method.fatigue();
    Job job =
        sectors.applyTo(
            direction.applyTo(prepareYawed(yaw, UnaryOperator.identity())),
            MethodOptions.directionsOf(fatigue),
            console);
    Map<Integer, TurbulenceClass> own = classes.of(job.plant().farm());
    Controller controller = stops.controller(!own.isEmpty());
    Optional<OutputFolder> folder =
        output.open(
            inputs(job),
            console,
            Stream.of(
                    TurbulenceReport.FILES, SuitabilityReport.FILES, List.of(StabilityReport.FILE))
                .flatMap(List::stream)
                .toList());
    SuitabilityReport result =
        withProgress(
            "Effective turbulence",
            workers ->
                new SuitabilityRun(job, own, controller, folder)
                    .judge(fatigue, UnaryOperator.identity(), workers));
    console.notices(result.notices());
    TurbulenceReport report = new TurbulenceReport(record(job), result);
    StabilityReport classesOfAir =
        new StabilityReport(job.solver(), job.plant().climate(), fatigue, output.workers());
    folder.ifPresent(report::write);
    folder.ifPresent(classesOfAir::write);
    console.finish(
        record(job)
            .json()
            .putAll(report.json())
            .putAll(classesOfAir.json())
            .put("advice", report.advice()),
        out -> {
          report.print(out);
          classesOfAir.print(out);
        },
        folder);
  }
}
