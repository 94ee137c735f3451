package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.wakeline.api.Notice;
import org.wakeline.host.backend.Job;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.layout.LayoutProblem;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.report.EnergyReport;
import org.wakeline.host.report.GivenCoordinates;
import org.wakeline.host.report.RunRecord;
import org.wakeline.host.report.SteeringReport;
import org.wakeline.host.report.YieldReport;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.NetYield;
import org.wakeline.host.study.SteeringEffect;
import picocli.CommandLine.Mixin;

/** What the commands that solve a farm share. */
abstract class FarmCommand implements Runnable {

  @Mixin PlantOptions plantOptions;
  @Mixin private FarmModelOptions modelOptions;

  @Mixin PluginOptions plugins;
  @Mixin OutputOptions output;
  @Mixin Console console;

  /** Reads the plant and builds the models. */
  final Job prepare(UnaryOperator<PlantReader> adjust) {
    PlantFiles files = plantOptions.read(console, adjust);
    ModelChoice choice = modelOptions.choose(chosen -> files.models(chosen, console::notice));
    ModelSet models = ModelSet.of(plugins.discover(console), choice);
    console.notices(models.notices());
    return new Job(files, files.plant(), choice, models, plugins.jars());
  }

  /** Prepares a command that moves no turbine, and so needs no boundary. */
  final Job prepareInPlace(UnaryOperator<PlantReader> adjust) {
    return prepare(reader -> adjust.apply(plantOptions.withoutBoundary(reader, console)));
  }

  /** Prepares a command that moves no turbine, and takes yaw. */
  final Job prepareYawed(YawOptions yaw, UnaryOperator<PlantReader> adjust) {
    Job job = yaw.applyTo(prepareInPlace(reader -> yaw.adjust(adjust.apply(reader))));
    noticeIfUnyawed(job);
    return job;
  }

  /** Prepares a command that solves chosen winds, and so needs no climate. */
  final Job prepareForChosenWinds(YawOptions yaw) {
    return prepareYawed(
        yaw,
        reader ->
            plantOptions.hasWind()
                ? reader
                : reader.wind(WindClimate.series(new double[1], new double[1])));
  }

  final void noticeIfUnyawed(Job job) {
    modelOptions.wakeModels.settings.noticeIfUnyawed(
        job.plant().climate().yaw().hasAngles(), console);
  }

  /** Splits a job's energy, and takes it to the meter. */
  final YieldReport toMeter(
      Job job,
      AnnualEnergy energy,
      Optional<AnnualEnergy> spread,
      Optional<List<NetYield.Item>> losses,
      Function<Job, AnnualEnergy> solve) {
    Farm given = job.plant().farm();
    boolean several = given.placesByFarm().size() > 1;
    Farm farm =
        several && job.files().hasBoundary() && !given.hasNeighbours()
            ? LayoutProblem.withNeighboursFixed(job.plant())
            : given;
    if (several && !farm.hasNeighbours()) {
      console.notice(
          new Notice(
              "own farms",
              "All %s farms count as your own. A neighbour is a farm that is fixed, or that stands outside the system's boundary."
                  .formatted(farm.placesByFarm().size())));
    }
    return YieldOptions.report(
        job,
        new EnergyReport(record(job), farm, energy, spread, coordinates(job)),
        losses,
        () -> plugins.discover(console),
        solve);
  }

  /**
   * Returns the report of steering, with its gain under an uncertain direction if the job has none.
   */
  final SteeringReport steering(Job job, SteeringEffect effect) {
    WindClimate climate = job.plant().climate();
    if (climate.yaw().directionStd() > 0) {
      return new SteeringReport(record(job), effect, OptionalDouble.empty());
    }
    Yaw uncertain = climate.yaw().withDirectionStd(SteeringReport.USUAL_DEVIATION);
    double with =
        AnnualEnergy.of(job.solver(), climate.withYaw(uncertain), output.workers()).netMwh();
    double without =
        AnnualEnergy.of(job.solver(), climate.withYaw(uncertain.unsteered()), output.workers())
            .netMwh();
    return new SteeringReport(
        record(job), effect, OptionalDouble.of(without > 0 ? 100 * (with / without - 1) : 0));
  }

  /** Returns what a result should record. */
  static RunRecord record(Job job) {
    return new RunRecord(job.plant().name(), job.models(), job.plant().climate());
  }

  /** Returns the coordinates in which results give positions. */
  static GivenCoordinates coordinates(Job job) {
    return new GivenCoordinates(job.files().georeference(), job.files()::toMap);
  }

  /** Returns every file that a job has read. */
  final Set<Path> inputs(Job job) {
    Set<Path> inputs = new HashSet<>(job.files().files());
    modelOptions.file().ifPresent(inputs::add);
    return inputs;
  }

  /** Runs a study on the chosen threads, and shows its progress if it takes long. */
  final <T> T withProgress(String task, Function<Workers, T> study) {
    return output.withProgress(task, console, study);
  }
}
