package org.wakeline.host.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.validation.DirectionBin;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;

class FarmSeriesTest {
  /** Its rows A to D each have five turbines, 4.6 diameters apart along 265 degrees. */
  private static final Farm FARM =
      new PlantReader().system(Path.of("../examples/windio/farm.yaml")).read().plant().farm();

  @Test
  void turbinesOfOneBinFallIntoRowsFromTheirReference() {
    FarmCase farmCase =
        caseOf(
            IntStream.of(7, 1, 6, 2).mapToObj(place -> power(265, List.of(place), List.of(0, 5))));
    List<FarmSeries> lines = FarmSeries.alongRows(farmCase, List.of(0, 1, 2, 3));
    assertThat(lines).extracting(FarmSeries::rows).containsExactly(List.of(1, 3), List.of(2, 0));
    assertThat(lines.get(1).caption()).endsWith("from B2");
    assertThat(lines.get(1).positions().get(1))
        .isCloseTo(2 * Math.hypot(640, 60) / 140, within(0.01));
    assertThat(FarmSeries.byDirection(farmCase, List.of(0, 1, 2, 3))).isEmpty();
  }

  @Test
  void wholeFarmGoesByDirection() {
    FarmCase farmCase =
        caseOf(
            IntStream.of(30, 10, 20).mapToObj(direction -> power(direction, List.of(), List.of())));
    assertThat(FarmSeries.byDirection(farmCase, List.of(0, 1, 2)))
        .containsExactly(
            new FarmSeries("The whole farm", List.of(1, 2, 0), List.of(10.0, 20.0, 30.0)));
    assertThat(FarmSeries.alongRows(farmCase, List.of(0, 1, 2))).isEmpty();
  }

  @Test
  void loneObservationOnACurveNeedsNoRowOfItsOwn() {
    FarmSeries curve = new FarmSeries("curve", List.of(0, 1, 2), List.of(10.0, 20.0, 30.0));

    assertThat(new FarmSeries("on it", List.of(1), List.of(5.0)).isPointOfAny(List.of(curve)))
        .isTrue();
    assertThat(new FarmSeries("off it", List.of(3), List.of(5.0)).isPointOfAny(List.of(curve)))
        .isFalse();
    assertThat(
            new FarmSeries("a row", List.of(0, 1), List.of(5.0, 10.0)).isPointOfAny(List.of(curve)))
        .isFalse();
  }

  private static FarmObservation power(
      double direction, List<Integer> turbines, List<Integer> reference) {
    return new FarmObservation(
        FarmObservation.Quantity.POWER, new DirectionBin(direction, 2.5), turbines, reference, 0.7);
  }

  private static FarmCase caseOf(Stream<FarmObservation> observations) {
    return new FarmCase("c", "", FARM, new FarmCase.Inflow(8, 0.08, 0), observations.toList());
  }
}
