package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.WakeSource;
import org.wakeline.host.cases.PointFiles;
import org.wakeline.host.internal.LackedInputs;
import org.wakeline.host.observations.CaseReader;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.report.Json;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.report.PointValues;
import org.wakeline.host.report.WakeReport;
import org.wakeline.host.solver.Extremes;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.text.Table;
import org.wakeline.host.validation.ObservedCase;
import org.wakeline.host.wake.Points;
import org.wakeline.host.wake.Quantity;
import org.wakeline.host.wake.ScaledWake;
import org.wakeline.host.wake.SingleWake;
import org.wakeline.host.wake.WakeCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One turbine's wake. */
@Command(
    name = "wake",
    description = "One turbine's wake: a table by distance, and with --out the field and pictures.")
final class WakeCommand implements Runnable {

  private static final String POINTS = "points.csv";

  @Mixin private InflowOptions inflow;

  @Option(
      names = "--case",
      paramLabel = "CASE",
      description = "A case file, or a case of the paper such as NBL-3. Flags replace its values.")
  private @Nullable Path caseFile;

  @Option(
      names = "--points",
      paramLabel = "CSV",
      description = "Print the wake at these points (x_D, y_D, z_D) in place of the table.")
  private @Nullable Path pointsFile;

  @Option(
      names = "--distances",
      paramLabel = "LIST",
      description = "The table's distances, in rotor diameters. Default: ${DEFAULT-VALUE}.")
  private String distanceList = "2:8:1,10,12,15";

  @Mixin private ModelOptions modelOptions;
  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;
  @Mixin private Console console;

  @Override
  public void run() {
    CaseReader cases = new CaseReader();
    WakeCase wakeCase =
        inflow.applyTo(Optional.ofNullable(caseFile).map(file -> only(cases.read(file))));
    double[] distances = NumberList.parse("--distances", distanceList);
    if (Arrays.stream(distances).anyMatch(x -> x <= 0 || x > 1e6)) {
      throw new BadInputException(
          "--distances "
              + distanceList
              + " must lie above 0 and at most 1000000 rotor diameters downstream.");
    }
    Optional<Table> table = Optional.ofNullable(pointsFile).map(PointFiles::table);
    Optional<Points> points = table.map(PointFiles::points);
    ModelSet models =
        ModelSet.of(
            plugins.discover(console),
            modelOptions.choose(Map.of(), chosen -> ModelChoice.defaults()));
    SingleWake wake = SingleWake.of(models, wakeCase.source(), output.workers());
    Set<Path> inputs = new HashSet<>(cases.files());
    Optional.ofNullable(pointsFile).ifPresent(inputs::add);
    List<String> outputs = new ArrayList<>(WakeReport.FILES);
    points.ifPresent(given -> outputs.add(POINTS));
    wakeCase
        .observed(Quantity.DEFICIT)
        .ifPresent(observed -> outputs.add(WakeReport.DEFICIT_PROFILES));
    Optional<OutputFolder> folder = output.open(inputs, console, outputs);

    console.notices(models.notices());
    WakeSource source = wakeCase.source();
    modelOptions.settings.noticeIfUnyawed(source.yaw() != 0, console);
    console.notices(Extremes.ofYaw(source.yaw()));
    console.notices(
        LackedInputs.notices(
            source.boundaryLayer().inputs(),
            source.yaw() != 0,
            List.of(models.deficit(), models.turbulence())));
    Optional<ModelInstance<DeflectionModel>> deflection =
        models.deflection().filter(model -> source.yaw() != 0);
    deflection.ifPresent(model -> console.notices(model.notices(List.of(source), 0, 0)));
    for (ScaledWake part : List.of(wake.addedTke(), wake.deficit())) {
      DoubleStream observed =
          wakeCase.observations().stream().flatMapToDouble(seen -> seen.points().distances());
      console.notices(
          part.notices(
              DoubleStream.concat(
                  observed,
                  points.map(Points::distances).orElseGet(() -> Arrays.stream(distances)))));
    }
    WakeReport report = new WakeReport(wakeCase, wake, deflection, distances);
    Json json = report.json();
    folder.ifPresent(report::write);
    if (points.isEmpty()) {
      console.finish(json, report::print, folder);
      return;
    }
    PointValues values = new PointValues(wake, points.get(), table.orElseThrow().others());
    console.notices(values.notices());
    console.notices(table.orElseThrow().notices());
    folder.ifPresent(out -> out.text(POINTS, values::writeCsv));
    console.finish(
        json.put("points", values.json()), out -> Console.print(values::writeCsv, out), folder);
  }

  private WakeCase only(List<ObservedCase> cases) {
    if (cases.size() > 1) {
      throw new BadInputException(
          "--case "
              + caseFile
              + " stands for "
              + cases.size()
              + " cases. Name one, or use 'wakeline compare'.");
    }
    if (cases.get(0) instanceof WakeCase wakeCase) {
      return wakeCase;
    }
    throw new BadInputException(
        "--case "
            + caseFile
            + " is a farm case, but must be of one turbine. Use 'wakeline compare'.");
  }
}
