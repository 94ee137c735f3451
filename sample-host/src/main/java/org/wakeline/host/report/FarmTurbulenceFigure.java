package org.wakeline.host.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wakeline.host.compare.FarmComparison;
import org.wakeline.host.compare.Standings;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.validation.FarmCase;

/**
 * A farm's turbulence against direction for a pair, against distance, and against the wakes upwind.
 */
final class FarmTurbulenceFigure {
  static final String FILE = "turbulence.png";

  private static final String AXIS = "Points above the ambient intensity";

  /** In degrees, on either side of a pair's line. */
  private static final double REACH = 30;

  private final List<WakedBin> bins;
  private final Map<String, ToDoubleFunction<WakedBin>> models = new LinkedHashMap<>();

  /** Takes the classes of some records, without models. */
  FarmTurbulenceFigure(List<FarmCase> cases) {
    bins = WakedBin.in(cases);
  }

  /** Takes ranked models too, each at its better place. */
  FarmTurbulenceFigure(StandingsReport report) {
    this(report.standings().comparisons().stream().map(FarmComparison::farmCase).toList());
    for (Standings.Standing standing : report.standings().standings()) {
      models.put(
          report.name(standing.label()),
          bin ->
              Objects.requireNonNull(
                      report
                          .standings()
                          .comparisons()
                          .get(bin.caseIndex())
                          .predictions()
                          .get(standing.label()))
                  .value(bin.row(), standing.place()));
    }
  }

  Figure figure() {
    Map<String, Pen> legend = ModelPens.of(models.keySet());
    legend.put("observed, with its 90 % interval", Pen.OBSERVED);
    Figure figure =
        new Figure(
                "Turbulence that wakes add at the nacelles",
                "Intensity over the undisturbed speed, in hundredths. All classes of speed and"
                    + " ambient intensity are pooled")
            .legend(legend);
    List<WakedBin> onLine = bins.stream().filter(WakedBin::isOnAxis).toList();
    if (onLine.isEmpty()) {
      return figure.row(
          List.of(panel(bins, bin -> bin.seen().bin().centre(), "Wind from (degrees)")),
          List.of("No recorded direction puts one turbine straight behind another"),
          1,
          240);
    }
    List<Turbine> pair = bestPair(onLine);
    double line = WakedBin.bearing(pair.get(0), pair.get(1));
    ToDoubleFunction<WakedBin> direction =
        bin -> line + Math.IEEEremainder(bin.seen().bin().centre() - line, 360);
    List<WakedBin> ofPair =
        bins.stream()
            .filter(
                bin ->
                    bin.turbine().equals(pair.get(1))
                        && Math.abs(direction.applyAsDouble(bin) - line) <= REACH)
            .toList();
    return figure
        .row(
            List.of(
                panel(
                        ofPair,
                        bin -> Math.rint(1e6 * direction.applyAsDouble(bin)) / 1e6,
                        "Wind from (degrees)")
                    .line(line, -100, line, 100, Pen.GUIDE)),
            List.of(
                Printable.of(
                    "%s behind %s, at %s D"
                        .formatted(
                            pair.get(1).id(),
                            pair.get(0).id(),
                            Numbers.fixed(
                                pair.get(0).distanceTo(pair.get(1)) / pair.get(0).type().diameter(),
                                1)))),
            1,
            220)
        .row(
            List.of(
                panel(
                    onLine,
                    bin -> Math.rint(bin.distance()),
                    "Distance to the nearest turbine upwind (D)")),
            List.of("On a wake's axis, by distance"),
            1,
            220)
        .row(
            List.of(
                panel(
                    onLine,
                    bin -> bin.upwind().size(),
                    "Wakes that reach the rotor from within 20 D")),
            List.of("On a wake's axis, by the number of wakes"),
            1,
            220);
  }

  /**
   * Returns the turbine upwind and the one behind it that have the most records with no third in
   * line.
   */
  private static List<Turbine> bestPair(List<WakedBin> onLine) {
    Map<List<Turbine>, Double> weights = new LinkedHashMap<>();
    onLine.forEach(
        bin ->
            weights.merge(
                List.of(bin.upwind().get(0), bin.turbine()),
                bin.seen().weight() / Math.pow(bin.upwind().size(), 4),
                Double::sum));
    return Collections.max(weights.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private Panel panel(List<WakedBin> some, ToDoubleFunction<WakedBin> position, String across) {
    NavigableMap<Double, List<WakedBin>> groups =
        some.stream()
            .collect(
                Collectors.groupingBy(position::applyAsDouble, TreeMap::new, Collectors.toList()));
    double[] positions = groups.keySet().stream().mapToDouble(each -> each).toArray();
    List<WakedBin.Pooled> observed = groups.values().stream().map(WakedBin::pooled).toList();
    List<double[]> modelled =
        models.values().stream()
            .map(
                model ->
                    groups.values().stream()
                        .mapToDouble(group -> WakedBin.meanAdded(group, model))
                        .toArray())
            .toList();
    DoubleSummaryStatistics range =
        Stream.of(
                DoubleStream.of(0, 1),
                modelled.stream().flatMapToDouble(Arrays::stream),
                observed.stream()
                    .flatMapToDouble(
                        each ->
                            DoubleStream.of(
                                each.mean() - each.halfWidth90(),
                                each.mean() + each.halfWidth90())))
            .flatMapToDouble(Function.identity())
            .summaryStatistics();
    double room = Math.max(0.5, 0.03 * (groups.lastKey() - groups.firstKey()));
    Panel panel =
        new Panel(
                across,
                groups.firstKey() - room,
                groups.lastKey() + room,
                AXIS,
                range.getMin() - 0.3,
                1.05 * range.getMax())
            .wholeTicks();
    List<Pen> pens = List.copyOf(ModelPens.of(models.keySet()).values());
    for (int model = modelled.size() - 1; model >= 0; model--) {
      panel.series(positions, modelled.get(model), pens.get(model));
    }
    for (int i = 0; i < positions.length; i++) {
      panel.observed(positions[i], observed.get(i).mean(), observed.get(i).halfWidth90());
    }
    return panel;
  }
}
