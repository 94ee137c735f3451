package org.wakeline.host.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimestampsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024-03-04 13:05 | false | 2024-03-04T13:05:00Z",
        "2024-03-04T13:05:06.5+01:00 | false | 2024-03-04T12:05:06.5Z",
        "2024/3/4 1:05 PM UTC | true | 2024-03-04T13:05:00Z",
        "202403041305 | false | 2024-03-04T13:05:00Z",
        "04/03/2024 24:00 | false | 2024-03-05T00:00:00Z",
        "04/03/2024 12:00 am | true | 2024-04-03T00:00:00Z",
        "4.3.24 13.05 | true | 2024-03-04T13:05:00Z",
        "04-Mar-98 | true | 1998-03-04T00:00:00Z",
        "Monday, 4 March 2024 13:05 -0500 | false | 2024-03-04T18:05:00Z",
        "Sept 4, 2024 | false | 2024-09-04T00:00:00Z"
      })
  void spellingGivesItsInstant(String text, boolean monthFirst, Instant instant) {
    assertThat(Timestamps.parse(text, monthFirst)).isEqualTo(instant.toEpochMilli() / 1e3);
  }

  @ParameterizedTest
  @CsvSource({
    "20240304, 20240304",
    "1.5, 1.5",
    "2024-02-30, NaN",
    "2024-03-04 25:00, NaN",
    "13/13/2024, NaN",
    "soon, NaN"
  })
  void otherTextIsANumberOrNothing(String text, double value) {
    assertThat(Double.valueOf(Timestamps.parse(text, false))).isEqualTo(Double.valueOf(value));
  }
}
