package org.wakeline.host.wake;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wakeline.api.WakeSource;

/**
 * How far a model lies from observations, in per cent of the scale of their {@link Quantity}.
 *
 * @param nmae the mean absolute error; for added TKE, Eq. 33 of Du et al. (2025)
 * @param bias the mean error, positive where the model is high
 * @param peakError the model's largest value at the observed points, less the largest observation
 */
public record Score(double nmae, double bias, double peakError) {

  /**
   * Scores the modelled values at some of the points. All points set the scale, so that scores by
   * distance add up.
   */
  public static Score of(
      WakeSource source, Observations observed, double[] modelled, List<Integer> points) {
    double scale = observed.scale(source);
    double[] errors =
        points.stream().mapToDouble(i -> 100 * (modelled[i] - observed.value(i)) / scale).toArray();
    double peaks =
        points.stream().mapToDouble(i -> modelled[i]).max().orElseThrow()
            - points.stream().mapToDouble(observed::value).max().orElseThrow();
    return new Score(
        Arrays.stream(errors).map(Math::abs).average().orElseThrow(),
        Arrays.stream(errors).average().orElseThrow(),
        100 * peaks / scale);
  }

  /** Scores the modelled values at all points. */
  public static Score of(WakeSource source, Observations observed, double[] modelled) {
    return of(source, observed, modelled, IntStream.range(0, modelled.length).boxed().toList());
  }

  /** Returns the mean of each part. */
  public static Score mean(List<Score> scores) {
    ToDoubleFunction<ToDoubleFunction<Score>> mean =
        part -> scores.stream().mapToDouble(part).average().orElseThrow();
    return new Score(
        mean.applyAsDouble(Score::nmae),
        mean.applyAsDouble(Score::bias),
        mean.applyAsDouble(Score::peakError));
  }
}
