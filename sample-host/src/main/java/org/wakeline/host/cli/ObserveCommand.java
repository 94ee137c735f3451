package org.wakeline.host.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.observations.FarmCaseFile;
import org.wakeline.host.observations.RecordFile;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.records.Binning;
import org.wakeline.host.records.ObservedFarm;
import org.wakeline.host.report.ObservationReport;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Endings;
import org.wakeline.host.validation.FarmCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a farm case from turbine records. */
@Command(
    name = "observe",
    description = "Make a farm case, for compare and calibrate, from ten-minute turbine records.")
final class ObserveCommand implements Runnable {
  private static final String CASE = "case.yaml";
  private static final String OBSERVATIONS = "observations.csv";
  private static final String TURBULENCE = "turbulence.csv";
  private static final String SYSTEM = "system.yaml";

  @Parameters(
      arity = "1..*",
      paramLabel = "[SYSTEM] RECORDS",
      description =
          "The farm as a windIO system, unless --layout gives it. Then the records: tables or"
              + " Parquet, or folders and zips of them.")
  private List<Path> arguments;

  @Mixin private FarmOptions farm;

  @Option(
      names = "--min-speed",
      paramLabel = "M/S",
      description = "The lowest free speed to keep. Default: ${DEFAULT-VALUE}.")
  private double minSpeed = Binning.defaults().minSpeed();

  @Option(
      names = "--max-speed",
      paramLabel = "M/S",
      description = "The highest. Default: ${DEFAULT-VALUE}.")
  private double maxSpeed = Binning.defaults().maxSpeed();

  @Option(
      names = "--bin-width",
      paramLabel = "DEG",
      description = "Width of the bins of direction. Default: ${DEFAULT-VALUE}.")
  private double binWidth = Binning.defaults().binWidth();

  @Option(
      names = "--direction-offset",
      paramLabel = "DEG",
      description = "The recorded direction less the true one. Default: found from the wakes.")
  private @Nullable Double directionOffset;

  @Option(
      names = "--direction-std",
      paramLabel = "DEG",
      description = "Uncertainty of the direction. Default: found from the wakes.")
  private @Nullable Double directionStd;

  @Option(
      names = "--running-status",
      paramLabel = "VALUE",
      split = ",",
      description = "The statuses of a turbine that runs freely. Default: told from the power.")
  private Set<String> running = new HashSet<>();

  @Mixin private OutputOptions output;
  @Mixin private Console console;

  @Override
  public void run() {
    Optional<Path> system =
        Optional.of(arguments.get(0))
            .filter(first -> farm.layout().isEmpty() || Endings.match(first, "ya?ml"));
    boolean derived = system.isEmpty() && !farm.hasTurbine();
    Binning binning = derived ? binning().withDerivedCurves() : binning();
    List<Path> recordPaths = recordPaths(system);
    PlantReader reader = reader(system, derived);
    PlantFiles files = plant(reader, recordPaths.get(0));
    Plant plant = files.plant();
    output.workers();
    RecordFile records =
        output.withProgress(
            "Reading",
            console,
            workers -> RecordFile.read(recordPaths, plant.farm(), recordColumns(), running));
    console.notices(records.notices());
    Set<Path> inputs = new HashSet<>(files.files());
    inputs.addAll(records.files());
    List<String> names = new ArrayList<>(List.of(CASE, OBSERVATIONS, TURBULENCE));
    names.addAll(ObservationReport.FILES);
    if (farm.changesFarm()) {
      names.add(SYSTEM);
    }
    Optional<OutputFolder> folder = output.open(inputs, console, names);

    String name =
        "%s, %s to %s m/s".formatted(plant.name(), Numbers.show(minSpeed), Numbers.show(maxSpeed));
    String credit =
        "Turbine records in "
            + Numbers.firstFew(
                recordPaths.stream()
                    .map(path -> String.valueOf(path.toAbsolutePath().normalize().getFileName()))
                    .toList());
    ObservedFarm observed =
        Located.at(
            recordPaths.get(0),
            () -> ObservedFarm.of(name, credit, records.records(), plant.climate(), binning));
    console.notices(observed.notices());
    ObservationReport report = new ObservationReport(observed, binning, records::timeOf);
    if (folder.isPresent()) {
      writeCase(folder.get(), observed, reader, system.filter(given -> !farm.changesFarm()));
      report.write(folder.get());
    } else {
      console.notice(new Notice("no folder", "The case is not saved. Give --out DIR to write it."));
    }
    console.finish(report.json(), report::print, folder);
  }

  /** A pattern such as {@code export/*} may take in the layout too. */
  private List<Path> recordPaths(Optional<Path> system) {
    List<Path> paths =
        arguments.stream()
            .skip(system.isPresent() ? 1 : 0)
            .filter(path -> !farm.layout().equals(Optional.of(path)))
            .toList();
    if (paths.isEmpty() || (system.isPresent() && Files.isDirectory(system.get()))) {
      throw new BadInputException(
          "Give a windIO system and then the records, or the records and --layout.");
    }
    return paths;
  }

  private PlantReader reader(Optional<Path> system, boolean derived) {
    PlantReader reader = new PlantReader().boundaryNotNeeded().windNotNeeded();
    system.ifPresent(reader::system);
    farm.applyTo(reader, key -> key.equals(ColumnChoices.IGNORE) || recordKey(key).isEmpty());
    return derived ? reader.turbineType(farm.standIn()) : reader;
  }

  private PlantFiles plant(PlantReader reader, Path records) {
    PlantFiles files = reader.read();
    if (files.noticeOfIds(records).isPresent() && farm.layout().isPresent()) {
      throw new BadInputException(
          farm.layout().get()
              + ": some turbines have no id, and records are never matched by position. Add a"
              + " column id."
              + ColumnChoices.adviceFor("id"));
    }
    console.notices(files.notices());
    files.noticeOfIds(records).ifPresent(console::notice);
    return files;
  }

  private List<Map.Entry<String, String>> recordColumns() {
    return farm.columns().stream()
        .flatMap(
            column ->
                recordKey(column.getKey()).map(key -> Map.entry(key, column.getValue())).stream())
        .toList();
  }

  private static Optional<String> recordKey(String written) {
    return RecordFile.columnKeys().stream()
        .filter(key -> Column.key(key).equals(Column.key(written)))
        .findFirst();
  }

  /** A farm that is not the given system's is written beside the case. */
  private static void writeCase(
      OutputFolder out, ObservedFarm observed, PlantReader reader, Optional<Path> system) {
    FarmCase farmCase = observed.farmCase();
    if (system.isEmpty()) {
      PlantFiles files =
          reader
              .wind(WindClimate.series(new double[1], new double[] {farmCase.inflow().speed()}))
              .streamwiseIntensity(farmCase.inflow().streamwiseIntensity())
              .shear(0)
              .read();
      out.text(
          SYSTEM,
          writer -> {
            writer.write(
                "# The farm of case.yaml, with one step of its wind. That is no climate.\n");
            files.writeWindIo(farmCase.farm(), writer);
          });
    }
    out.text(OBSERVATIONS, writer -> FarmCaseFile.writeObservations(farmCase, writer));
    List<FarmCase> classes = observed.turbulenceCases();
    if (!classes.isEmpty()) {
      out.text(TURBULENCE, writer -> FarmCaseFile.writeTurbulence(classes, writer));
    }
    out.text(
        CASE,
        writer ->
            FarmCaseFile.write(
                farmCase,
                system.isPresent() ? out.pathFromHere(system.get()) : Path.of(SYSTEM),
                Path.of(OBSERVATIONS),
                classes.isEmpty() ? Optional.empty() : Optional.of(Path.of(TURBULENCE)),
                writer));
  }

  private Binning binning() {
    Binning band =
        Located.at(
            "--min-speed and --max-speed", () -> Binning.defaults().withSpeeds(minSpeed, maxSpeed));
    Binning binning = with(band, "--bin-width", binWidth, Binning::withBinWidth);
    binning = with(binning, "--direction-offset", directionOffset, Binning::withDirectionOffset);
    binning =
        with(
            binning,
            "--ti-streamwise",
            farm.intensity().orElse(null),
            Binning::withAmbientIntensity);
    return with(binning, "--direction-std", directionStd, Binning::withDirectionStd);
  }

  private static Binning with(
      Binning binning,
      String option,
      @Nullable Double value,
      BiFunction<Binning, Double, Binning> setter) {
    return value == null ? binning : Located.at(option, () -> setter.apply(binning, value));
  }
}
