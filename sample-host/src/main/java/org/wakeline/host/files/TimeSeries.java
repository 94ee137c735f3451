package org.wakeline.host.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Numbers;
import org.wakeline.host.text.SeriesColumns;

/** Checks a measured series, drops and counts its gaps, and makes a climate of the rest. */
final class TimeSeries {

  private final String origin;
  private final BiFunction<Integer, String, BadInputException> errorAt;
  private final Consumer<Notice> notices;

  /** The function gives the error for a step and a reason. */
  TimeSeries(
      String origin,
      BiFunction<Integer, String, BadInputException> errorAt,
      Consumer<Notice> notices) {
    this.origin = origin;
    this.errorAt = errorAt;
    this.notices = notices;
  }

  /** NaN marks a gap. */
  Resource read(
      Optional<double[]> times,
      boolean dated,
      double[] directions,
      double[] speeds,
      Optional<double[]> intensities) {
    int[] kept =
        IntStream.range(0, speeds.length)
            .filter(
                i ->
                    !Double.isNaN(
                        directions[i] + speeds[i] + intensities.map(all -> all[i]).orElse(0.0)))
            .toArray();
    if (kept.length == 0) {
      throw errorAt.apply(0, "every step of the series has a gap.");
    }
    if (kept.length < speeds.length) {
      notice(
          "%s of %s steps have a gap in their values, and are left out."
              .formatted(speeds.length - kept.length, speeds.length));
    }
    IntToDoubleFunction intensity =
        step ->
            intensities
                .map(all -> SeriesColumns.usableIntensity(speeds[step], all[step]))
                .orElse(0.0);
    for (int step : kept) {
      try {
        new Wind(directions[step], speeds[step], intensity.applyAsDouble(step));
      } catch (BadInputException e) {
        throw errorAt.apply(step, e.getMessage() + " To mark a gap, leave the value empty.");
      }
    }
    if (intensities.isPresent()
        && Arrays.stream(kept).anyMatch(step -> intensities.get()[step] > 1)) {
      notice(
          "an intensity above 1 counts as 1 in steps below "
              + Numbers.show(SeriesColumns.NEAR_CALM)
              + " m/s.");
    }
    if (kept.length > 20
        && Arrays.stream(kept).allMatch(step -> Math.abs(directions[step]) < 6.3)
        && Arrays.stream(kept).anyMatch(step -> directions[step] != directions[kept[0]])) {
      notice(
          "every direction is below 6.3. They are read as degrees; if they are radians, convert"
              + " them.");
    }
    times.ifPresent(this::reportSpacing);
    UnaryOperator<double[]> keep =
        all ->
            kept.length == all.length
                ? all
                : Arrays.stream(kept).mapToDouble(step -> all[step]).toArray();
    WindClimate climate = WindClimate.series(keep.apply(directions), keep.apply(speeds));
    return new Resource(
        intensities.isPresent()
            ? climate.withIntensity(i -> intensity.applyAsDouble(kept[i]))
            : climate,
        List.of(),
        times.map(keep),
        dated,
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  private void reportSpacing(double[] times) {
    double[] sorted = Arrays.stream(times).sorted().toArray();
    double[] steps =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    if (steps.length < sorted.length - 1) {
      notice(
          "%s steps repeat the time of another. Each still counts."
              .formatted(sorted.length - 1 - steps.length));
    }
    double usual = steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
    double[] gaps = Arrays.stream(steps).filter(step -> step > 1.5 * usual).toArray();
    if (gaps.length > 0) {
      notice(
          "the times have %s gap(s), in which %s step(s) are missing. The steps that are there count equally, and stand for the whole year."
              .formatted(
                  gaps.length,
                  Arrays.stream(gaps).mapToLong(gap -> Math.round(gap / usual) - 1).sum()));
    } else if (steps.length > 0 && steps[0] < usual / 1.5) {
      notice("the time steps are uneven, but count equally.");
    }
  }

  private void notice(String message) {
    notices.accept(new Notice(message, origin + ": " + message));
  }
}
