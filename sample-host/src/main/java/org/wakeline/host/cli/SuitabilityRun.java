package org.wakeline.host.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wakeline.host.backend.Job;
import org.wakeline.host.files.ManagementFile;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.ClassMargins;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.Suitability;
import org.wakeline.host.study.TurbulenceClass;

/**
 * One method's study of suitability, as the commands run it.
 *
 * @param job the plant and the models
 * @param classes of the turbines, by their place in the farm
 * @param folder where stops are written
 */
record SuitabilityRun(
    Job job, Map<Integer, TurbulenceClass> classes, Optional<OutputFolder> folder) {
  /**
   * Judges the farm, and writes any stops to a file of this name, with the rules that were given.
   */
  Suitability judge(Fatigue fatigue, String stopsFile, Workers workers) {
    double solved = classes.isEmpty() ? 0.6 : 0.1;
    EffectiveTurbulence turbulence =
        EffectiveTurbulence.of(
            job.solver(), job.plant().climate(), fatigue, workers.reportingPart(0, solved));
    List<ClassMargins> margins = ClassMargins.of(turbulence);
    // Stops that hold may be read from the very folder that is written to.
    if (classes.entrySet().stream()
        .anyMatch(each -> margins.get(each.getKey()).fails(each.getValue()))) {
      folder.ifPresent(out -> out.reserve(stopsFile));
    }
    Suitability result = Suitability.of(turbulence, classes, workers.reportingPart(solved, 1));
    result
        .stops()
        .ifPresent(
            stops ->
                folder.ifPresent(
                    out ->
                        out.text(
                            stopsFile,
                            writer ->
                                ManagementFile.write(
                                    List.of(
                                        Map.entry("given", stops.given()),
                                        Map.entry("proposed", stops.rules())),
                                    job.plant().farm(),
                                    writer))));
    return result;
  }
}
