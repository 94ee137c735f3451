package org.wakeline.host.outputs;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.netcdf.ClassicWriter;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.solver.Extremes;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.FlowProbe;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.windio.OutputSpecification;

/** Solves the cases that a windIO system asks for, and writes its {@code simulation_outputs}. */
public final class WindIoResults {

  /** The file that includes the others. */
  public static final String OUTPUTS = "outputs.yaml";

  private static final String SYSTEM = "solved_system.yaml";
  private static final String TIME = "time";

  /** It holds any instant to the millisecond. */
  private static final int TIME_LENGTH = 24;

  /** windIO's schema has no place for it in a flow field. */
  private static final String INTENSITY = "turbulence_intensity";

  private static final Map<String, String> UNITS =
      Map.of(
          "power", "W", "thrust", "N", "wind_direction", "degree", INTENSITY, "1", "TKE", "m2 s-2");

  private final OutputSpecification asked;
  private final PlantFiles files;
  private final FarmSolver solver;
  private final WindClimate climate;
  private final SiteWinds site;
  private final Extremes extremes = new Extremes();
  private final Set<Notice> atPoints = new LinkedHashSet<>();

  /** Takes the climate with any yaw. */
  public WindIoResults(
      OutputSpecification asked, PlantFiles files, FarmSolver solver, WindClimate climate) {
    this.asked = asked;
    this.files = files;
    this.solver = solver;
    this.climate = climate;
    site = new SiteWinds(climate);
  }

  /** Returns the names of the files that it writes. */
  public List<String> fileNames() {
    return Stream.concat(
            Stream.of(OUTPUTS, SYSTEM, asked.turbines().name()),
            flowFiles().stream().map(OutputSpecification.File::name))
        .toList();
  }

  /** Solves and writes everything, and returns the notices. */
  public List<Notice> write(OutputFolder out, Workers workers) {
    List<OutputSpecification.File> flows = flowFiles();
    double part = flows.isEmpty() ? 1 : 0.05;
    out.binary(
        asked.turbines().name(), stream -> writeTurbines(stream, workers.reportingPart(0, part)));
    for (int i = 0; i < flows.size(); i++) {
      OutputSpecification.File file = flows.get(i);
      Workers some =
          workers.reportingPart(
              part + (1 - part) * i / flows.size(), part + (1 - part) * (i + 1) / flows.size());
      out.binary(file.name(), stream -> writeFlow(stream, file.variables(), some));
    }
    out.text(SYSTEM, writer -> files.writeWindIo(solver.farm(), writer));
    out.text(
        OUTPUTS,
        writer -> {
          writer.write(
              "wind_energy_system: !include "
                  + SYSTEM
                  + "\nturbine_data: !include "
                  + asked.turbines().name()
                  + "\n");
          writer.write(
              flows.isEmpty()
                  ? ""
                  : "flow_field: !include " + flows.get(flows.size() - 1).name() + "\n");
        });
    List<Notice> notices =
        new ArrayList<>(asked.cases().steps().isEmpty() ? site.notices() : List.of());
    notices.addAll(extremes.notices(solver.models()));
    notices.addAll(atPoints);
    notices.addAll(files.lostInWindIo(solver.farm()));
    if (flows.size() > 1) {
      notices.add(
          new Notice(
              "schema",
              "windIO's schema has no %s in a flow field. %s has it, and %s includes a copy without it."
                  .formatted(INTENSITY, flows.get(0).name(), OUTPUTS)));
    }
    return notices;
  }

  /** The last one meets the schema. */
  private List<OutputSpecification.File> flowFiles() {
    return asked
        .flow()
        .map(OutputSpecification.Flow::file)
        .map(
            file ->
                file.variables().contains(INTENSITY)
                    ? List.of(
                        file,
                        new OutputSpecification.File(
                            file.name().replaceFirst("nc$", "schema.nc"),
                            file.variables().stream()
                                .filter(name -> !name.equals(INTENSITY))
                                .toList()))
                    : List.of(file))
        .orElse(List.of());
  }

  private FarmFlow solve(int number) {
    OutputSpecification.Cases cases = asked.cases();
    return cases.steps().isEmpty()
        ? solver.solve(
            site,
            cases.directions().get(number / cases.speeds().size()),
            cases.speeds().get(number % cases.speeds().size()))
        : solver.solve(climate, cases.steps().get(number));
  }

  private void writeTurbines(OutputStream stream, Workers workers) throws IOException {
    ClassicWriter file = new ClassicWriter(stream, TIME);
    int size = solver.farm().size();
    file.numbering("turbine", size);
    List<String> variables = asked.turbines().variables();
    begin(file, variables, "turbine");
    workers.inOrder(
        asked.cases().size(),
        this::solve,
        (number, flow) -> {
          extremes.add(number, flow);
          double density =
              asked.density()
                  * (asked.cases().steps().isEmpty()
                      ? 1
                      : climate.densityRatio(asked.cases().steps().get(number)));
          record(
              file,
              number,
              variables.stream()
                  .map(
                      name ->
                          IntStream.range(0, size)
                              .mapToDouble(turbine -> atTurbine(name, flow, turbine, density))
                              .toArray())
                  .toList());
        });
    file.end();
  }

  private static double atTurbine(String variable, FarmFlow flow, int turbine, double density) {
    double sweep = flow.speed(turbine) * flow.farm().turbine(turbine).type().diameter();
    return switch (variable) {
      case "power" -> flow.watts(turbine);
      case "wind_speed" -> flow.ambientSpeed(turbine);
      case "wind_direction" -> onCompass(flow.ambientDirection(turbine));
      case "thrust" -> density * Math.PI / 8 * sweep * sweep * flow.thrustCoefficient(turbine);
      case INTENSITY -> flow.streamwiseIntensity(turbine);
      default -> flow.speed(turbine);
    };
  }

  private void writeFlow(OutputStream stream, List<String> variables, Workers workers)
      throws IOException {
    OutputSpecification.Flow grid = asked.flow().orElseThrow();
    ClassicWriter file = new ClassicWriter(stream, TIME);
    file.axis("z", "m", numbers(grid.z()));
    file.axis("y", "m", numbers(grid.y()));
    file.axis("x", "m", numbers(grid.x()));
    begin(file, variables, "z", "y", "x");
    List<Area.Point> places =
        grid.y().stream()
            .flatMap(y -> grid.x().stream().map(x -> files.fromMap(new Area.Point(x, y))))
            .toList();
    int count = asked.cases().size();
    int columns = grid.x().size();
    int rows = grid.z().size() * grid.y().size();
    for (int number = 0; number < count; number++) {
      FarmFlow flow = solve(number);
      List<double[]> values = variables.stream().map(name -> new double[rows * columns]).toList();
      workers
          .reportingPart((double) number / count, (number + 1.0) / count)
          .inOrder(
              rows,
              row -> {
                FlowProbe probe = new FlowProbe(flow);
                double height = grid.z().get(row / grid.y().size());
                List<FarmFlow.Sample> samples = new ArrayList<>();
                for (int at = row * columns; at < (row + 1) * columns; at++) {
                  Area.Point place = places.get(at % places.size());
                  FarmFlow.Sample sample = probe.at(place.x(), place.y(), height);
                  double direction = probe.direction(place.x(), place.y(), height);
                  for (int variable = 0; variable < values.size(); variable++) {
                    values.get(variable)[at] = atPoint(variables.get(variable), sample, direction);
                  }
                  samples.add(sample);
                }
                return flow.noticesAt(samples);
              },
              (row, notices) -> atPoints.addAll(notices));
      record(file, number, values);
    }
    file.end();
  }

  private static double atPoint(String variable, FarmFlow.Sample sample, double direction) {
    return switch (variable) {
      case "wind_direction" -> onCompass(direction);
      case "TKE" -> sample.tke();
      case "u" -> -sample.speed() * Math.sin(Math.toRadians(direction));
      case "v" -> -sample.speed() * Math.cos(Math.toRadians(direction));
      case INTENSITY -> sample.streamwiseIntensity();
      default -> sample.speed();
    };
  }

  private void begin(ClassicWriter file, List<String> variables, String... dims)
      throws IOException {
    if (asked.cases().dated()) {
      file.texts(TIME, TIME_LENGTH);
    } else {
      file.numbers(TIME, Map.of());
    }
    variables.forEach(
        name -> file.numbers(name, Map.of("units", UNITS.getOrDefault(name, "m s-1")), dims));
    file.begin(
        asked.cases().size(),
        Map.of(
            "source",
            "Wakeline, with %s and %s"
                .formatted(solver.models().deficit(), solver.models().turbulence())));
  }

  private void record(ClassicWriter file, int number, List<double[]> values) {
    OutputSpecification.Cases cases = asked.cases();
    try {
      if (cases.dated()) {
        file.write(
            Instant.ofEpochMilli(Math.round(1000 * cases.times().get(number))).toString(),
            TIME_LENGTH);
      } else {
        file.write(cases.steps().isEmpty() ? number : cases.times().get(number));
      }
      for (double[] each : values) {
        file.write(each);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double onCompass(double degrees) {
    return degrees >= 0 && degrees <= 360 ? degrees : (degrees % 360 + 360) % 360;
  }

  private static double[] numbers(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
