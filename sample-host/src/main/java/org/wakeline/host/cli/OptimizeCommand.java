package org.wakeline.host.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.ValidatedRange;
import org.wakeline.host.backend.Backend;
import org.wakeline.host.backend.Job;
import org.wakeline.host.files.ModelFile;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.layout.Effort;
import org.wakeline.host.layout.LayoutOptimizer;
import org.wakeline.host.layout.LayoutProblem;
import org.wakeline.host.layout.Task;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.report.Json;
import org.wakeline.host.report.LayoutReport;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceClass;
import org.wakeline.host.study.TurbulenceLimit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Layout optimisation. */
@Command(
    name = "optimize",
    description =
        "Move the turbines for more energy, within the boundary, a spacing and a turbulence limit.")
final class OptimizeCommand extends FarmCommand {

  private static final double DEFAULT_SECONDS = 60;

  /** In rotor diameters. */
  private static final double DEFAULT_SPACING = 2;

  @Option(
      names = "--min-spacing",
      paramLabel = "D",
      description =
          "Least distance between turbines, in rotor diameters. Default: the system's, or 2.")
  private @Nullable Double minSpacing;

  @Mixin private LimitOptions limitOptions;

  @Mixin private MethodOptions method;
  @Mixin private SectorOptions sectors;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "How long to search in all. Default: 60.")
  private @Nullable Double seconds;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description =
          "Trials or gradient steps, in place of a time limit: one seed then gives one layout.")
  private @Nullable Long evaluations;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the search. Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  private final Optional<Backend> backend;

  OptimizeCommand() {
    this(Optional.empty());
  }

  OptimizeCommand(Optional<Backend> backend) {
    this.backend = backend;
  }

  @Override
  public void run() {
    Effort effort = effort();
    List<TurbulenceLimit> limits = limitOptions.limits();
    Fatigue fatigue = method.fatigue();
    Job job =
        sectors.applyTo(prepare(UnaryOperator.identity()), ModelChoice.Directions.SPREAD, console);
    noticeIfUnyawed(job);
    job.files().noticeOfOptimisation().ifPresent(console::notice);
    double spacing = spacing(job, limits, fatigue);
    LayoutProblem problem =
        Located.at(
            "--min-spacing",
            () ->
                new LayoutProblem(
                    job.plant(), spacing, fatigue, limits.size() == 1 ? limits.get(0) : null));
    ConvertCommand.noticeIfUnbounded(job.files(), console);
    Optional<OutputFolder> folder =
        output.open(
            inputs(job), console, LayoutReport.files(limits.size() > 1 ? limits : List.of()));
    folder.ifPresent(out -> rehearseWriting(job));
    LayoutOptimizer optimizer =
        new LayoutOptimizer(problem, job.models(), output.workers(), runner(job, problem));
    console.notices(optimizer.notices());

    Interrupt interrupt = new Interrupt(optimizer::stop);
    try {
      LayoutEvaluator.Evaluation before = withProgress("Start", workers -> optimizer.before());
      if (limits.size() > 1) {
        optimizer.requireAttainable(limits.get(0));
      }
      List<LayoutOptimizer.Outcome> outcomes = search(optimizer, limits, effort);
      console.notices(optimizer.notices());
      if (interrupt.happened()) {
        console.notice(
            new Notice(
                "interrupt",
                "The search was interrupted. This is the best feasible layout so far."));
      }
      LayoutOptimizer.Outcome result = LayoutOptimizer.tightestMet(outcomes, console::notice);
      console.notices(
          limits.isEmpty()
              ? result.evaluation().energy().notices()
              : result.evaluation().turbulence().notices());
      finish(
          job,
          new LayoutReport(
              record(job),
              problem,
              before,
              result,
              limits.size() > 1 ? outcomes : List.of(),
              coordinates(job)),
          folder,
          interrupt.happened());
      LayoutOptimizer.requireFeasible(result);
    } catch (BadInputException e) {
      // After Ctrl-C the process ends as soon as it is let go, before any handler could print.
      if (interrupt.happened()) {
        console.err().println(FlagNames.error(e));
      }
      throw e;
    } finally {
      interrupt.close();
    }
  }

  private Task.Runner runner(Job job, LayoutProblem problem) {
    return backend.isPresent()
        ? backend.get().searchRunner(job, problem)
        : LayoutOptimizer.onThreads(output.workers());
  }

  /** No class holds in a wake that is nearer than the model was validated for. */
  private double defaultSpacing(Job job, List<TurbulenceLimit> limits, Fatigue fatigue) {
    double least =
        job.models()
            .turbulence()
            .info()
            .validatedRange()
            .least(ValidatedRange.Quantity.DISTANCE)
            .orElse(0);
    if (least <= DEFAULT_SPACING
        || fatigue.method() == Fatigue.Method.IEC
        || limits.stream().noneMatch(TurbulenceClass.class::isInstance)) {
      return DEFAULT_SPACING;
    }
    console.notice(
        new Notice(
            "spacing",
            "The turbulence model holds from %s D on, so that is the least spacing under a class."
                .formatted(Numbers.show(least))));
    return least;
  }

  private double spacing(Job job, List<TurbulenceLimit> limits, Fatigue fatigue) {
    OptionalDouble metres = job.files().minSpacingMetres();
    if (minSpacing != null || metres.isEmpty()) {
      return minSpacing != null ? minSpacing : defaultSpacing(job, limits, fatigue);
    }
    double spacing =
        metres.getAsDouble()
            / job.plant().farm().types().stream()
                .mapToDouble(TurbineType::diameter)
                .min()
                .orElseThrow();
    console.notice(
        new Notice(
            "spacing",
            "The system's minimum spacing of %s m is held, as %s D."
                .formatted(Numbers.show(metres.getAsDouble()), Numbers.show(spacing, 4))));
    return spacing;
  }

  /** Whatever would stop the system being written does so now, not after the search. */
  private static void rehearseWriting(Job job) {
    Console.print(
        writer -> job.files().writeWindIo(job.plant().farm(), writer),
        new PrintWriter(Writer.nullWriter()));
  }

  private void finish(
      Job job, LayoutReport report, Optional<OutputFolder> folder, boolean interrupted) {
    Json json = report.json().put("seed", seed).put("interrupted", interrupted);
    console.finishAfterWriting(
        json,
        report::print,
        folder,
        out -> {
          ModelChoice saved =
              job.choice().directions().map(job.models().choice()::with).orElseThrow();
          out.text(LayoutReport.MODELS, writer -> ModelFile.write(saved, writer));
          report.write(
              out, farm -> writer -> job.files().writeWindIo(farm, writer), console.shown());
          console.notices(job.files().lostInWindIo(report.result().farm()));
          console.notice(
              new Notice(
                  "models",
                  "windIO cannot record every model option. To get the same energy from the written"
                      + " system, give --models "
                      + out.pathOf(LayoutReport.MODELS)
                      + "."));
        });
  }

  private List<LayoutOptimizer.Outcome> search(
      LayoutOptimizer optimizer, List<TurbulenceLimit> limits, Effort effort) {
    try (Progress progress = new Progress("Layout", console.err())) {
      Consumer<LayoutOptimizer.Step> listener = step -> show(step, progress);
      return limits.size() > 1
          ? optimizer.sweep(limits, effort, seed, listener)
          : List.of(optimizer.closest(effort, seed, listener));
    }
  }

  private static void show(LayoutOptimizer.Step step, Progress progress) {
    String best =
        step.bestMwh().isPresent()
            ? Numbers.fixed(step.bestMwh().getAsDouble(), 0) + " MWh"
            : "not yet feasible";
    progress.showOrLog("Searched", step.share(), best);
  }

  private Effort effort() {
    if (evaluations != null && seconds != null) {
      throw new BadInputException(
          "--evaluations stands in place of --time-limit. Give one of them.");
    }
    return evaluations != null
        ? Effort.evaluations(evaluations)
        : Effort.seconds(Objects.requireNonNullElse(seconds, DEFAULT_SECONDS));
  }
}
