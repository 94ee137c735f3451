package org.wakeline.host.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.wakeline.host.compare.FarmComparison;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.validation.DirectionBin;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.FarmPrediction;

/**
 * A farm case's observations of one quantity, by direction and along rows, with the models laid
 * over them.
 */
final class FarmCaseFigure {
  private static final int MOST_ROWS = 12;
  private static final int ROWS_ACROSS = 4;
  private static final int MOST_CURVES = 4;

  private final FarmCase farmCase;
  private final FarmObservation.Quantity quantity;
  private final List<FarmPrediction> predictions;
  private final Map<String, Pen> pens;
  private final String axis;

  private FarmCaseFigure(FarmComparison comparison, FarmObservation.Quantity quantity) {
    this.quantity = quantity;
    farmCase = comparison.farmCase();
    predictions = List.copyOf(comparison.predictions().values());
    pens = ModelPens.of(comparison.predictions().keySet());
    axis = QuantityWords.of(quantity).axis();
  }

  static Figure of(FarmComparison comparison, FarmObservation.Quantity quantity) {
    return new FarmCaseFigure(comparison, quantity).figure(comparison);
  }

  private Figure figure(FarmComparison comparison) {
    List<FarmSeries> curves = FarmSeries.byDirection(farmCase, comparison.rows(quantity));
    List<FarmSeries> shownCurves = curves.subList(0, Math.min(MOST_CURVES, curves.size()));
    List<FarmSeries> lines =
        FarmSeries.alongRows(farmCase, comparison.rows(quantity)).stream()
            .filter(line -> !line.isPointOfAny(curves))
            .toList();
    List<FarmSeries> shownLines = mostWaked(lines);
    boolean all = shownCurves.size() == curves.size() && shownLines.size() == lines.size();
    Map<String, Pen> legend = new LinkedHashMap<>(pens);
    legend.put("observed", Pen.OBSERVED);
    Figure figure =
        new Figure(
                axis
                    + (curves.isEmpty()
                        ? " along rows"
                        : lines.isEmpty() ? " by direction" : " by direction and along rows"),
                FarmComparisonReport.describe(farmCase),
                Printable.of(farmCase.credit()),
                all ? "" : "Only the turbines and rows with the strongest wakes are drawn")
            .legend(legend);
    for (FarmSeries curve : shownCurves) {
      figure.row(
          List.of(panel(curve, "Wind direction, degrees", axis, List.of(curve))),
          List.of(Printable.of(curve.caption())),
          1,
          curve.equals(curves.get(0)) ? 240 : 140);
    }
    int across =
        shownLines.size() % 3 == 0 && shownLines.size() < MOST_ROWS
            ? 3
            : Math.min(ROWS_ACROSS, Math.max(2, shownLines.size()));
    for (int first = 0; first < shownLines.size(); first += across) {
      List<FarmSeries> row = shownLines.subList(first, Math.min(shownLines.size(), first + across));
      figure.row(
          IntStream.range(0, row.size())
              .mapToObj(
                  i -> panel(row.get(i), "Distance downstream / D", i == 0 ? axis : "", shownLines))
              .toList(),
          row.stream().map(line -> Printable.of(line.caption())).toList(),
          across,
          170);
    }
    return figure;
  }

  /**
   * Of too many lines, takes the one of each bin that wakes change most, and then the most changed
   * of those.
   */
  private List<FarmSeries> mostWaked(List<FarmSeries> lines) {
    if (lines.size() <= MOST_ROWS) {
      return lines;
    }
    double free =
        quantity == FarmObservation.Quantity.POWER ? 1 : farmCase.inflow().streamwiseIntensity();
    Set<DirectionBin> bins = new HashSet<>();
    Set<FarmSeries> chosen = new HashSet<>();
    for (FarmSeries line :
        lines.stream()
            .sorted(
                Comparator.comparingDouble(
                    line -> -line.observed(farmCase).map(value -> Math.abs(value - free)).sum()))
            .toList()) {
      if (chosen.size() < MOST_ROWS
          && bins.add(farmCase.observations().get(line.rows().get(0)).bin())) {
        chosen.add(line);
      }
    }
    return lines.stream().filter(chosen::contains).toList();
  }

  /** The vertical axis spans all the series that share it. */
  private Panel panel(
      FarmSeries series, String acrossLabel, String upLabel, List<FarmSeries> sharing) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (FarmSeries each : sharing) {
      each.observed(farmCase).forEach(range);
      predictions.forEach(
          prediction -> each.rows().stream().mapToDouble(prediction::value).forEach(range));
    }
    double margin = Math.max(0.005, 0.08 * (range.getMax() - range.getMin()));
    double[] positions = series.positions().stream().mapToDouble(position -> position).toArray();
    double room = Math.max(1.5, 0.02 * (positions[positions.length - 1] - positions[0]));
    Panel panel =
        new Panel(
            acrossLabel,
            positions[0] - room,
            positions[positions.length - 1] + room,
            upLabel,
            range.getMin() - margin,
            range.getMax() + margin);
    for (int model = predictions.size() - 1; model >= 0; model--) {
      double[] values = series.rows().stream().mapToDouble(predictions.get(model)::value).toArray();
      panel.series(positions, values, List.copyOf(pens.values()).get(model));
    }
    double[] observed = series.observed(farmCase).toArray();
    for (int i = 0; i < observed.length; i++) {
      double half =
          farmCase
              .observations()
              .get(series.rows().get(i))
              .sampling()
              .map(sampling -> sampling.halfWidth90().orElse(0))
              .orElse(0.0);
      panel.observed(positions[i], observed[i], half);
    }
    return panel;
  }
}
