package org.wakeline.du;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;

/** Against an independent solution of the model. Errors are shares of the station's peak. */
class ReferenceTest {

  private static final int DEFICIT = 8;
  private static final int MEAN = 9;
  private static final int ADDED = 10;

  private static Collection<List<String[]>> stations;

  @BeforeAll
  static void readStations() throws IOException {
    try (InputStream in = ReferenceTest.class.getResourceAsStream("/single-wake.csv")) {
      List<String[]> rows =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .skip(1)
              .map(line -> line.split(","))
              .toList();
      assertThat(rows).hasSize(864);
      stations =
          rows.stream().collect(Collectors.groupingBy(row -> row[0] + row[1] + row[5])).values();
    }
  }

  @Test
  void deficitMatches() {
    stations.forEach(
        rows -> check(rows, Wakes.MODELS.deficit(rows.get(0)[1], Map.of()), DEFICIT, 1e-5));
  }

  @ParameterizedTest
  @CsvSource({"green, 0.001, 0", "march, 0.003, 0", "table, 0.01, 2"})
  void addedTkeAndItsAzimuthalMeanMatch(String solver, double tolerance, double from) {
    stations.parallelStream()
        .filter(rows -> Double.parseDouble(rows.get(0)[5]) >= from)
        .forEach(
            rows -> {
              String deficit = rows.get(0)[1];
              check(rows, Wakes.model("solver", solver, "deficit", deficit), ADDED, tolerance);
              check(
                  rows,
                  Wakes.model("solver", solver, "deficit", deficit, "ground-correction", "none"),
                  MEAN,
                  tolerance);
            });
  }

  private static void check(List<String[]> rows, WakeModel model, int column, double tolerance) {
    WakeField wake =
        model.wakeOf(
            Wakes.source(
                column(rows, 2)[0],
                TurbulenceIntensity.totalAndStreamwise(column(rows, 3)[0], column(rows, 4)[0])));
    double[] expected = column(rows, column);
    double[] actual = new double[rows.size()];
    wake.at(column(rows, 5), column(rows, 6), column(rows, 7), actual);
    double peak = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertThat(actual)
        .as(String.join(",", rows.get(0)))
        .containsExactly(expected, within(tolerance * peak));
  }

  private static double[] column(List<String[]> rows, int index) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
  }
}
