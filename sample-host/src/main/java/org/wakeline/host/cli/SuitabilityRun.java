package org.wakeline.host.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wakeline.host.backend.Job;
import org.wakeline.host.files.ManagementFile;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.report.StopsReport;
import org.wakeline.host.report.SuitabilityReport;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.ClassMargins;
import org.wakeline.host.study.Controller;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.SectorStops;
import org.wakeline.host.study.SimpleStops;
import org.wakeline.host.study.Suitability;
import org.wakeline.host.study.TurbulenceClass;

/**
 * The study of suitability, as the commands run it. Each table of stops is written as soon as it is
 * found, with the rules that were given.
 *
 * @param job the plant and the models
 * @param classes of the turbines, by their place in the farm
 * @param controller limits the simple stops
 * @param folder where stops are written
 */
record SuitabilityRun(
    Job job,
    Map<Integer, TurbulenceClass> classes,
    Controller controller,
    Optional<OutputFolder> folder) {
  /** Judges the farm by one method. The function gives the name of a table's file. */
  SuitabilityReport judge(Fatigue fatigue, UnaryOperator<String> files, Workers workers) {
    double solved = classes.isEmpty() ? 0.6 : 0.1;
    EffectiveTurbulence turbulence =
        EffectiveTurbulence.of(
            job.solver(), job.plant().climate(), fatigue, workers.reportingPart(0, solved));
    List<ClassMargins> margins = ClassMargins.of(turbulence);
    if (classes.entrySet().stream()
        .noneMatch(each -> margins.get(each.getKey()).fails(each.getValue()))) {
      return new SuitabilityReport(
          Suitability.of(turbulence, classes, workers.reportingPart(solved, 1)), Optional.empty());
    }
    // Only now, since stops that hold may be read from the very folder that is written to.
    folder.ifPresent(
        out ->
            out.reserve(
                files.apply(SuitabilityReport.STOPS),
                files.apply(StopsReport.RULES),
                StopsReport.RULES,
                StopsReport.BY_TURBINE));
    Suitability result = Suitability.of(turbulence, classes, workers.reportingPart(solved, 0.5));
    write(files.apply(SuitabilityReport.STOPS), result.stops().orElseThrow());
    StopsReport simple = simplify(List.of(result), workers.reportingPart(0.5, 1));
    write(files.apply(StopsReport.RULES), simple.simple().stops());
    return new SuitabilityReport(result, Optional.of(simple));
  }

  /** Returns simple stops under which the classes hold by every method, if they fail by any. */
  Optional<StopsReport> serveAll(List<SuitabilityReport> methods, Workers workers) {
    List<SuitabilityReport> failing =
        methods.stream().filter(method -> method.stops().isPresent()).toList();
    if (failing.isEmpty()) {
      return Optional.empty();
    }
    StopsReport all =
        failing.size() == 1
            ? failing.get(0).stops().orElseThrow()
            : simplify(failing.stream().map(SuitabilityReport::judged).toList(), workers);
    write(StopsReport.RULES, all.simple().stops());
    folder.ifPresent(all::write);
    return Optional.of(all);
  }

  private StopsReport simplify(List<Suitability> failing, Workers workers) {
    return new StopsReport(failing, SimpleStops.propose(failing, controller, workers));
  }

  private void write(String file, SectorStops stops) {
    folder.ifPresent(
        out ->
            out.text(
                file,
                writer ->
                    ManagementFile.write(
                        List.of(
                            Map.entry("given", stops.given()),
                            Map.entry("proposed", stops.rules())),
                        job.plant().farm(),
                        writer)));
  }
}
