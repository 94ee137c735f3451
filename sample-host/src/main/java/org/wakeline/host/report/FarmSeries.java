package org.wakeline.host.report;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.validation.DirectionBin;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;

/**
 * Observations of a farm case that belong on one pair of axes.
 *
 * @param caption what they share
 * @param rows their places in the case's list, by rising position
 * @param positions along the horizontal axis
 */
record FarmSeries(String caption, List<Integer> rows, List<Double> positions) {
  /** Fewer directions of the same turbines belong to rows, and make no curve. */
  private static final int LEAST_DIRECTIONS = 5;

  /** In degrees. A row of turbines may lie this far from the wind's direction. */
  private static final double MOST_SKEW = 20;

  /**
   * Returns a curve by direction for the whole farm, and then for each set of turbines that is seen
   * in many directions, the most varied first.
   */
  static List<FarmSeries> byDirection(FarmCase farmCase, List<Integer> rows) {
    List<FarmObservation> observed = farmCase.observations();
    List<FarmSeries> series = new ArrayList<>();
    for (List<Integer> group :
        grouped(
            rows,
            row -> List.of(observed.get(row).turbines(), observed.get(row).bin().halfWidth()))) {
      List<Integer> turbines = observed.get(group.get(0)).turbines();
      List<Integer> sorted =
          group.stream()
              .sorted(Comparator.comparingDouble(row -> observed.get(row).bin().centre()))
              .toList();
      List<Double> directions =
          sorted.stream().map(row -> observed.get(row).bin().centre()).toList();
      if (turbines.isEmpty() || Set.copyOf(directions).size() >= LEAST_DIRECTIONS) {
        series.add(
            new FarmSeries(
                turbines.isEmpty()
                    ? "The whole farm"
                    : turbines.size() == 1
                        ? "Turbine " + ids(farmCase, turbines)
                        : turbines.size() + " turbines",
                sorted,
                directions));
      }
    }
    series.sort(
        Comparator.<FarmSeries>comparingInt(
                each -> -farmCase.turbinesOf(observed.get(each.rows.get(0))).size())
            .thenComparingDouble(each -> -each.spread(farmCase)));
    return series;
  }

  /**
   * Returns the lines of turbines that follow each other downstream in one bin, by distance in
   * diameters from the first or from its reference.
   */
  static List<FarmSeries> alongRows(FarmCase farmCase, List<Integer> rows) {
    List<FarmObservation> observed = farmCase.observations();
    List<FarmSeries> series = new ArrayList<>();
    List<Integer> ofSome =
        rows.stream()
            .filter(
                row ->
                    !observed.get(row).turbines().isEmpty()
                        && 2 * observed.get(row).turbines().size() <= farmCase.farm().size())
            .toList();
    for (List<Integer> group :
        grouped(ofSome, row -> List.of(observed.get(row).bin(), observed.get(row).reference()))) {
      FarmObservation first = observed.get(group.get(0));
      Map<Integer, Point2D> places = new HashMap<>();
      group.forEach(
          row -> places.put(row, inWind(farmCase, observed.get(row).turbines(), first.bin())));
      for (List<Integer> line : lines(group, row -> Objects.requireNonNull(places.get(row)))) {
        Point2D head = Objects.requireNonNull(places.get(line.get(0)));
        double origin = origin(farmCase, first, head);
        List<Integer> leading = observed.get(line.get(0)).turbines();
        String caption =
            "%s ± %s°"
                    .formatted(
                        Numbers.show(first.bin().centre(), 4),
                        Numbers.show(first.bin().halfWidth(), 3))
                + (leading.size() == 1 ? ", from " + ids(farmCase, leading) : "");
        series.add(
            new FarmSeries(
                caption,
                line,
                line.stream()
                    .map(row -> Objects.requireNonNull(places.get(row)).getX() - origin)
                    .toList()));
      }
    }
    return series;
  }

  static String ids(FarmCase farmCase, List<Integer> places) {
    return places.stream()
        .map(place -> farmCase.farm().turbine(place).id())
        .collect(Collectors.joining(" "));
  }

  /** Tells whether this is a lone observation that one of some curves already shows. */
  boolean isPointOfAny(List<FarmSeries> curves) {
    return rows.size() == 1 && curves.stream().anyMatch(curve -> curve.rows.containsAll(rows));
  }

  DoubleStream observed(FarmCase farmCase) {
    return rows.stream().mapToDouble(row -> farmCase.observations().get(row).value());
  }

  private double spread(FarmCase farmCase) {
    DoubleSummaryStatistics range = observed(farmCase).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private static Collection<List<Integer>> grouped(
      List<Integer> rows, Function<Integer, Object> key) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** Each observation joins the line whose end lies most nearly upstream of it. */
  private static List<List<Integer>> lines(List<Integer> rows, Function<Integer, Point2D> place) {
    List<List<Integer>> lines = new ArrayList<>();
    for (int row :
        rows.stream().sorted(Comparator.comparingDouble(row -> place.apply(row).getX())).toList()) {
      ToDoubleFunction<List<Integer>> skew =
          line -> skew(place.apply(line.get(line.size() - 1)), place.apply(row));
      lines.stream()
          .min(Comparator.comparingDouble(skew))
          .filter(line -> skew.applyAsDouble(line) <= MOST_SKEW)
          .ifPresentOrElse(line -> line.add(row), () -> lines.add(new ArrayList<>(List.of(row))));
    }
    return lines;
  }

  /** A reference starts a line if it lies upstream of it, as a whole or by one of its turbines. */
  private static double origin(FarmCase farmCase, FarmObservation first, Point2D head) {
    Stream<List<Integer>> candidates =
        first.reference().size() == first.turbines().size()
            ? Stream.of(first.reference())
            : first.reference().stream().map(List::of);
    return candidates
        .map(turbines -> inWind(farmCase, turbines, first.bin()))
        .filter(place -> skew(place, head) <= MOST_SKEW)
        .min(Comparator.comparingDouble(place -> skew(place, head)))
        .orElse(head)
        .getX();
  }

  private static double skew(Point2D upstream, Point2D downstream) {
    return Math.toDegrees(
        Math.atan2(
            Math.abs(downstream.getY() - upstream.getY()), downstream.getX() - upstream.getX()));
  }

  /** Returns the centre of some turbines, in diameters downstream and to the left. */
  private static Point2D inWind(FarmCase farmCase, List<Integer> turbines, DirectionBin bin) {
    Farm farm = farmCase.farm();
    double perTurbine = 1 / (turbines.size() * farm.turbine(0).type().diameter());
    double east =
        perTurbine * turbines.stream().mapToDouble(place -> farm.turbine(place).x()).sum();
    double north =
        perTurbine * turbines.stream().mapToDouble(place -> farm.turbine(place).y()).sum();
    return AffineTransform.getRotateInstance(Math.toRadians(bin.centre() + 90))
        .transform(new Point2D.Double(east, north), null);
  }
}
