package org.example.consumer;

import java.util.Locale;
import java.util.Map;
import org.wakeline.api.Models;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/** Needs only the API and one provider. */
public final class OneWake {

  private OneWake() {}

  /** Prints the added TKE over U² at the top tip, 4 D behind the paper's case NBL-1. */
  public static void main(String[] arguments) {
    WakeSource source =
        WakeSource.builder()
            .diameter(100)
            .hubHeight(100)
            .thrustCoefficient(0.75)
            .speed(8)
            .turbulence(TurbulenceIntensity.totalAndStreamwise(0.071, 0.089))
            .build();
    WakeField wake = Models.discover().addedTurbulence("bastankhah-du", Map.of()).wakeOf(source);
    System.out.printf(Locale.ROOT, "%.4f%n", wake.at(400, 0, 50) / 64);
  }
}
