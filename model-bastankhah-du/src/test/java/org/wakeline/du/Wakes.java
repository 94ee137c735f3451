package org.wakeline.du;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.Models;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;

/** Wakes in rotor units: D = 1 m and U = 1 m/s. */
final class Wakes {

  static final Models MODELS = Models.discover();
  private static final Map<List<String>, AddedTurbulenceModel> BUILT = new ConcurrentHashMap<>();

  private Wakes() {}

  /** A shared model, so that its table fills once. Arguments are keys and values in turn. */
  static AddedTurbulenceModel model(String... settings) {
    return BUILT.computeIfAbsent(List.of(settings), key -> fresh(settings));
  }

  static AddedTurbulenceModel fresh(String... settings) {
    Map<String, String> parameters = new HashMap<>();
    for (int i = 0; i < settings.length; i += 2) {
      parameters.put(settings[i], settings[i + 1]);
    }
    return MODELS.addedTurbulence("bastankhah-du", parameters);
  }

  static WakeSource source(double ct, double totalIntensity) {
    return source(ct, TurbulenceIntensity.total(totalIntensity));
  }

  static WakeSource source(double ct, TurbulenceIntensity intensity) {
    return WakeSource.builder()
        .diameter(1)
        .hubHeight(1)
        .speed(1)
        .thrustCoefficient(ct)
        .turbulence(intensity)
        .build();
  }

  /** The largest magnitude on the vertical through the axis. */
  static double peak(DoubleUnaryOperator byHeight, double x) {
    return IntStream.rangeClosed(-150, 150)
        .mapToDouble(i -> Math.abs(byHeight.applyAsDouble(i * 0.011 * (1 + x / 15))))
        .max()
        .orElseThrow();
  }
}
