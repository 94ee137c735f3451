package org.wakeline.host.cli;

import java.util.Optional;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.report.EnergyReport;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.study.AnnualEnergy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Annual energy. A subclass may solve the cases elsewhere. */
@Command(
    name = "aep",
    description = "Annual energy: gross, net and wake loss, by turbine and by direction.")
public class AepCommand extends FarmCommand {

  @Mixin protected SectorOptions sectors;

  @Override
  public final void run() {
    Job job = sectors.applyTo(prepare(this::adjust), ModelChoice.Directions.AS_GIVEN, console);
    Optional<OutputFolder> folder = output.open(inputs(job), console, EnergyReport.FILES);
    AnnualEnergy energy = solve(job);
    console.notices(energy.notices());
    WindClimate climate = job.plant().climate();
    Optional<AnnualEnergy> spread =
        climate.isCoarse() ? Optional.of(solve(job.with(climate.spread()))) : Optional.empty();
    EnergyReport report = new EnergyReport(job.record(), job.plant().farm(), energy, spread);
    folder.ifPresent(report::write);
    console.finish(report.json(), report::print, folder);
  }

  /** Changes what is read. */
  protected PlantReader adjust(PlantReader reader) {
    return reader;
  }

  /** Solves the flow cases. */
  protected AnnualEnergy solve(Job job) {
    return withProgress(
        "Annual energy", workers -> AnnualEnergy.of(job.solver(), job.plant().climate(), workers));
  }
}
