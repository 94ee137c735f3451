package org.wakeline.tabulation;

import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;

/**
 * The sources at which a model is sampled. They span the {@link SourceGrid} evenly, and the
 * intensity runs fastest.
 */
record SampleGrid(int thrusts, int intensities) {

  /** The total intensity at which errors matter most. */
  static final double TYPICAL_INTENSITY = 0.09;

  int size() {
    return thrusts * intensities;
  }

  double rotorDeficit(int sample) {
    int row = sample / intensities;
    return SourceGrid.rotorDeficit(row * (SourceGrid.THRUSTS - 1.0) / (thrusts - 1));
  }

  double intensity(int sample) {
    return SourceGrid.intensity(
        (sample % intensities) * (SourceGrid.INTENSITIES - 1.0) / (intensities - 1));
  }

  /**
   * Errors count most for heavy thrust, at which wakes cost energy, and near the typical intensity.
   */
  double weight(int sample) {
    double fromTypical = Math.log(intensity(sample) / TYPICAL_INTENSITY);
    return (0.1 + rotorDeficit(sample)) / (1 + 0.5 * fromTypical * fromTypical);
  }

  /** Returns a source in a wind of 1 m/s. */
  WakeSource source(int sample, Rotor rotor, double ambientIntensity) {
    double deficit = rotorDeficit(sample);
    return WakeSource.builder()
        .diameter(rotor.diameter())
        .hubHeight(rotor.hubHeight())
        .speed(1)
        .thrustCoefficient(deficit * (2 - deficit))
        .turbulence(TurbulenceIntensity.total(intensity(sample)))
        .ambient(1, TurbulenceIntensity.total(ambientIntensity))
        .build();
  }
}
