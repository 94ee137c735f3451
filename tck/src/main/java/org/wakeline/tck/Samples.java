package org.wakeline.tck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.api.Overlap;
import org.wakeline.api.SourceInput;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;

/** The inputs that the contracts try. */
final class Samples {

  static final double DIAMETER = 126;

  private Samples() {}

  static WakeSource source(double ct, double speed, double totalIntensity) {
    return WakeSource.builder()
        .diameter(DIAMETER)
        .hubHeight(100)
        .thrustCoefficient(ct)
        .speed(speed)
        .turbulence(TurbulenceIntensity.total(totalIntensity))
        .build();
  }

  /** Turbines as a farm has them: free, deep in a wake, and above rated speed. */
  static List<WakeSource> usual() {
    return List.of(
        source(0.8, 8, 0.05),
        source(0.87, 5.5, 0.2).toBuilder().ambient(8, TurbulenceIntensity.total(0.07)).build(),
        source(0.15, 18, 0.06));
  }

  /** The corners of what a source accepts. */
  static List<WakeSource> extreme() {
    List<WakeSource> sources = new ArrayList<>(usual());
    for (double ct :
        new double[] {Double.MIN_VALUE, 1e-6, 0.5, 0.99, 1, WakeSource.MAX_THRUST_COEFFICIENT}) {
      for (double intensity : new double[] {0, 0.01, 1}) {
        sources.add(source(ct, 8, intensity));
      }
    }
    sources.add(source(0.8, Double.MIN_VALUE, 0.06));
    sources.add(
        source(0.8, WakeSource.MAX_SPEED, 0.06).toBuilder().diameter(1e-3).hubHeight(5e-4).build());
    sources.add(source(0.8, 1e-9, 1).toBuilder().ambient(25, TurbulenceIntensity.total(0)).build());
    return sources;
  }

  /** Returns the lengths, given in diameters, in metres. */
  static double[] metres(double... diameters) {
    return Arrays.stream(diameters).map(length -> length * DIAMETER).toArray();
  }

  /** Returns the source with one input changed. */
  static WakeSource vary(WakeSource source, SourceInput input) {
    WakeSource.Builder builder =
        source.toBuilder().ambient(source.ambientSpeed(), source.ambientTurbulence());
    TurbulenceIntensity other = TurbulenceIntensity.total(0.11);
    return (switch (input) {
          case THRUST_COEFFICIENT -> builder.thrustCoefficient(0.7 * source.thrustCoefficient());
          case SPEED -> builder.speed(0.9 * source.speed());
          case TURBULENCE -> builder.turbulence(other);
          case AMBIENT_SPEED ->
              builder.ambient(1.1 * source.ambientSpeed(), source.ambientTurbulence());
          case AMBIENT_TURBULENCE -> builder.ambient(source.ambientSpeed(), other);
          case YAW -> builder.yaw(20);
          case CROSSFLOW -> builder.crossflow(3);
          case VEER -> builder.boundaryLayer(BoundaryLayer.UNKNOWN.withVeer(10));
          case STABILITY ->
              builder.boundaryLayer(
                  BoundaryLayer.UNKNOWN.withObukhovLength(200).withRoughness(0.03));
        })
        .build();
  }

  /**
   * Returns the source with these added to its CT, its speed and its total intensity, in the same
   * undisturbed wind.
   */
  static WakeSource nudge(WakeSource source, double thrust, double speed, double intensity) {
    return source.toBuilder()
        .ambient(source.ambientSpeed(), source.ambientTurbulence())
        .thrustCoefficient(source.thrustCoefficient() + thrust)
        .speed(source.speed() + speed)
        .turbulence(TurbulenceIntensity.total(source.turbulence().total() + intensity))
        .build();
  }

  /** Returns seeded sets of up to 30 wakes, each with one value everywhere. */
  static List<List<Overlap.Wake>> overlaps(double least, double most) {
    Random random = new Random(1);
    List<List<Overlap.Wake>> overlaps = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      List<Overlap.Wake> wakes = new ArrayList<>();
      for (int j = i % 3 == 0 ? random.nextInt(30) : random.nextInt(3); j >= 0; j--) {
        double value =
            random.nextInt(10) == 0
                ? most
                : least + (most - least) * Math.pow(random.nextDouble(), 3);
        wakes.add(
            new Overlap.Wake(
                source(0.8, 4 + 4 * random.nextDouble(), 0.08),
                (x, y, z) -> value,
                500,
                50 * random.nextGaussian(),
                0,
                0));
      }
      overlaps.add(wakes);
    }
    return overlaps;
  }
}
