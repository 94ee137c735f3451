package org.wakeline.tck;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.opentest4j.AssertionFailedError;
import org.wakeline.api.DeficitSuperposition;
import org.wakeline.api.DeficitSuperpositionProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Models;
import org.wakeline.api.Settings;
import org.wakeline.api.SourceInput;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/** Each check passes a sound provider, and fails one that has just its fault. */
class BrokenProviderTest {

  enum Fault {
    UNCITED(WakeDeficitContract::describesItself),
    UPSTREAM(WakeDeficitContract::isZeroUpstream),
    THRUSTLESS(WakeDeficitContract::isZeroAtZeroThrust),
    NAN(WakeDeficitContract::isFiniteOnEveryAcceptedInput),
    ARRAYS(WakeDeficitContract::arraysEqualPoints),
    REACH(WakeDeficitContract::reachIsHonest),
    HUB_FOR_DISC(WakeDeficitContract::rotorAverageEqualsQuadrature),
    UNDECLARED(WakeDeficitContract::readsOnlyTheInputsThatItDeclares),
    STATEFUL(WakeDeficitContract::isSafeAcrossThreads);

    final ThrowingConsumer<WakeDeficitContract> check;

    Fault(ThrowingConsumer<WakeDeficitContract> check) {
      this.check = check;
    }
  }

  private record Faulty(Fault fault) implements WakeDeficitProvider, WakeDeficitModel {
    @Override
    public int spiVersion() {
      return SPI_VERSION;
    }

    @Override
    public ModelInfo info() {
      return ModelInfo.of("faulty", "A test", fault == Fault.UNCITED ? "" : "None");
    }

    @Override
    public WakeDeficitModel create(Settings settings) {
      return this;
    }

    @Override
    public Set<SourceInput> inputs() {
      return fault == Fault.UNDECLARED ? Set.of() : Set.of(SourceInput.THRUST_COEFFICIENT);
    }

    @Override
    public WakeField wakeOf(WakeSource source) {
      double ct =
          fault == Fault.NAN ? source.thrustCoefficient() : Math.min(1, source.thrustCoefficient());
      return source.shedsWake() || fault == Fault.THRUSTLESS
          ? new Field(fault, 1 - Math.sqrt(1 - ct))
          : WakeField.none();
    }
  }

  private static final class Field implements WakeField {
    private final Fault fault;
    private final double centre;
    private double lastX;

    Field(Fault fault, double centre) {
      this.fault = fault;
      this.centre = centre;
    }

    @Override
    public double at(double x, double y, double z) {
      double drift = fault == Fault.STATEFUL ? 1e-9 * lastX : 0;
      lastX = x;
      return x > 0 || fault == Fault.UPSTREAM
          ? centre * Math.exp(-(y * y + z * z) / 5000) + drift
          : 0;
    }

    @Override
    public void at(double[] x, double[] y, double[] z, double[] values) {
      WakeField.super.at(x, y, fault == Fault.ARRAYS ? y : z, values);
    }

    @Override
    public double rotorAverage(double x, double y, double z, double diameter) {
      return WakeField.super.rotorAverage(x, y, z, fault == Fault.HUB_FOR_DISC ? 0 : diameter);
    }

    @Override
    public double reach(double x) {
      return fault == Fault.REACH ? 150 : 220;
    }
  }

  @ParameterizedTest
  @EnumSource(Fault.class)
  void eachFaultFailsItsCheck(Fault fault) {
    fault.check.accept(contract(null));
    assertThatThrownBy(() -> fault.check.accept(contract(fault)))
        .isInstanceOf(AssertionFailedError.class);
  }

  @Test
  void brokenRuleFailsEachCheck() {
    DeficitSuperpositionProvider provider =
        new DeficitSuperpositionProvider() {
          @Override
          public int spiVersion() {
            return SPI_VERSION;
          }

          @Override
          public ModelInfo info() {
            return ModelInfo.of("counting", "A test", "None");
          }

          @Override
          public DeficitSuperposition create(Settings settings) {
            return (ambient, deficits) -> ambient - 1 - deficits.count();
          }
        };
    DeficitSumContract contract =
        new DeficitSumContract("counting", Map.of()) {
          @Override
          protected Models models() {
            return Models.of(List.of(provider));
          }
        };
    assertThatThrownBy(contract::leavesUnwakedAirAlone).isInstanceOf(AssertionFailedError.class);
    assertThatThrownBy(contract::staysPhysical).isInstanceOf(AssertionFailedError.class);
    assertThatThrownBy(contract::ignoresOrderAndAbsentWakes)
        .isInstanceOf(AssertionFailedError.class);
  }

  private static WakeDeficitContract contract(Fault fault) {
    return new WakeDeficitContract("faulty", Map.of()) {
      @Override
      protected Models models() {
        return Models.of(List.of(new Faulty(fault)));
      }
    };
  }
}
