package org.wakeline.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/** Holds a model's {@link SeparatedWake} to its own fields. */
final class SeparatedCheck implements SeparatedWake.Sources {

  /** Of the largest mean at a distance: the error at any one offset. */
  private static final double AT_A_PLACE = 0.05;

  /**
   * Of the largest mean at a distance: the mean error across the wake, which is what a wind rose
   * feels. A disc's own mean need not be better.
   */
  private static final double ACROSS = 0.01;

  private static final int OFFSETS = 40;

  private final WakeSource source;

  private SeparatedCheck(WakeSource source) {
    this.source = source;
  }

  /**
   * The unit is what a sum of products is a multiple of the field by. An error that is negligible
   * beside the undisturbed value passes, however faint the wake.
   */
  static void check(
      SeparatedWake separated, WakeSource source, WakeField wake, double unit, double undisturbed) {
    double intensity = source.turbulence().total();
    if (!separated.coversIntensity(intensity)) {
      return;
    }
    float[] ofSource = new float[separated.terms()];
    float[] ofPlace = new float[separated.terms()];
    separated.ofSources(new SeparatedCheck(source), ofSource, 0, ofSource.length);
    double size = source.diameter();
    double floor = WakeField.NEGLIGIBLE * undisturbed;
    for (double x : DoubleStream.of(3, 5, 8, 20, 60).filter(separated::coversDistance).toArray()) {
      double reach = separated.reach(intensity, x);
      double peak = 0;
      double[] errors = new double[OFFSETS];
      for (int i = 0; i < OFFSETS; i++) {
        double offset = reach * (i + 0.5) / OFFSETS;
        double mean = wake.rotorAverage(x * size, offset * size, 0, size);
        separated.ofPlace(x, offset, ofPlace, 0);
        errors[i] =
            IntStream.range(0, ofPlace.length)
                        .mapToDouble(term -> ofSource[term] * ofPlace[term])
                        .sum()
                    / unit
                - mean;
        peak = Math.max(peak, Math.abs(mean));
      }
      String where = " at x = %s D behind %s".formatted(x, source);
      assertEquals(
          0,
          Arrays.stream(errors).map(Math::abs).max().orElseThrow(),
          AT_A_PLACE * peak + floor,
          "The products miss the field" + where);
      assertEquals(
          0,
          Arrays.stream(errors).average().orElseThrow(),
          ACROSS * peak + floor,
          "The products are biased" + where);
      assertEquals(
          0,
          wake.rotorAverage(x * size, reach * size, 0, size),
          ACROSS * peak + floor,
          "The reach cuts off part of the wake" + where);
    }
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public double thrustCoefficient(int place) {
    return source.thrustCoefficient();
  }

  @Override
  public double speed(int place) {
    return source.speed();
  }

  @Override
  public double totalIntensity(int place) {
    return source.turbulence().total();
  }

  @Override
  public double ambientTke(int place) {
    return source.ambientTurbulence().tke(source.ambientSpeed());
  }
}
