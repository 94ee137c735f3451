package org.wakeline.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.Role;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/** The contract of a deficit provider. Its values must also lie from 0 to 1. */
public abstract class WakeDeficitContract extends WakeModelContract<WakeDeficitModel> {
  // In rotor diameters.
  private static final double[] DISTANCES = {0.5, 2, 7, 30};
  private static final double[] RADII = {0, 0.3, 0.5, 0.8, 2};
  private static final double RING_WIDTH = 0.002;
  private static final int RINGS = 1000;

  /** Tests the provider of this id, with these parameters. */
  protected WakeDeficitContract(String id, Map<String, String> parameters) {
    super(Role.DEFICIT, id, parameters);
  }

  @Override
  final boolean isPossible(double value) {
    return value >= 0 && value <= 1;
  }

  @Override
  final double separatedUnit(WakeSource source) {
    return source.speed();
  }

  @Override
  final double undisturbed(WakeSource source) {
    return 1;
  }

  /** An axisymmetric model's profile is the field of {@code wakeOf}, at points and along lines. */
  @Test
  public void profileAgreesWithTheField() {
    forEachProfile(
        (source, profile) -> {
          WakeField wake = newModel().wakeOf(source);
          double[] values = new double[RADII.length];
          for (double x : DISTANCES) {
            profile.at(x, RADII, values, RADII.length);
            for (int i = 0; i < RADII.length; i++) {
              String where = "At x = %s D, r = %s D behind %s".formatted(x, RADII[i], source);
              double r = RADII[i] * Samples.DIAMETER;
              assertEquals(
                  wake.at(x * Samples.DIAMETER, 0.6 * r, -0.8 * r),
                  profile.at(x, RADII[i]),
                  1e-7,
                  where);
              assertEquals(profile.at(x, RADII[i]), values[i], 1e-7, where);
            }
          }
        });
  }

  /**
   * Its slope adds up to its fall across the wake, to 1 %, which also shows that it has no step.
   */
  @Test
  public void slopeIsTheProfilesDerivative() {
    forEachProfile(
        (source, profile) -> {
          for (double x : DISTANCES) {
            double rise = 0;
            double peak = profile.at(x, 0);
            for (int ring = 0; ring < RINGS; ring++) {
              peak = Math.max(peak, profile.at(x, (ring + 1) * RING_WIDTH));
            }
            for (int ring = 0; ring < RINGS; ring++) {
              rise += RING_WIDTH * profile.slope(x, (ring + 0.5) * RING_WIDTH);
              double r = (ring + 1) * RING_WIDTH;
              assertEquals(
                  profile.at(x, r) - profile.at(x, 0),
                  rise,
                  0.01 * peak,
                  () -> "Up to r = %s D at x = %s D behind %s".formatted(r, x, source));
            }
          }
        });
  }

  /** Its breakpoints are distances downstream. */
  @Test
  public void breakpointsAreDistances() {
    forEachProfile(
        (source, profile) ->
            assertTrue(
                profile.breakpoints().stream().allMatch(x -> x >= 0),
                () -> profile.breakpoints() + " behind " + source));
  }

  /** Any other model has no profile, and passes. */
  private void forEachProfile(BiConsumer<WakeSource, AxisymmetricProfile> check) {
    if (newModel() instanceof AxisymmetricDeficitModel model) {
      for (WakeSource source : Samples.usual()) {
        TurbulenceIntensity read =
            model.readsAmbientIntensity() ? source.ambientTurbulence() : source.turbulence();
        check.accept(source, model.profile(source.thrustCoefficient(), read.streamwise()));
      }
    }
  }
}
