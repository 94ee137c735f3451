package org.wakeline.host.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Spd80mN; spd n; 80; ''",
        "Ch13_Anem_58.50m_W_Avg_m/s; ch 13 anem w avg m s; 58.5; m/s",
        "wind speed at 100m (km/h); wind speed at km h; 100; km/h",
        "WS_10min_Avg; ws avg; ; ''",
        "u100; u; 100; ''",
        "WS_2; ws 2; ; ''",
        "Ch13 Speed (avg); ch 13 speed avg; ; ''",
        "Speed 82,5 m [knots]; speed knots; 82.5; knots"
      })
  void headingIsTakenApart(String written, String words, Double height, String unit) {
    Heading heading = Heading.of(written);
    assertThat(String.join(" ", heading.words())).isEqualTo(words);
    assertThat(heading.height())
        .isEqualTo(height == null ? OptionalDouble.empty() : OptionalDouble.of(height));
    assertThat(heading.unit(Column.number(Column.SPEED, "speed"))).isEqualTo(unit);
  }
}
