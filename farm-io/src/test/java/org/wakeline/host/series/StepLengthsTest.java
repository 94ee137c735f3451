package org.wakeline.host.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepLengthsTest {

  @ParameterizedTest
  @CsvSource({
    "0 60 120 130 140 150, 60 60 10 10 10 10, 0",
    "0 10 20 30 90 150, 10 10 10 60 60 60, 0",
    "0 10 20 500 510, 10 10 10 10 10, 1",
    "0 60 120 600 660 670 680, 60 60 60 60 10 10 10, 1",
    "0 10.1 19.9 30 40.2, 10.1 10.1 10.1 10.1 10.1, 0",
    "20 0 10 10, 10 10 10 10, 0",
    "7, 1, 0"
  })
  void tellsLongerStepsFromGaps(String times, String expected, int gaps) {
    StepLengths lengths = new StepLengths(numbers(times), false);
    assertThat(Arrays.stream(numbers(times)).map(lengths::at).toArray())
        .containsExactly(numbers(expected), within(1e-9));
    assertThat(lengths.gaps()).isEqualTo(gaps);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.1, 0.2})
  void rowsLostByChanceLeaveTheStepsEqual(double lost) {
    Random random = new Random(1);
    double[] times =
        IntStream.range(0, 52_560)
            .filter(step -> random.nextDouble() > lost)
            .mapToDouble(step -> 600.0 * step)
            .toArray();
    StepLengths lengths = new StepLengths(times, true);
    assertThat(Arrays.stream(times).map(lengths::at).distinct()).containsExactly(600.0);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
