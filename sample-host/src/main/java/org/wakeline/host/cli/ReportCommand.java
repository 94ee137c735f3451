package org.wakeline.host.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.backend.Job;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.report.EnergyReport;
import org.wakeline.host.report.FlowAtlas;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.report.SiteInputs;
import org.wakeline.host.report.SitePage;
import org.wakeline.host.report.SiteReport;
import org.wakeline.host.report.SteeringReport;
import org.wakeline.host.report.SuitabilityReport;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.SteeringEffect;
import org.wakeline.host.study.Suitability;
import org.wakeline.host.study.TurbulenceClass;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The site's report. */
@Command(
    name = "report",
    description =
        "One HTML file with the energy, both methods' turbulence, the classes and maps of the"
            + " flow.")
final class ReportCommand extends FarmCommand {
  /** Of the rated speed. Most turbines have their full thrust there. */
  private static final double MAPPED_SHARE = 0.75;

  @Spec private CommandSpec spec;
  @Mixin private ClassOptions classes;
  @Mixin private StandardOptions options;
  @Mixin private SectorOptions sectors;
  @Mixin private YawOptions yaw;
  @Mixin private DirectionOptions direction;

  @Option(
      names = "--speed",
      paramLabel = "M/S",
      description = "Undisturbed speed in the maps. Default: three quarters of the rated speed.")
  private @Nullable Double speed;

  @Override
  public void run() {
    Fatigue ofWakes = options.common.fatigue();
    Fatigue ofStandard = options.addTo(ofWakes.with(Fatigue.Rotor.MEAN).with(Fatigue.Method.IEC));
    NumberList.ifGiven("--speed", speed, given -> new Wind(0, given, 0));
    Job job =
        sectors.applyTo(
            direction.applyTo(prepareYawed(yaw, UnaryOperator.identity())),
            ModelChoice.Directions.SPREAD,
            console);
    Plant plant = job.plant();
    Map<Integer, TurbulenceClass> own = classes.of(plant.farm());
    Optional<OutputFolder> folder = output.open(inputs(job), console, List.of(SitePage.FILE));
    OutputFolder out =
        folder.orElseThrow(
            () -> new BadInputException("report writes " + SitePage.FILE + ", so it needs --out."));
    double mapped =
        speed != null
            ? speed
            : (double)
                Math.round(
                    MAPPED_SHARE
                        * plant.farm().types().stream()
                            .mapToDouble(TurbineType::ratedSpeed)
                            .min()
                            .orElseThrow());
    SuitabilityRun run = new SuitabilityRun(job, own, folder);
    SiteReport report;
    try (Progress progress = new Progress("Report", console.err())) {
      Workers workers =
          output.workers().reportingTo(share -> progress.showOrLog("Solved", share, ""));
      AnnualEnergy energy =
          AnnualEnergy.of(job.solver(), plant.climate(), workers.reportingPart(0, 0.1));
      List<Suitability> methods =
          List.of(
              run.judge(
                  ofWakes,
                  SuitabilityReport.stopsFile(Fatigue.Method.WAKES),
                  workers.reportingPart(0.1, 0.4)),
              run.judge(
                  ofStandard,
                  SuitabilityReport.stopsFile(Fatigue.Method.IEC),
                  workers.reportingPart(0.4, 0.7)));
      FlowAtlas flow =
          new FlowAtlas(job.solver(), plant.climate(), mapped, workers.reportingPart(0.7, 1));
      Optional<SteeringEffect> steering = Optional.empty();
      if (plant.climate().yaw().hasAngles()) {
        WindClimate unsteered = plant.climate().withYaw(plant.climate().yaw().unsteered());
        steering =
            Optional.of(
                new SteeringEffect(
                    SteeringEffect.evaluate(job.solver(), unsteered, ofWakes, output.workers()),
                    new LayoutEvaluator.Evaluation(energy, methods.get(0).turbulence())));
      }
      report =
          new SiteReport(
              new EnergyReport(
                  record(job), plant.farm(), energy, Optional.empty(), coordinates(job)),
              methods,
              flow,
              steering.map(effect -> new SteeringReport(record(job), effect)));
    }
    console.notices(report.notices());
    SitePage page =
        new SitePage(
            report,
            new SiteInputs(
                plant,
                job.files().hasBoundary(),
                inputs(job),
                spec.commandLine().getParseResult().originalArgs()),
            console.shown());
    out.text(SitePage.FILE, page::writeTo);
    console.finish(report.json(), report::print, folder);
  }
}
