package org.wakeline.host.cli;

import java.util.Optional;
import java.util.stream.Stream;
import org.wakeline.host.backend.Backend;
import org.wakeline.host.backend.Job;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.report.EnergyReport;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.report.ResourceMap;
import org.wakeline.host.study.AnnualEnergy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Annual energy. */
@Command(
    name = "aep",
    description = "Annual energy: gross, net and wake loss, by turbine and by direction.")
final class AepCommand extends FarmCommand {

  @Mixin private SectorOptions sectors;

  private final Optional<Backend> backend;

  AepCommand() {
    this(Optional.empty());
  }

  AepCommand(Optional<Backend> backend) {
    this.backend = backend;
  }

  @Override
  public void run() {
    Optional<WindClimate> standIn = backend.flatMap(other -> other.ownWind(givenWind()));
    Job job =
        sectors.applyTo(
            prepareInPlace(reader -> standIn.map(reader::wind).orElse(reader)),
            ModelChoice.Directions.AS_GIVEN,
            console);
    Optional<ResourceMap> resource = ResourceMap.of(job.plant());
    Optional<OutputFolder> folder =
        output.open(
            inputs(job),
            console,
            Stream.concat(
                    EnergyReport.FILES.stream(), resource.stream().map(map -> ResourceMap.PICTURE))
                .toList());
    AnnualEnergy energy = solve(job);
    console.notices(energy.notices());
    WindClimate climate = job.plant().climate();
    Optional<AnnualEnergy> spread =
        climate.isCoarse() ? Optional.of(solve(job.with(climate.spread()))) : Optional.empty();
    EnergyReport report =
        new EnergyReport(
            record(job), job.plant().farm(), energy, spread, job.files().georeference());
    folder.ifPresent(report::write);
    folder.ifPresent(out -> resource.ifPresent(map -> map.write(out, record(job))));
    console.finish(report.json(), report::print, folder);
  }

  private Backend.GivenWind givenWind() {
    return plantOptions.givenWind(sectors.asksToSpread());
  }

  private AnnualEnergy solve(Job job) {
    if (backend.isPresent()) {
      return backend.get().annualEnergy(job, givenWind(), console::notice);
    }
    return withProgress(
        "Annual energy", workers -> AnnualEnergy.of(job.solver(), job.plant().climate(), workers));
  }
}
