package org.wakeline.host.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.backend.Job;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.report.FlowAtlas;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.report.SiteInputs;
import org.wakeline.host.report.SitePage;
import org.wakeline.host.report.SiteReport;
import org.wakeline.host.report.StabilityReport;
import org.wakeline.host.report.SteeringReport;
import org.wakeline.host.report.SuitabilityReport;
import org.wakeline.host.report.YieldReport;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.ClassMargins;
import org.wakeline.host.study.Controller;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.NetYield;
import org.wakeline.host.study.SteeringEffect;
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
  @Mixin private ControllerOptions stops;
  @Mixin private YieldOptions meter;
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
    Controller controller = stops.controller(!own.isEmpty());
    Optional<List<NetYield.Item>> losses = meter.read(console);
    Optional<OutputFolder> folder =
        output.open(
            meter.besides(inputs(job)),
            console,
            Stream.concat(Stream.of(SitePage.FILE), YieldReport.FILES.stream()).toList());
    OutputFolder out =
        folder.orElseThrow(
            () -> new BadInputException("report writes " + SitePage.FILE + ", so it needs --out."));
    SiteReport report;
    try (Progress progress = new Progress("Report", console.err())) {
      report =
          solve(
              new SuitabilityRun(job, own, controller, folder),
              List.of(ofWakes, ofStandard),
              losses,
              output.workers().reportingTo(share -> progress.showOrLog("Solved", share, "")));
    }
    console.notices(report.notices());
    report.energy().write(out);
    SitePage page =
        new SitePage(
            report,
            new SiteInputs(
                plant,
                job.files().hasBoundary(),
                meter.besides(inputs(job)),
                spec.commandLine().getParseResult().originalArgs()),
            console.shown(),
            out.canDraw());
    out.text(SitePage.FILE, page::writeTo);
    console.finish(report.json(), report::print, folder);
  }

  private SiteReport solve(
      SuitabilityRun run,
      List<Fatigue> fatigues,
      Optional<List<NetYield.Item>> losses,
      Workers workers) {
    Job job = run.job();
    WindClimate climate = job.plant().climate();
    AnnualEnergy energy = AnnualEnergy.of(job.solver(), climate, workers.reportingPart(0, 0.1));
    YieldReport own =
        toMeter(
            job,
            energy,
            Optional.empty(),
            losses,
            other -> AnnualEnergy.of(other.solver(), climate, output.workers()));
    List<SuitabilityReport> methods = new ArrayList<>();
    for (Fatigue fatigue : fatigues) {
      double from = 0.1 + 0.25 * methods.size();
      methods.add(
          run.judge(
              fatigue,
              table -> SuitabilityReport.fileOf(table, fatigue.method()),
              workers.reportingPart(from, from + 0.25)));
    }
    Optional<List<ClassMargins>> withLargeFarm =
        Optional.of(fatigues.get(1))
            .filter(standard -> !standard.hasLargeFarmCorrection())
            .map(
                standard ->
                    ClassMargins.of(
                        EffectiveTurbulence.of(
                            job.solver(),
                            climate,
                            standard.withLargeFarmCorrection(),
                            output.workers())));
    Optional<SteeringReport> steering = Optional.empty();
    if (climate.yaw().hasAngles()) {
      steering =
          Optional.of(
              steering(
                  job,
                  new SteeringEffect(
                      SteeringEffect.evaluate(
                          job.solver(),
                          climate.withYaw(climate.yaw().unsteered()),
                          fatigues.get(0),
                          output.workers()),
                      new LayoutEvaluator.Evaluation(
                          energy, methods.get(0).judged().turbulence()))));
    }
    return new SiteReport(
        own,
        methods,
        withLargeFarm,
        run.serveAll(methods, workers.reportingPart(0.6, 0.7)),
        new FlowAtlas(
            job.solver(), climate, mappedSpeed(job.plant().farm()), workers.reportingPart(0.7, 1)),
        steering,
        new StabilityReport(job.solver(), climate, fatigues.get(0), output.workers()));
  }

  private double mappedSpeed(Farm farm) {
    return speed != null
        ? speed
        : (double)
            Math.round(
                MAPPED_SHARE
                    * farm.types().stream()
                        .mapToDouble(TurbineType::ratedSpeed)
                        .min()
                        .orElseThrow());
  }
}
