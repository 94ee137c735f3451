package org.wakeline.host.cli;

import org.jspecify.annotations.Nullable;
import org.wakeline.host.backend.Job;
import org.wakeline.host.internal.Located;
import org.wakeline.host.plant.WindClimate;
import picocli.CommandLine.Option;

/** How well the turbines know the direction. */
final class DirectionOptions {
  @Option(
      names = "--direction-std",
      paramLabel = "DEGREES",
      description =
          "Standard deviation of the true direction about that which sets the yaw. Default: 0.")
  private @Nullable Double deviation;

  Job applyTo(Job job) {
    Double degrees = deviation;
    WindClimate climate = job.plant().climate();
    return degrees == null
        ? job
        : job.with(
            climate.withYaw(
                Located.at("--direction-std", () -> climate.yaw().withDirectionStd(degrees))));
  }
}
