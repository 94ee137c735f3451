package org.wakeline.du;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.ProviderException;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.du.BastankhahDuModule.Ground;
import org.wakeline.du.BastankhahDuModule.Solver;
import org.wakeline.du.deficit.SuperGaussianDeficit;
import org.wakeline.du.parts.Closure;
import org.wakeline.du.parts.GroundCorrection;
import org.wakeline.du.parts.MeanTke;
import org.wakeline.du.parts.TkeSolver;

class BastankhahDuModuleTest {

  private static final WakeSource SOURCE = Wakes.source(0.75, 0.06);

  @ParameterizedTest
  @EnumSource(Solver.class)
  void overriddenDeficitDrivesTheTke(Solver solver) {
    AxisymmetricDeficitModel usual = new SuperGaussianDeficit(1);
    AxisymmetricDeficitModel halved = mock(AxisymmetricDeficitModel.class);
    when(halved.profile(anyDouble(), anyDouble()))
        .thenAnswer(
            call -> {
              AxisymmetricProfile profile = usual.profile(call.getArgument(0), call.getArgument(1));
              return new AxisymmetricProfile() {
                @Override
                public double at(double x, double r) {
                  return profile.at(x, r) / 2;
                }

                @Override
                public List<Double> breakpoints() {
                  return profile.breakpoints();
                }
              };
            });

    double tke = wake(solver, AxisymmetricDeficitModel.class, halved).at(6, 0.5, 0);

    // Eq. 13 is linear, and its source is the square of the shear.
    assertThat(tke)
        .isCloseTo(
            wake(solver, AxisymmetricDeficitModel.class, usual).at(6, 0.5, 0) / 4,
            withinPercentage(0.1));
    verify(halved, atLeastOnce()).profile(0.75, SOURCE.turbulence().streamwise());
  }

  @ParameterizedTest
  @EnumSource(names = {"MARCH", "GREEN"})
  void overriddenClosureNeedsOnlyItsTwoCoefficients(Solver solver) {
    Closure noDissipation =
        intensity ->
            new Closure.Coefficients() {
              @Override
              public double viscosity(double x) {
                return 0.01;
              }

              @Override
              public double dissipationScale(double x) {
                return 1e12;
              }
            };
    AxisymmetricDeficitModel frozen = (ct, intensity) -> (x, r) -> 0.3 * Math.exp(-r * r / 0.32);
    WakeField wake =
        Guice.createInjector(
                Modules.override(new BastankhahDuModule(solver, Ground.NONE))
                    .with(
                        binder -> {
                          binder.bind(Closure.class).toInstance(noDissipation);
                          binder.bind(AxisymmetricDeficitModel.class).toInstance(frozen);
                        }))
            .getInstance(AddedTurbulenceModel.class)
            .wakeOf(SOURCE);

    // All that is produced stays: the integral of k r dr is ν x C² / 2.
    double held =
        IntStream.range(0, 150)
            .mapToDouble(i -> (i + 0.5) * 0.02)
            .map(r -> wake.at(5, r, 0) * r * 0.02)
            .sum();
    assertThat(held).isCloseTo(0.01 * 5 * 0.09 / 2, withinPercentage(0.1));
  }

  @Test
  void overriddenSolverSuppliesTheMean() {
    MeanTke mean = mock(MeanTke.class);
    when(mean.atPlusPeak(6, 0.5, 0)).thenReturn(0.0123);
    TkeSolver solver = mock(TkeSolver.class);
    when(solver.solve(anyDouble(), any())).thenReturn(mean);
    assertThat(wake(Solver.TABLE, TkeSolver.class, solver).at(6, 0.5, 0)).isEqualTo(0.0123);
  }

  @Test
  void overriddenGroundCorrectionEntersEquation32() {
    WakeField flat = wake(Solver.MARCH, GroundCorrection.class, (x, y, z) -> 0);
    WakeField tilted = wake(Solver.MARCH, GroundCorrection.class, (x, y, z) -> z);
    double amplitude = 1.5 * 0.06 * 0.06 + Wakes.peak(z -> flat.at(6, 0, z), 0);
    assertThat(tilted.at(6, 0, 0.5) - flat.at(6, 0, 0.5))
        .isCloseTo(0.5 * amplitude, withinPercentage(0.05));
  }

  @Test
  void deficitThatGivesNanIsNamed() {
    AxisymmetricDeficitModel broken = (ct, intensity) -> (x, r) -> Double.NaN;
    assertThatThrownBy(() -> wake(Solver.TABLE, AxisymmetricDeficitModel.class, broken).at(5, 0, 0))
        .isInstanceOf(ProviderException.class)
        .hasMessageContaining("BastankhahDuModuleTest");
  }

  @Test
  void moduleAndProviderAgree() {
    AddedTurbulenceModel injected =
        Guice.createInjector(new BastankhahDuModule()).getInstance(AddedTurbulenceModel.class);
    assertThat(injected.wakeOf(SOURCE).at(5, 0.1, 0.5))
        .isEqualTo(Wakes.model().wakeOf(SOURCE).at(5, 0.1, 0.5));
  }

  private static <T> WakeField wake(Solver solver, Class<T> part, T replacement) {
    return Guice.createInjector(
            Modules.override(new BastankhahDuModule(solver, Ground.NONE))
                .with(binder -> binder.bind(part).toInstance(replacement)))
        .getInstance(AddedTurbulenceModel.class)
        .wakeOf(SOURCE);
  }
}
