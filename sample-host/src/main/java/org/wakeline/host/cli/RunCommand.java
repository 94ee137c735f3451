package org.wakeline.host.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wakeline.api.BadInputException;
import org.wakeline.host.backend.Job;
import org.wakeline.host.outputs.WindIoResults;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.windio.OutputSpecification;
import org.wakeline.host.windio.SourceAccess;
import org.wakeline.host.windio.WindIoOutputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What a windIO system asks for. */
@Command(
    name = "run",
    description =
        "Run a windIO system's model_outputs_specification, and write windIO's outputs as NetCDF.")
final class RunCommand extends FarmCommand {

  @Mixin private YawOptions yaw;

  @Override
  public void run() {
    Job job = prepareYawed(yaw, UnaryOperator.identity());
    OutputSpecification asked =
        new WindIoOutputs(onMap(job), console::notice).read(SourceAccess.of(job.files()));
    asked.folder().ifPresent(output::defaultTo);
    WindIoResults results =
        new WindIoResults(asked, job.files(), job.solver(), job.plant().climate());
    OutputFolder folder =
        output
            .open(inputs(job), console, results.fileNames())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The system names no output_folder. Give one, or --out."));
    console.notices(withProgress("Run", workers -> results.write(folder, workers)));
    int cases = asked.cases().size();
    console.finish(
        record(job).json().put("cases", cases).put("files", results.fileNames()),
        out -> {
          record(job).print(out);
          out.println(
              "Flow cases: "
                  + cases
                  + ". "
                  + folder.pathOf(WindIoResults.OUTPUTS)
                  + " includes the results.");
        },
        Optional.of(folder));
  }

  /** Returns the farm in the metres of the system. */
  private static Farm onMap(Job job) {
    Farm farm = job.plant().farm();
    List<Area.Point> places =
        farm.turbines().stream()
            .map(turbine -> job.files().toMap(new Area.Point(turbine.x(), turbine.y())))
            .toList();
    return farm.movedTo(
        places.stream().mapToDouble(Area.Point::x).toArray(),
        places.stream().mapToDouble(Area.Point::y).toArray());
  }
}
