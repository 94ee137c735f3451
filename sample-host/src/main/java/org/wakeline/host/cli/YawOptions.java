package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.backend.Job;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.solver.Gradient;
import picocli.CommandLine.Option;

/** The turbines' yaw. */
final class YawOptions {
  @Option(
      names = "--yaw",
      paramLabel = "LIST",
      description =
          "Each turbine's yaw in degrees, in their order, such as 20,10,0. Positive moves the wake"
              + " to the right.")
  private @Nullable String angles;

  @Option(
      names = "--yaw-table",
      paramLabel = "FILE",
      description = "Yaw by direction and speed, as steer writes it, or by the time of a step.")
  private @Nullable Path table;

  /** Returns what a gradient of the energy is taken by, besides the positions. */
  Set<Gradient.By> variables() {
    return angles != null ? EnumSet.allOf(Gradient.By.class) : Set.of(Gradient.By.HUB_HEIGHT);
  }

  PlantReader adjust(PlantReader reader) {
    if (angles != null && table != null) {
      throw new BadInputException("Give --yaw or --yaw-table, not both.");
    }
    return table == null ? reader : reader.yawTable(table);
  }

  Job applyTo(Job job) {
    if (angles == null) {
      return job;
    }
    double[] degrees = NumberList.parse("--yaw", angles);
    return Located.at(
        "--yaw",
        () -> {
          Require.sameLength("turbines", job.plant().farm().size(), "angles", degrees.length);
          return job.with(job.plant().climate().withYaw(Yaw.of(YawTable.everywhere(degrees))));
        });
  }
}
