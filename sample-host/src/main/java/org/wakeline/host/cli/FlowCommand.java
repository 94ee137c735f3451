package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.backend.Job;
import org.wakeline.host.cases.PointFiles;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.report.FlowMaps;
import org.wakeline.host.report.FlowReport;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.study.FlowStudy;
import org.wakeline.host.text.TurbineIds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Chosen flow cases. */
@Command(
    name = "flow",
    description =
        "Each turbine's inflow and power in chosen winds, and with --out maps of the flow.")
final class FlowCommand extends FarmCommand {

  private static final int MAX_MAPPED = 8;

  /** In m. */
  private static final double FAR = 500_000;

  @Option(
      names = "--direction",
      required = true,
      paramLabel = "LIST",
      description = "Degrees that the wind comes from, such as 270, 260,280 or 0:359:1.")
  private String directionList = "";

  @Option(
      names = "--speed",
      required = true,
      paramLabel = "LIST",
      description = "Undisturbed speeds in m/s, at the reference height if there is shear.")
  private String speedList = "";

  @Option(
      names = "--points",
      paramLabel = "CSV",
      description = "Also give the flow at these points: x, y and z above ground, in m.")
  private @Nullable Path pointsFile;

  @Option(
      names = "--height",
      paramLabel = "M",
      description = "Height of the maps. Default: the mean hub height.")
  private @Nullable Double height;

  @Option(
      names = "--cut",
      paramLabel = "ID",
      description = "The turbine that the vertical cut passes through. Default: the most waked.")
  private @Nullable String cut;

  @Mixin private YawOptions yaw;

  @Override
  public void run() {
    double[] directions = NumberList.parse("--direction", directionList);
    double[] speeds = NumberList.parse("--speed", speedList);
    WindClimate.requireSize((long) directions.length * speeds.length);
    Arrays.stream(directions)
        .forEach(direction -> Located.at("--direction", () -> new Wind(direction, 0, 0)));
    Arrays.stream(speeds).forEach(speed -> Located.at("--speed", () -> new Wind(0, speed, 0)));
    Job job = prepareForChosenWinds(yaw);
    List<FlowStudy.Point> points =
        pointsFile == null
            ? List.of()
            : PointFiles.inFarm(pointsFile, job.files()::fromMap, job.files()::fromDegrees);
    noticeIfFar(points, job.plant().farm().turbine(0));
    FlowStudy study =
        new FlowStudy(job.solver(), job.plant().climate(), directions, speeds, points);
    int cases = study.size();
    Map<Wind, Integer> mapped = new LinkedHashMap<>();
    IntStream.range(0, cases <= MAX_MAPPED ? cases : 1)
        .forEach(i -> mapped.putIfAbsent(study.wind(i), i));
    Optional<OutputFolder> folder = openFolder(job, List.copyOf(mapped.keySet()));
    FlowReport report = new FlowReport(record(job), study, coordinates(job), output.workers());
    console.notices(withProgress("Flow", study::notices));
    folder.ifPresent(
        out -> {
          report.write(out);
          if (cases > MAX_MAPPED) {
            console.notice(
                new Notice(
                    "maps", "With more than " + MAX_MAPPED + " cases, only the first is mapped."));
          }
          for (int flowCase : mapped.values()) {
            FarmFlow flow = study.solve(flowCase).flow();
            double hub =
                flow.farm().turbines().stream()
                    .mapToDouble(turbine -> turbine.type().hubHeight())
                    .average()
                    .orElseThrow();
            withProgress(
                "Map",
                workers -> {
                  new FlowMaps(
                          record(job),
                          flow,
                          height != null ? height : hub,
                          namedTurbine(flow.farm()).orElseGet(() -> mostWaked(flow)),
                          workers)
                      .write(out, console::notice);
                  return out;
                });
          }
        });
    console.finish(report.json(), report::print, folder);
  }

  private void noticeIfFar(List<FlowStudy.Point> points, Turbine first) {
    if (points.stream()
        .anyMatch(at -> Math.hypot(at.east() - first.x(), at.north() - first.y()) > FAR)) {
      console.notice(
          new Notice(
              "far points",
              "Some points lie over 500 km from the farm, where no wake reaches. If they are on"
                  + " another map than the layout, name it with --crs."));
    }
  }

  private Optional<OutputFolder> openFolder(Job job, List<Wind> mapped) {
    if (height != null && !(height > 0 && height <= 1e4)) {
      throw new BadInputException(
          "--height is " + Numbers.show(height) + ", but must be above 0 and at most 10000 m.");
    }
    namedTurbine(job.plant().farm());
    Set<Path> inputs = inputs(job);
    Optional.ofNullable(pointsFile).ifPresent(inputs::add);
    Stream<String> tables =
        pointsFile == null
            ? Stream.of(FlowReport.TURBINES)
            : Stream.of(FlowReport.TURBINES, FlowReport.POINTS);
    Optional<OutputFolder> folder =
        output.open(
            inputs,
            console,
            Stream.concat(tables, mapped.stream().flatMap(wind -> FlowMaps.files(wind).stream()))
                .toList());
    if (folder.isEmpty() && (height != null || cut != null)) {
      throw new BadInputException("--height and --cut shape the maps, so they need --out.");
    }
    return folder;
  }

  private Optional<Turbine> namedTurbine(Farm farm) {
    return Optional.ofNullable(cut)
        .map(id -> farm.turbine(Located.at("--cut", () -> new TurbineIds(farm).placeOf(id))));
  }

  private static Turbine mostWaked(FarmFlow flow) {
    return flow.farm()
        .turbine(
            IntStream.range(0, flow.farm().size())
                .boxed()
                .max(Comparator.comparingDouble(i -> flow.ambientSpeed(i) - flow.speed(i)))
                .orElseThrow());
  }
}
