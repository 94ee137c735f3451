package org.example.wake;

import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AddedTurbulenceProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/**
 * A ring of added turbulence behind the blade tips, which spreads faster in turbulent air. It shows
 * how to write such a model. Its constants were fitted to nothing.
 */
public final class RingProvider implements AddedTurbulenceProvider {

  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public ModelInfo info() {
    return ModelInfo.of("ring", "A ring of turbulence behind the tips", "An example")
        .with(Parameter.number("strength", "Added intensity at the tips, over CT", 0.2, 0, 1));
  }

  @Override
  public AddedTurbulenceModel create(Settings settings) {
    double strength = settings.number("strength");
    return source -> source.shedsWake() ? ring(source, strength) : WakeField.none();
  }

  private static WakeField ring(WakeSource source, double strength) {
    double atTips =
        TurbulenceIntensity.streamwiseToTke(
            strength * source.thrustCoefficient(), source.ambientSpeed());
    double growth = 0.02 + 0.2 * source.ambientTurbulence().streamwise();
    return (x, y, z) -> {
      WakeField.requireFinite(x, y, z);
      double width = 0.25 + growth * x / source.diameter();
      double r = Math.hypot(y, z) / source.diameter();
      return x > 0 && width + r < WakeField.FARTHEST
          ? atTips * Math.pow(0.25 / width, 2) * (bell((r - 0.5) / width) + bell((r + 0.5) / width))
          : 0;
    };
  }

  private static double bell(double widths) {
    return Math.exp(-widths * widths / 2);
  }
}
