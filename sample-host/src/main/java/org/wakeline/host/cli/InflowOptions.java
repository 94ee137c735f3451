package org.wakeline.host.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.cases.WakeCaseFiles;
import org.wakeline.host.wake.WakeCase;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * One turbine and its inflow, from flags, from a case, or from a case with some values replaced.
 */
final class InflowOptions {

  @Option(names = "--diameter", paramLabel = "M", description = "Rotor diameter, in m.")
  private @Nullable Double diameter;

  @Option(names = "--hub-height", paramLabel = "M", description = "Hub height, in m.")
  private @Nullable Double hubHeight;

  @Option(names = "--speed", paramLabel = "M/S", description = "Wind speed at the hub, in m/s.")
  private @Nullable Double speed;

  @Option(names = "--ct", paramLabel = "CT", description = "Thrust coefficient.")
  private @Nullable Double ct;

  @Option(
      names = "--ti-streamwise",
      paramLabel = "FRACTION",
      description = "Streamwise turbulence intensity, as a mast gives it.")
  private @Nullable Double streamwise;

  @Option(
      names = "--ti-total",
      paramLabel = "FRACTION",
      description = "Total intensity, sqrt(2k/3)/U. Give either one, or both.")
  private @Nullable Double total;

  @Option(
      names = "--yaw",
      paramLabel = "DEGREES",
      description =
          "The rotor's yaw; positive moves the wake to the right. --ct is then that of the yawed"
              + " rotor.")
  private @Nullable Double yaw;

  @Mixin private LayerOptions layer;

  WakeCase applyTo(Optional<WakeCase> base) {
    WakeSource.Builder builder =
        base.map(given -> given.source().toBuilder()).orElseGet(WakeSource::builder);
    List<String> missing = new ArrayList<>();
    set("--diameter", diameter, builder::diameter, missing);
    set("--hub-height", hubHeight, builder::hubHeight, missing);

    set("--speed", speed, builder::speed, missing);
    set("--ct", ct, builder::thrustCoefficient, missing);
    NumberList.ifGiven("--yaw", yaw, builder::yaw);
    NumberList.ifGiven("--ti-total", total, TurbulenceIntensity::total);
    set(
        "--ti-streamwise",
        streamwise,
        TurbulenceIntensity::streamwise,
        total == null ? missing : new ArrayList<>());
    if (base.isEmpty() && !missing.isEmpty()) {
      throw new BadInputException(
          "The wake needs "
              + String.join(", ", missing)
                  .replace("--ti-streamwise", "--ti-streamwise or --ti-total")
              + ". Or take them from a file, with --case.");
    }
    TurbulenceIntensity intensity =
        WakeCaseFiles.intensity(Optional.ofNullable(total), Optional.ofNullable(streamwise))
            .orElseGet(() -> base.orElseThrow().source().turbulence());
    WakeSource source = builder.turbulence(intensity).boundaryLayer(layer.alone()).build();
    return new WakeCase(
        base.map(WakeCase::name).orElse(""),
        base.map(WakeCase::credit).orElse(""),
        source,
        base.map(WakeCase::observations).orElse(List.of()));
  }

  private static void set(
      String option, @Nullable Double value, DoubleFunction<?> setter, List<String> missing) {
    if (value == null) {
      missing.add(option);
    }
    NumberList.ifGiven(option, value, setter);
  }
}
