package org.example.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wakeline.api.Models;
import org.wakeline.api.Overlap;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;

/** Solves a farm in a west wind, on the API alone. x points east, which is downstream. */
public final class OneFileHost {
  // In m.
  private static final double DIAMETER = 100;
  private static final double HUB_HEIGHT = 90;

  private static final TurbulenceIntensity AMBIENT = TurbulenceIntensity.streamwise(0.08);
  private static final double[] SPEEDS = {3, 4, 6, 8, 10, 12, 14, 18, 25};
  private static final double[] THRUSTS = {0.86, 0.84, 0.82, 0.8, 0.74, 0.48, 0.28, 0.13, 0.05};

  private record Turbine(int id, double x, double y) {}

  private record Shed(Turbine turbine, WakeSource source, WakeField deficit, WakeField tke) {}

  private OneFileHost() {}

  /** Takes the undisturbed speed in m/s, and prints each turbine's id, speed and TKE. */
  public static void main(String[] arguments) {
    double wind = Double.parseDouble(arguments[0]);
    double[] x = {0, 500, 1000, 1450, 2100, 2600};
    double[] y = {0, 0, 60, -40, 10, 220};
    List<Turbine> farm =
        IntStream.range(0, x.length).mapToObj(i -> new Turbine(i + 1, x[i], y[i])).toList();

    Models models = Models.discover();
    WakeModel deficit = models.deficit("super-gaussian", Map.of());
    WakeModel turbulence = models.addedTurbulence("bastankhah-du", Map.of());
    var deficitSum = models.deficitSum("linear-local", Map.of());
    var tkeSum = models.turbulenceSum("linear-tke", Map.of());

    List<Shed> upstream = new ArrayList<>();
    for (Turbine turbine : farm.stream().sorted(Comparator.comparing(Turbine::x)).toList()) {
      double speed = deficitSum.speed(wind, overRotor(turbine, upstream, Shed::deficit));
      double tke = tkeSum.totalTke(AMBIENT.tke(wind), overRotor(turbine, upstream, Shed::tke));
      double intensity = speed > 0 ? Math.min(1, Math.sqrt(2 * tke / 3) / speed) : 0;
      WakeSource source =
          WakeSource.builder()
              .diameter(DIAMETER)
              .hubHeight(HUB_HEIGHT)
              .speed(speed)
              .thrustCoefficient(thrust(speed))
              .turbulence(TurbulenceIntensity.total(intensity))
              .ambient(wind, AMBIENT)
              .build();
      upstream.add(new Shed(turbine, source, deficit.wakeOf(source), turbulence.wakeOf(source)));
      System.out.printf(Locale.ROOT, "%d,%.4f,%.4f%n", turbine.id(), speed, tke);
    }
  }

  private static Overlap overRotor(Turbine at, List<Shed> all, Function<Shed, WakeField> field) {
    List<Overlap.Wake> wakes = new ArrayList<>();
    for (Shed shed : all) {
      double behind = at.x() - shed.turbine().x();
      double left = at.y() - shed.turbine().y();
      wakes.add(new Overlap.Wake(shed.source(), field.apply(shed), behind, left, 0, DIAMETER));
    }
    return Overlap.of(wakes);
  }

  private static double thrust(double speed) {
    for (int i = 1; i < SPEEDS.length; i++) {
      if (speed >= SPEEDS[i - 1] && speed <= SPEEDS[i]) {
        double share = (speed - SPEEDS[i - 1]) / (SPEEDS[i] - SPEEDS[i - 1]);
        return THRUSTS[i - 1] + share * (THRUSTS[i] - THRUSTS[i - 1]);
      }
    }
    return 0;
  }
}
