package org.wakeline.host.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.backend.Backend;
import org.wakeline.host.backend.Job;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.report.Advice;
import org.wakeline.host.report.EnergyReport;
import org.wakeline.host.report.GradientReport;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.report.ResourceMap;
import org.wakeline.host.report.YieldReport;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.NetYield;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Annual energy. */
@Command(
    name = "aep",
    description = "Annual energy: gross, net and wake loss, by turbine and by direction.")
final class AepCommand extends FarmCommand {

  @Mixin private SectorOptions sectors;
  @Mixin private YawOptions yaw;
  @Mixin private DirectionOptions direction;
  @Mixin private YieldOptions meter;

  @Option(
      names = "--gradient",
      description =
          "Add the gradients of the net energy, and of a smooth maximum of effective turbulence, by"
              + " each turbine's position. The energy's is by hub height too, and with --yaw by"
              + " each angle.")
  private boolean gradient;

  @Mixin private MethodOptions fatigueOptions;

  private final Optional<Backend> backend;

  AepCommand() {
    this(Optional.empty());
  }

  AepCommand(Optional<Backend> backend) {
    this.backend = backend;
  }

  @Override
  public void run() {
    Fatigue fatigue = fatigueOptions.fatigue();
    if (fatigueOptions.isGiven() && !gradient) {
      throw new BadInputException(
          "--woehler, --method and the other options of effective turbulence do not change the"
              + " energy. Add --gradient, or leave them out.");
    }
    Optional<WindClimate> standIn = backend.flatMap(other -> other.ownWind(givenWind()));
    if (gradient && standIn.isPresent()) {
      throw new BadInputException(
          "--gradient needs the wind in this process, but --steps leaves it to the cluster. Give it"
              + " with --wind.");
    }
    if (standIn.isPresent() && plantOptions.layer.asksOfSite()) {
      throw new BadInputException(
          "The value site needs the wind in this process, but --steps leaves it to the cluster."
              + " Give it with --wind, or give numbers.");
    }
    Job job =
        sectors.applyTo(
            direction.applyTo(
                prepareYawed(yaw, reader -> standIn.map(reader::wind).orElse(reader))),
            MethodOptions.directionsOf(fatigue),
            console);
    if (standIn.isPresent() && job.plant().climate().turbulence().isPresent()) {
      throw new BadInputException(
          "--ambient-turbulence needs the wind in this process, but --steps leaves it to the"
              + " cluster. Give the steps a column ti.");
    }
    Optional<List<NetYield.Item>> losses = meter.read(console);
    Optional<ResourceMap> resource = ResourceMap.of(job.plant());
    Optional<OutputFolder> folder =
        output.open(
            meter.besides(inputs(job)),
            console,
            Stream.of(
                    EnergyReport.FILES.stream(),
                    YieldReport.FILES.stream(),
                    resource.stream().map(map -> ResourceMap.PICTURE),
                    Stream.of(GradientReport.FILE).filter(file -> gradient))
                .flatMap(files -> files)
                .toList());
    Optional<LayoutEvaluator.Gradients> gradients =
        gradient
            ? Optional.of(withProgress("Gradients", workers -> gradients(job, fatigue, workers)))
            : Optional.empty();
    AnnualEnergy energy =
        gradients.map(LayoutEvaluator.Gradients::energy).orElseGet(() -> solve(job));
    console.notices(energy.notices());
    WindClimate climate = job.plant().climate();
    Optional<AnnualEnergy> spread =
        climate.isCoarse() ? Optional.of(solve(job.with(climate.spread()))) : Optional.empty();
    YieldReport own = toMeter(job, energy, spread, losses, this::solve);
    EnergyReport report = own.report();
    folder.ifPresent(report::write);
    folder.ifPresent(own::write);
    folder.ifPresent(out -> resource.ifPresent(map -> map.write(out, record(job))));
    Optional<GradientReport> slopes =
        gradients.map(
            each ->
                new GradientReport(
                    job.plant().farm(), each.ofNetMwh(), each.ofTurbulence(), fatigue));
    slopes.ifPresent(each -> folder.ifPresent(each::write));
    List<String> advice = Advice.ofFitted(job.models());
    console.finish(
        slopes
            .map(each -> report.json(each.byTurbine()).putAll(each.json()))
            .orElseGet(report::json)
            .putAll(own.json())
            .put("advice", advice),
        out -> {
          report.print(out);
          own.print(out);
          advice.forEach(out::println);
          slopes.ifPresent(each -> each.print(out));
        },
        folder);
  }

  private LayoutEvaluator.Gradients gradients(Job job, Fatigue fatigue, Workers workers) {
    Farm farm = job.plant().farm();
    LayoutEvaluator evaluator =
        new LayoutEvaluator(farm, job.plant().climate(), job.models(), fatigue);

    console.notices(evaluator.gradientNotices());
    return evaluator.gradients(
        farm.x(), farm.y(), GradientReport.SOFTNESS, yaw.variables(), workers);
  }

  private Backend.GivenWind givenWind() {
    return plantOptions.givenWind(sectors.asksToSpread());
  }

  private AnnualEnergy solve(Job job) {
    if (backend.isPresent()) {
      return backend.get().annualEnergy(job, givenWind(), console::notice);
    }
    return withProgress(
        "Annual energy", workers -> AnnualEnergy.of(job.solver(), job.plant().climate(), workers));
  }
}
