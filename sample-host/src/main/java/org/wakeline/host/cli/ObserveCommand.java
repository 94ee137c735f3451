package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Notice;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.observations.FarmCaseFile;
import org.wakeline.host.observations.RecordFile;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.records.Binning;
import org.wakeline.host.records.ObservedFarm;
import org.wakeline.host.report.ObservationReport;
import org.wakeline.host.report.OutputFolder;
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

  @Parameters(
      index = "0",
      paramLabel = "SYSTEM",
      description = "The farm, as a windIO wind_energy_system.")
  private Path system;

  @Parameters(
      index = "1",
      paramLabel = "RECORDS",
      description =
          "CSV of time, turbine, power, speed and direction; or of time, and columns such as"
              + " T01_power.")
  private Path recordFile;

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
      names = "--ti-streamwise",
      paramLabel = "FRACTION",
      description = "Ambient streamwise intensity, in place of the system's.")
  private @Nullable Double intensity;

  @Mixin private OutputOptions output;
  @Mixin private Console console;

  @Override
  public void run() {
    Binning binning = binning();
    PlantReader reader = new PlantReader().system(system).boundaryNotNeeded();
    NumberList.ifGiven("--ti-streamwise", intensity, reader::streamwiseIntensity);
    PlantFiles files = reader.read();
    console.notices(files.notices());
    Plant plant = files.plant();
    Set<Path> inputs = new HashSet<>(files.files());
    inputs.add(recordFile);
    Optional<OutputFolder> folder =
        output.open(inputs, console, List.of(CASE, OBSERVATIONS, ObservationReport.PICTURE));
    files.noticeOfIds(recordFile).ifPresent(console::notice);
    RecordFile records =
        output.withProgress(
            "Reading", console, workers -> RecordFile.read(recordFile, plant.farm()));
    console.notices(records.notices());
    String name =
        "%s, %s to %s m/s".formatted(plant.name(), Numbers.show(minSpeed), Numbers.show(maxSpeed));
    ObservedFarm observed =
        Located.at(
            recordFile,
            () ->
                ObservedFarm.of(
                    name,
                    "Turbine records in " + recordFile.getFileName(),
                    records.records(),
                    plant.climate(),
                    binning));
    console.notices(observed.notices());
    ObservationReport report = new ObservationReport(observed, binning);
    if (folder.isPresent()) {
      OutputFolder out = folder.get();
      out.text(OBSERVATIONS, writer -> FarmCaseFile.writeObservations(observed.farmCase(), writer));
      out.text(
          CASE,
          writer ->
              FarmCaseFile.write(
                  observed.farmCase(), out.pathFromHere(system), Path.of(OBSERVATIONS), writer));
      report.write(out);
    } else {
      console.notice(new Notice("no folder", "The case is not saved. Give --out DIR to write it."));
    }
    console.finish(report.json(), report::print, folder);
  }

  private Binning binning() {
    Binning band =
        Located.at(
            "--min-speed and --max-speed", () -> Binning.defaults().withSpeeds(minSpeed, maxSpeed));
    Binning binning = with(band, "--bin-width", binWidth, Binning::withBinWidth);
    binning = with(binning, "--direction-offset", directionOffset, Binning::withDirectionOffset);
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
