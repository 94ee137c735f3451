package org.wakeline.host.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.Examples.assertRefused;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.host.solver.Workers;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "12, 12",
    "-.5, -0.5",
    "+1.e3, 1000",
    "'1,5', NaN",
    "1d, NaN",
    "0x10, NaN",
    "1e999, NaN"
  })
  void onlyFiniteDecimalsWithAPointAreParsed(String text, double value) {
    assertThat(Double.valueOf(Numbers.parse(text))).isEqualTo(Double.valueOf(value));
  }

  @ParameterizedTest
  @CsvSource({
    "1234.56789, 1234.568",
    "1e-5, 0.00001",
    "1e-7, 1e-7",
    "1e14, 100000000000000",
    "1e15, 1e+15",
    "NaN, NaN"
  })
  void numbersAreShownToSevenDigitsAndPlainUnlessExtreme(double value, String text) {
    assertThat(Numbers.show(value)).isEqualTo(text);
  }

  @Test
  void otherFormsKeepTheirPromises() {
    assertThat(Numbers.exact(0.1 + 0.2)).isEqualTo("0.30000000000000004");
    assertThat(Numbers.fixed(-0.004, 2)).isEqualTo("0.00");
    assertThat(Numbers.quote("a\nb")).isEqualTo("'a b'");
    assertThat(Numbers.quote("x".repeat(61))).isEqualTo("'" + "x".repeat(57) + "...'");
    assertThat(Stream.of("N/A", "0", "").filter(Numbers::isGap)).containsExactly("N/A", "");
  }

  @Test
  void complaintStartsWithThePlaceOfTheValue() {
    assertThat(Located.at("here", () -> 3)).isEqualTo(3);
    assertRefused(() -> Located.at("here", () -> Workers.of(0)), "here: The number of threads");
  }
}
