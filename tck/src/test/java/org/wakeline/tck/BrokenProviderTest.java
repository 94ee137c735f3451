package org.wakeline.tck;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.opentest4j.AssertionFailedError;
import org.wakeline.api.DeficitSuperposition;
import org.wakeline.api.DeficitSuperpositionProvider;
import org.wakeline.api.DifferentiableField;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Models;
import org.wakeline.api.Overlap;
import org.wakeline.api.SeparatedWake;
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
    SLOPES(WakeDeficitContract::ownSlopesAreDerivatives),
    PRODUCTS(WakeDeficitContract::separatedFormAgreesWithTheField),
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
    public Optional<SeparatedWake> separated() {
      return Optional.of(new OneProduct(fault == Fault.PRODUCTS ? 1.1 : 1));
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

  private record OneProduct(double error) implements SeparatedWake {
    @Override
    public int terms() {
      return 1;
    }

    @Override
    public boolean coversIntensity(double totalIntensity) {
      return true;
    }

    @Override
    public boolean coversDistance(double x) {
      return true;
    }

    @Override
    public double reach(double totalIntensity, double x) {
      return 2.3;
    }

    @Override
    public void ofSources(Sources sources, float[] factors, int from, int stride) {
      factors[from] =
          (float) (error * sources.speed(0) * (1 - Math.sqrt(1 - sources.thrustCoefficient(0))));
    }

    @Override
    public void ofPlace(double x, double offset, float[] factors, int from) {
      factors[from] = (float) new Field(null, 1).rotorAverage(126 * x, 126 * offset, 0, 126);
    }
  }

  private static final class Field implements DifferentiableField {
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
      DifferentiableField.super.at(x, y, fault == Fault.ARRAYS ? y : z, values);
    }

    @Override
    public double rotorAverage(double x, double y, double z, double diameter) {
      return DifferentiableField.super.rotorAverage(
          x, y, z, fault == Fault.HUB_FOR_DISC ? 0 : diameter);
    }

    @Override
    public Slopes slopes(double x, double y, double z, double diameter) {
      double byY =
          (rotorAverage(x, y + 0.01, z, diameter) - rotorAverage(x, y - 0.01, z, diameter)) / 0.02;
      double byThrust = rotorAverage(x, y, z, diameter) / (2 * centre * (1 - centre));
      return new Slopes(0, byY, fault == Fault.SLOPES ? 0 : byThrust, 0, 0);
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
            return new DeficitSuperposition() {
              @Override
              public double speed(double ambient, Overlap deficits) {
                return ambient - 1 - deficits.count();
              }

              @Override
              public boolean isLocalLinear() {
                return true;
              }
            };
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
    assertThatThrownBy(contract::isLinearIfItSaysSo).isInstanceOf(AssertionFailedError.class);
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
