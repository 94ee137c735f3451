package org.wakeline.host.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentTest {
  /** The values are those of any table of the t distribution. */
  @ParameterizedTest
  @CsvSource({"2, 2.920", "3, 2.353", "10, 1.812", "19, 1.729", "1e9, 1.645"})
  void halfWidthIsThe95thPercentile(double freedom, double expected) {
    assertThat(Student.halfWidth90(freedom)).isCloseTo(expected, withinPercentage(0.3));
  }
}
