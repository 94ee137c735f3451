package org.wakeline.host.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;

/**
 * How one turbine's effective turbulence stands against the class curves, from 0.6 times its rated
 * speed to cut-out. This is no check of conformance. Immutable.
 */
public final class ClassMargins {
  private final double[] speeds;
  private final double[] intensities;

  private final boolean wakedTooNear;

  private ClassMargins(
      double[] allSpeeds,
      double[] allIntensities,
      DoubleUnaryOperator anyClass,
      boolean wakedTooNear) {
    this.wakedTooNear = wakedTooNear;
    int[] checked =
        IntStream.range(0, allSpeeds.length)
            .filter(i -> Double.isFinite(anyClass.applyAsDouble(allSpeeds[i])))
            .toArray();
    speeds = Arrays.stream(checked).mapToDouble(i -> allSpeeds[i]).toArray();
    intensities = Arrays.stream(checked).mapToDouble(i -> allIntensities[i]).toArray();
  }

  /** Returns the margins of each turbine, in the farm's order. */
  public static List<ClassMargins> of(EffectiveTurbulence turbulence) {
    Map<TurbineType, DoubleUnaryOperator> byType = new HashMap<>();
    Farm farm = turbulence.farm();
    return IntStream.range(0, farm.size())
        .mapToObj(
            turbine ->
                new ClassMargins(
                    turbulence.speeds(turbine),
                    turbulence.intensities(turbine),
                    byType.computeIfAbsent(
                        farm.turbine(turbine).type(), TurbulenceClass.A::forType),
                    turbulence.isWakedTooNear(turbine, TurbulenceClass.A)))
        .toList();
  }

  /** Returns the hub speeds in m/s that are checked, rising. There may be none. */
  public double[] speeds() {
    return speeds.clone();
  }

  /**
   * Returns a class's curve less the effective intensity at each. It is negative where it fails.
   */
  public double[] to(TurbulenceClass turbulenceClass) {
    return IntStream.range(0, speeds.length)
        .mapToDouble(i -> turbulenceClass.intensity(speeds[i]) - intensities[i])
        .toArray();
  }

  /** Returns the least of those margins, if any speed is checked. */
  public OptionalDouble least(TurbulenceClass turbulenceClass) {
    return Arrays.stream(to(turbulenceClass)).min();
  }

  /** Tells whether a class fails at some speed. */
  public boolean fails(TurbulenceClass turbulenceClass) {
    return least(turbulenceClass).orElse(0) < 0;
  }

  /**
   * Tells whether a class that does not fail holds. It cannot be told if no speed is checked, or if
   * the turbine {@linkplain EffectiveTurbulence#isWakedTooNear stands too near} behind another.
   *
   * @since 0.3.0
   */
  public boolean isChecked() {
    return speeds.length > 0 && !wakedTooNear;
  }

  /**
   * Returns the class with the lowest curve that holds. It is empty if none does, or if the turbine
   * is not {@linkplain #isChecked checked}.
   */
  public Optional<TurbulenceClass> lowestClass() {
    return Arrays.stream(TurbulenceClass.values())
        .filter(each -> isChecked() && !fails(each))
        .reduce((higher, lower) -> lower);
  }

  /**
   * Returns the speed in m/s that decides the class: that at which the intensity is highest in
   * proportion to the curves.
   */
  public OptionalDouble criticalSpeed() {
    return critical().mapToDouble(i -> speeds[i]).findFirst();
  }

  /** Returns the effective intensity at that speed. */
  public OptionalDouble criticalIntensity() {
    return critical().mapToDouble(i -> intensities[i]).findFirst();
  }

  private IntStream critical() {
    IntToDoubleFunction ratio = i -> intensities[i] / TurbulenceClass.A.intensity(speeds[i]);
    return IntStream.range(0, speeds.length)
        .reduce((a, b) -> ratio.applyAsDouble(b) > ratio.applyAsDouble(a) ? b : a)
        .stream();
  }
}
