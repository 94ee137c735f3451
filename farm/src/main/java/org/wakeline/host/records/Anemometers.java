package org.wakeline.host.records;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The intensity that each nacelle's anemometer shows, over the undisturbed speed. In free wind all
 * are made to agree, since instruments and their places differ.
 */
final class Anemometers {
  private final TurbineRecords records;
  private final SpeedUps speedUps;
  private final double[] factors;

  Anemometers(TurbineRecords records, SpeedUps speedUps, IntFunction<@Nullable Bin> binAt) {
    this.records = records;
    this.speedUps = speedUps;
    TurbineFactors fit =
        new TurbineFactors(
            records,
            binAt,
            (step, turbine) ->
                records.deviation(step, turbine)
                    / speedUps.of(Objects.requireNonNull(binAt.apply(step)), turbine));
    factors = IntStream.range(0, records.farm().size()).mapToDouble(fit::of).toArray();
  }

  /** Returns a turbine's intensity, or NaN if it has none that can be used. */
  double intensity(Step step, int turbine) {
    return step.bin().isUsable(step.number(), turbine)
        ? records.deviation(step.number(), turbine)
            / (factors[turbine] * speedUps.of(step.bin(), turbine) * step.speed())
        : Double.NaN;
  }

  /** Returns the intensities that the unwaked turbines show. */
  double[] ambient(Step step) {
    return Arrays.stream(step.bin().unwaked)
        .mapToDouble(turbine -> intensity(step, turbine))
        .filter(Double::isFinite)
        .toArray();
  }

  /** Returns the mean ambient intensity of some steps, if any shows one. */
  OptionalDouble meanAmbient(List<Step> steps) {
    return steps.stream()
        .flatMapToDouble(step -> Arrays.stream(ambient(step)).average().stream())
        .average();
  }
}
