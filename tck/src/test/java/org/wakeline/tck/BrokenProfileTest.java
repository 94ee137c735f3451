package org.wakeline.tck;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.opentest4j.AssertionFailedError;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Models;
import org.wakeline.api.Settings;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/** Each check of a profile passes a sound model, and fails one that has just its fault. */
class BrokenProfileTest {
  enum Fault {
    OTHER_FIELD(WakeDeficitContract::profileAgreesWithTheField),
    SLOPE(WakeDeficitContract::slopeIsTheProfilesDerivative),
    STEP(WakeDeficitContract::slopeIsTheProfilesDerivative),
    BREAKPOINT(WakeDeficitContract::breakpointsAreDistances);

    final Consumer<WakeDeficitContract> check;

    Fault(Consumer<WakeDeficitContract> check) {
      this.check = check;
    }
  }

  private record Bell(Fault fault)
      implements WakeDeficitProvider, AxisymmetricDeficitModel, AxisymmetricProfile {
    @Override
    public int spiVersion() {
      return SPI_VERSION;
    }

    @Override
    public ModelInfo info() {
      return ModelInfo.of("bell", "A test", "None");
    }

    @Override
    public WakeDeficitModel create(Settings settings) {
      return this;
    }

    @Override
    public AxisymmetricProfile profile(double thrustCoefficient, double streamwiseIntensity) {
      return this;
    }

    @Override
    public WakeField wakeOf(WakeSource source) {
      return toField(source.diameter(), fault == Fault.OTHER_FIELD ? 0.9 : 1);
    }

    @Override
    public double at(double x, double r) {
      return fault == Fault.STEP && r > 0.5 ? 0 : 0.4 * Math.exp(-4 * r * r);
    }

    @Override
    public double slope(double x, double r) {
      return (fault == Fault.SLOPE ? -4 : -8) * r * at(x, r);
    }

    @Override
    public List<Double> breakpoints() {
      return List.of(fault == Fault.BREAKPOINT ? Double.NaN : 2);
    }
  }

  @ParameterizedTest
  @EnumSource(Fault.class)
  void eachFaultFailsItsCheck(Fault fault) {
    fault.check.accept(contract(null));
    assertThatThrownBy(() -> fault.check.accept(contract(fault)))
        .isInstanceOf(AssertionFailedError.class);
  }

  private static WakeDeficitContract contract(Fault fault) {
    return new WakeDeficitContract("bell", Map.of()) {
      @Override
      protected Models models() {
        return Models.of(List.of(new Bell(fault)));
      }
    };
  }
}
