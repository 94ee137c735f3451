package org.wakeline.host.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.backend.Job;
import org.wakeline.host.files.YawFile;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.report.Json;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.report.SteeringReport;
import org.wakeline.host.steering.SteeringOptimizer;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.TurbulenceLimit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Wake steering. */
@Command(
    name = "steer",
    description =
        "Yaw angles for more energy, by direction and speed, with the turbulence that they cause.")
final class SteerCommand extends FarmCommand {
  private static final String TABLE = "yaw.csv";
  private static final String CLOSEST = "closest-yaw.csv";

  @Option(
      names = "--max-yaw",
      paramLabel = "DEGREES",
      description = "The largest angle to either side. Default: 25.")
  private double maxYaw = 25;

  @Mixin private DirectionOptions direction;
  @Mixin private LimitOptions limitOptions;
  @Mixin private MethodOptions method;
  @Mixin private SectorOptions sectors;

  @Override
  public void run() {
    Fatigue fatigue = method.fatigue();
    List<TurbulenceLimit> limits = limitOptions.limits();
    if (limits.size() > 1) {
      throw new BadInputException(
          "steer holds one turbulence limit, but is given " + limits.size() + ".");
    }
    Job job =
        sectors.applyTo(
            direction.applyTo(prepareInPlace(UnaryOperator.identity())),
            ModelChoice.Directions.SPREAD,
            console);
    SteeringOptimizer optimizer =
        Located.at(
            "--max-yaw", () -> new SteeringOptimizer(job.solver(), job.plant().climate(), maxYaw));
    Optional<OutputFolder> folder =
        output.open(
            inputs(job),
            console,
            Stream.concat(Stream.of(TABLE, CLOSEST), SteeringReport.FILES.stream()).toList());
    SteeringOptimizer.Outcome outcome =
        withProgress(
            "Steering",
            workers ->
                limits.isEmpty()
                    ? optimizer.optimize(fatigue, workers)
                    : optimizer.optimize(fatigue, limits.get(0), workers));
    console.notices(outcome.effect().steered().energy().notices());
    console.notices(outcome.effect().steered().turbulence().notices());
    Farm farm = job.plant().farm();
    WindClimate climate = job.plant().climate();
    SteeringReport report =
        steering(
            job.with(
                climate.withYaw(
                    Yaw.of(outcome.table()).withDirectionStd(climate.yaw().directionStd()))),
            outcome.effect());
    Json json = report.run().json().putAll(report.json()).put("max_yaw_deg", maxYaw);
    List<String> over =
        outcome.overLimit().stream().map(place -> farm.turbine(place).id()).toList();
    for (TurbulenceLimit limit : limits) {
      List<String> unchecked =
          farm.operatedPlaces().stream()
              .filter(place -> outcome.effect().steered().turbulence().isWakedTooNear(place, limit))
              .map(place -> farm.turbine(place).id())
              .toList();
      json.put("limit", limit.toString()).put("over_limit", over).put("not_checked", unchecked);
    }
    List<String> failures =
        over.isEmpty()
            ? List.of()
            : List.of(
                "The turbulence limit %s fails without any yaw, and still does at: %s. These angles raise no turbine further above it."
                    .formatted(limits.get(0), Numbers.firstFew(over)));
    console.finishAfterWriting(
        json,
        report::print,
        folder,
        out -> {
          out.text(
              over.isEmpty() ? TABLE : CLOSEST,
              writer -> YawFile.write(outcome.table(), farm, writer));
          report.write(out, outcome.table(), failures, console.shown());
        });
    if (!over.isEmpty()) {
      throw new BadInputException(
          failures.get(0) + " Raise the limit, or see 'wakeline turbulence' for sector stops.");
    }
  }
}
