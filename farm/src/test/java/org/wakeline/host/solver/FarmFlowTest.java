package org.wakeline.host.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.MODELS;
import static org.wakeline.host.Examples.TOP_HATS;
import static org.wakeline.host.Examples.TOP_HAT_CHOICE;
import static org.wakeline.host.Examples.TYPE;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.bits;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.tkeOf;
import static org.wakeline.host.Examples.topHats;
import static org.wakeline.host.Examples.toys;
import static org.wakeline.host.Examples.values;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.ProviderException;
import org.wakeline.api.Role;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeField;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.Wind;

class FarmFlowTest {
  private static final Wind WEST = new Wind(270, 10, 0.08);
  private static final WakeDeficitModel NO_DEFICIT = source -> WakeField.none();
  private static final AddedTurbulenceModel NO_TURBULENCE = source -> WakeField.none();

  @Test
  void rowOfThreeFeelsTheWakesWorkedOutByHand() {
    FarmFlow flow = topHats(1000, 0, 500).solve(WEST);
    double last = 10 * (1 - Math.hypot(0.1, 0.4 / 9));
    assertThat(values(flow.speed(1), flow.speed(2), flow.speed(0)))
        .containsExactly(values(10, 9, last), EXACT);
    assertThat(flow.watts(0)).isCloseTo(1e5 * last, within(1e-6));
    assertThat(flow.thrustCoefficient(0)).isEqualTo(0.64);
    assertThat(flow.ambientSpeed(0)).isEqualTo(10);
    assertThat(flow.ambientTke(0)).isCloseTo(tkeOf(0.08, 10), EXACT);
    assertThat(flow.tke(0))
        .isCloseTo(tkeOf(0.08, 10) + tkeOf(1 / 6.5, 10) + tkeOf(1 / 11.5, 10), EXACT);
    assertThat(flow.streamwiseIntensity(1)).isEqualTo(0.08);
    assertThat(flow.streamwiseIntensity(2)).isCloseTo(Math.hypot(0.08, 1 / 6.5) * 10 / 9, EXACT);
  }

  @Test
  void turbineThatIsSwitchedOffMakesNoPowerAndShedsItsStandstillWake() {
    FarmFlow flow =
        new FarmSolver(row(TYPE.withStandstillThrust(0.19), 0, 500), TOP_HATS).solve(WEST, bits(0));
    // The deficit is (1 - √0.81) / 4.
    assertThat(flow.speed(1)).isCloseTo(9.75, EXACT);
    assertThat(flow.watts(0)).isZero();
    assertThat(List.of(flow.isSwitchedOff(0), flow.isSwitchedOff(1))).containsExactly(true, false);
    assertThat(topHats(0, 500).solve(WEST, bits(1)).watts(1)).isZero();
    assertRefused(() -> topHats(0, 500).solve(WEST, bits(2)), "number 3", "only 2");
  }

  @Test
  void wakeFrameRunsDownwindWithYToTheLeftAndZAboveTheHub() {
    ModelSet models =
        toys(source -> (x, y, z) -> 1e-4 * x, source -> (x, y, z) -> 0.01 * y + 0.001 * z);
    Farm farm = row(TYPE, 0).movedTo(values(70), values(-20));
    // In a north wind, left is east. The shear doubles the speed at 160 m.
    FarmFlow flow = new FarmSolver(farm, models).solve(new Wind(0, 5, 0.08, new Shear(0.5, 40)));
    FarmFlow.Sample sample = flow.at(100, -1020, 160);
    assertThat(sample.speed()).isCloseTo(9, EXACT);
    assertThat(sample.addedTke()).isCloseTo(0.3 + 0.07, EXACT);
    assertThat(sample.tke()).isCloseTo(tkeOf(0.08, 10) + 0.37, EXACT);
    assertThat(tkeOf(sample.streamwiseIntensity(), 9)).isCloseTo(sample.tke(), EXACT);
    assertThat(flow.at(100, 500, 160).speed()).isEqualTo(10);
    assertRefused(() -> flow.at(0, 0, 0), "above ground");
    assertRefused(() -> flow.at(6e8, 6e8, 90), "finite");
  }

  @Test
  void turbinesAbreastDoNotShadeEachOther() {
    ModelSet everywhere = toys(source -> (x, y, z) -> 0.5, NO_TURBULENCE);
    FarmFlow flow = new FarmSolver(row(TYPE, 0, 300), everywhere).solve(new Wind(180, 10, 0.08));
    assertThat(values(flow.speed(0), flow.speed(1))).containsExactly(10, 10);
  }

  @Test
  void wideningWakeIsFeltFarBeyondTheFirstRotorThatItMisses() {
    // At 100 D the top hat has a radius of 10.5 D, and a deficit of 0.4 / 21².
    Farm farm =
        row(TYPE, 0, 1, 2, 3)
            .movedTo(values(-9000, -8500, 1000, 1000), values(0, 5000, 1049, -1051));
    FarmFlow flow = new FarmSolver(farm, TOP_HATS).solve(WEST);
    assertThat(flow.speed(2)).isCloseTo(10 * (1 - 0.4 / 441), EXACT);
    assertThat(flow.speed(3)).isEqualTo(10);
  }

  @Test
  void rotorThatIsPartlyInAWakeFeelsTheShareOfItsDiscThatIsCovered() {
    ModelSet discs = ModelSet.of(MODELS, TOP_HAT_CHOICE.with(ModelChoice.RotorAverage.DISC));
    Farm farm = row(TYPE, 0, 500).movedTo(values(0, 500), values(0, 130));
    FarmFlow flow = new FarmSolver(farm, discs).solve(WEST);
    // Circles of radii 100 and 50 m whose centres are 130 m apart share a lens of 942 m².
    assertThat(10 - flow.speed(1)).isCloseTo(942 / (Math.PI * 50 * 50), withinPercentage(1));
    assertThat(flow.tke(1)).isGreaterThan(tkeOf(0.08, 10) + 0.01);
    assertThat(flow.worstTke()[1]).isCloseTo(tkeOf(0.08, 10) + tkeOf(1 / 6.5, 10), EXACT);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 80", "-1, 0, 20", "0, 1, 70", "0, -1, 30"})
  void worstPointOfARotorInASlopingFieldIsOnItsRim(double left, double up, double added) {
    // The hub is 30 m to the left of the axis and 20 m above it, and the radius is 50 m.
    Farm farm =
        new Farm(
            List.of(
                new Turbine("a", 0, 0, TYPE), new Turbine("b", 500, 30, TYPE.withHubHeight(110))));
    ModelSet models = toys(NO_DEFICIT, source -> (x, y, z) -> left * y + up * z);
    assertThat(new FarmSolver(farm, models).solve(WEST).worstTke())
        .containsExactly(values(tkeOf(0.08, 10), tkeOf(0.08, 10) + added), EXACT);
  }

  @Test
  void modelThatIgnoresTheInflowShedsTheWakeOfTheUndisturbedWind() {
    // The second turbine stands still in the first one's wake, but still sheds its own.
    ModelSet benchmark = ModelSet.of(MODELS, ModelChoice.preset("iea37"));
    FarmFlow flow =
        new FarmSolver(row(TYPE, 0, 500, 1000), benchmark).solve(new Wind(270, 3.1, 0.08));
    DoubleUnaryOperator deficit =
        x -> 1 - Math.sqrt(1 - 1 / (9 * Math.pow(0.0324555 * x + 1 / Math.sqrt(8), 2)));
    assertThat(flow.watts(1)).isZero();
    assertThat(flow.speed(2))
        .isCloseTo(
            3.1 * (1 - Math.hypot(deficit.applyAsDouble(5), deficit.applyAsDouble(10))), EXACT);
  }

  @Test
  void wakeIsFoundFromAnyOriginEvenIfOnlyTheRimOfARotorReachesIt() {
    ModelSet discs =
        ModelSet.of(
            MODELS,
            TOP_HAT_CHOICE
                .with(Role.DEFICIT, "jensen", Map.of("k", "0"))
                .with(ModelChoice.RotorAverage.DISC));
    Farm farm = row(TYPE, 0, 1, 2).movedTo(values(0, -9500, -9000), values(0, 3000, 3060));
    // This top hat stays at 0.4 and 50 m. Two such circles 60 m apart share 2 (acos 0.6 - 0.48) /
    // π.
    double covered = 2 * (Math.acos(0.6) - 0.48) / Math.PI;
    assertThat(10 - new FarmSolver(farm, discs).solve(WEST).speed(2))
        .isCloseTo(4 * covered, withinPercentage(1));
    Farm wide = row(TYPE, 0, 1).movedTo(values(0, -10_000), values(0, 1000));
    assertThat(new FarmSolver(wide, TOP_HATS).solve(WEST).speed(0))
        .isCloseTo(10 * (1 - 0.4 / 441), EXACT);
  }

  @Test
  void modelsThatBreakTheContractAreNamed() {
    WakeDeficitModel half = source -> (x, y, z) -> 0.5;
    AddedTurbulenceModel some = source -> (x, y, z) -> 1;
    assertBlamed(toys(source -> (x, y, z) -> 1.5, some), "toy-deficit ", "gave 1.5");
    assertBlamed(toys(source -> (x, y, z) -> -0.5, some), "toy-deficit ", "gave -0.5");
    assertBlamed(toys(half, source -> (x, y, z) -> Double.NaN), "toy-turbulence ", "gave NaN");
    assertBlamed(toys(source -> null, some), "toy-deficit ", "returned null");
    assertBlamed(
        toys(half, source -> (x, y, z) -> Integer.parseInt("odd")), "toy-turbulence ", "odd");
    assertBlamed(
        toys(half, some, (speed, wakes) -> 11, (tke, wakes) -> tke), "toy-deficit-sum", "gave 11");
    assertBlamed(
        toys(half, some, (speed, wakes) -> speed, (tke, wakes) -> -1),
        "toy-turbulence-sum",
        "gave -1");
  }

  private static void assertBlamed(ModelSet models, String... words) {
    assertThatThrownBy(() -> new FarmSolver(row(TYPE, 0, 500), models).solve(WEST))
        .isInstanceOf(ProviderException.class)
        .hasMessageContainingAll(words);
  }
}
