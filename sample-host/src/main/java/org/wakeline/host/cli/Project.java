package org.wakeline.host.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.backend.Job;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceClass;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * A farm that a program in another language names by the options of the command. So each of those
 * works there as it does here, and gives the same errors. Safe across threads.
 */
public final class Project {

  /** The options of the commands flow, aep and turbulence that describe a farm and its models. */
  @Command(name = "farm")
  private static final class Options extends FarmCommand {
    @Mixin MethodOptions method;
    @Mixin ClassOptions classes;
    @Mixin SectorOptions sectors;
    @Mixin YawOptions yaw;
    @Mixin DirectionOptions direction;

    @Override
    public void run() {
      throw new UnsupportedOperationException("It only holds options.");
    }
  }

  private final Options options = new Options();
  private final Job job;
  private final SiteWinds winds;
  private final Fatigue fatigue;
  private final Workers workers;
  private final Map<Integer, TurbulenceClass> classes;

  private final Map<ModelChoice.Directions, Job> byDirections =
      new EnumMap<>(ModelChoice.Directions.class);

  private Project(List<String> arguments) {
    try {
      CommandLine line =
          Wakeline.readingValues(new CommandLine(options))
              .setErr(new PrintWriter(Writer.nullWriter()));
      line.parseArgs(arguments.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new BadInputException(e.getMessage() + ".", e);
    }
    if (options.output.hasFolder() || options.console.wantsJson()) {
      throw new BadInputException("--out and --json belong to the command. Leave them out.");
    }
    fatigue = options.method.fatigue();
    workers = options.output.workers();
    job = options.direction.applyTo(options.prepareForChosenWinds(options.yaw));
    winds = new SiteWinds(job.plant().climate());
    classes = options.classes.of(job.plant().farm());
  }

  /** Reads the files, and builds the models that a loader finds. */
  public static Project of(ClassLoader loader, List<String> arguments) {
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return new Project(arguments);
    } catch (BadInputException e) {
      throw new BadInputException(e.message(FlagNames::of), e);
    } finally {
      thread.setContextClassLoader(own);
    }
  }

  /** Returns what was read. Without a wind, its climate has only the intensity and the shear. */
  public Job job() {
    return job;
  }

  /** Returns the job as the command aep solves it. */
  public Job forEnergy() {
    return inClimate(ModelChoice.Directions.AS_GIVEN);
  }

  /** Returns the job as the command turbulence solves it. */
  public Job forTurbulence() {
    return inClimate(MethodOptions.directionsOf(fatigue));
  }

  /** Returns how effective turbulence is formed. */
  public Fatigue fatigue() {
    return fatigue;
  }

  /** Returns the threads. */
  public Workers workers() {
    return workers;
  }

  /** Returns the turbulence class of each turbine that has one, by its place. */
  public Map<Integer, TurbulenceClass> classes() {
    return classes;
  }

  /** Returns what a gradient of the energy is taken by, besides the positions. */
  public Set<Gradient.By> variables() {
    return options.yaw.variables();
  }

  /** Returns a solver for other positions in m, and a notice later if their rotors overlap. */
  public FarmSolver solverAt(double[] x, double[] y) {
    Farm moved = job.plant().farm().movedTo(x, y);
    double smallest = moved.types().stream().mapToDouble(TurbineType::diameter).min().orElseThrow();
    if (!moved.pairCloserThan(smallest).isEmpty()) {
      notice(
          new Notice(
              "overlap",
              "Two of the given positions lie within one diameter of each other, where no model"
                  + " holds. Positions are in m."));
    }
    return new FarmSolver(moved, job.models());
  }

  /** Returns the winds that single cases are solved in. */
  public SiteWinds winds() {
    if (job.plant().climate().yaw().directionStd() > 0) {
      notice(
          new Notice(
              "exact direction",
              "A single flow has its exact direction. --direction-std holds for the energy and the"
                  + " effective turbulence."));
    }
    return winds;
  }

  /** Returns an evaluator of other layouts for one of the jobs. */
  public LayoutEvaluator evaluator(Job of) {
    return new LayoutEvaluator(of.plant().farm(), of.plant().climate(), of.models(), fatigue);
  }

  /** Returns the notices of the files and the options so far, and then those of a study. */
  public synchronized List<Notice> notices(List<Notice> ofStudy) {
    return Notice.distinct(
        Stream.concat(options.console.shown().stream(), ofStudy.stream().map(FlagNames::in))
            .toList());
  }

  private synchronized void notice(Notice notice) {
    options.console.notice(notice);
  }

  private synchronized Job inClimate(ModelChoice.Directions byDefault) {
    if (!options.plantOptions.hasWind()) {
      throw new BadInputException("The farm has no wind. Give a windIO system, or --wind.");
    }
    return byDirections.computeIfAbsent(
        byDefault, directions -> options.sectors.applyTo(job, directions, options.console));
  }
}
