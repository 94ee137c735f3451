package org.wakeline.host.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.TOP_HATS;
import static org.wakeline.host.Examples.TYPE;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.values;
import static org.wakeline.host.validation.FarmObservation.Quantity.INTENSITY;
import static org.wakeline.host.validation.FarmObservation.Quantity.POWER;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wakeline.host.solver.Workers;

/** At 5 D the top hat takes 10 % of the speed, and reaches 11.3 degrees to each side. */
class FarmCaseTest {
  private static final FarmCase.Inflow INFLOW = new FarmCase.Inflow(10, 0.1, 0);
  private static final DirectionBin WEST = new DirectionBin(270, 0);

  @Test
  void ratiosAreOverTheReferenceOrFreeWind() {
    assertThat(predicted(power(WEST, List.of(1), List.of(0)))).isCloseTo(0.9, EXACT);
    assertThat(predicted(power(WEST, List.of(0), List.of(1)))).isCloseTo(1 / 0.9, EXACT);
    assertThat(predicted(power(WEST, List.of(), List.of()))).isCloseTo(0.95, EXACT);
  }

  @Test
  void powerIsAveragedBeforeTheRatioIsTaken() {
    // The wake covers 23 of the bin's 41 degrees, at a distance that shrinks with the cosine.
    double lost =
        IntStream.rangeClosed(-11, 11)
                .mapToDouble(off -> 0.4 / Math.pow(1 + Math.cos(Math.toRadians(off)), 2))
                .sum()
            / 41;
    assertThat(predicted(power(new DirectionBin(270, 20.5), List.of(0), List.of(1))))
        .isCloseTo(1 / (1 - lost), EXACT);
  }

  @Test
  void intensityIsOverTheTurbinesOwnSpeed() {
    assertThat(predicted(new FarmObservation(INTENSITY, WEST, List.of(1), List.of(), 0.2)))
        .isCloseTo(Math.hypot(0.1, 1 / 6.5) / 0.9, EXACT);
  }

  @Test
  void eachQuantityHasItsOwnResiduals() {
    List<Residuals> residuals =
        caseOf(
                new FarmObservation(INTENSITY, WEST, List.of(0), List.of(), 0.12),
                new FarmObservation(POWER, WEST, List.of(1), List.of(), 0.87),
                new FarmObservation(POWER, new DirectionBin(0, 0), List.of(1), List.of(), 1.01))
            .residuals(TOP_HATS);
    assertThat(residuals).extracting(Residuals::quantity).containsExactly("power", "intensity");
    assertThat(residuals.get(0).meanAbsolute()).isCloseTo(2, EXACT);
    assertThat(residuals.get(0).bias()).isCloseTo(1, EXACT);
    assertThat(residuals.get(0).positions()).containsExactly(270, 0);
    assertThat(residuals.get(1).percent()).containsExactly(values(-2), EXACT);
  }

  @Test
  void refusesWhatCannotBeScored() {
    assertRefused(() -> new FarmObservation(POWER, WEST, List.of(), List.of(), 87), "not per cent");
    assertRefused(
        () -> new FarmObservation(INTENSITY, WEST, List.of(), List.of(), 12), "not per cent");
    assertRefused(
        () -> new FarmObservation(INTENSITY, WEST, List.of(1), List.of(0), 0.1), "no reference");
    assertRefused(FarmCaseTest::caseOf, "no observations");
    assertRefused(() -> caseOf(power(WEST, List.of(2), List.of())), "observed turbine is 2");
    assertRefused(() -> new Residuals("power", values(Double.NaN), values(0)), "finite");
    List<FarmObservation> overWaked = List.of(power(WEST, List.of(0), List.of(1)));
    assertRefused(
        () -> new FarmCase("c", "", row(TYPE, 0, 500), new FarmCase.Inflow(2, 0.1, 0), overWaked),
        "no power at 2 m/s");
    assertRefused(
        () ->
            new FarmCase("c", "", row(TYPE, 0, 500), new FarmCase.Inflow(3.1, 0.1, 0), overWaked)
                .residuals(TOP_HATS),
        "reference turbines no power");
  }

  private static FarmObservation power(
      DirectionBin bin, List<Integer> turbines, List<Integer> reference) {
    return new FarmObservation(POWER, bin, turbines, reference, 1);
  }

  private static FarmCase caseOf(FarmObservation... observations) {
    return new FarmCase("c", "", row(TYPE, 0, 500), INFLOW, List.of(observations));
  }

  private static double predicted(FarmObservation observation) {
    return caseOf(observation).predict(TOP_HATS, Workers.of(2)).value(0);
  }
}
