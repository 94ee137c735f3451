package org.wakeline.host.input;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.series.Measure;
import org.wakeline.host.series.WindColumns;

/**
 * What a wind file says of the boundary layer.
 *
 * @param parts gives the values of each part that it has, by flow case and with NaN for a gap. A
 *     part is read only if it is asked for, so that its faults do not count otherwise.
 * @param directionHeights at which the directions of the cases hold; with none they hold at each
 *     hub
 */
public record LayerFields(
    Map<LayerPart, Supplier<double[]>> parts, Optional<HeightRange> directionHeights) {

  /** In m. It stands for an infinite Obukhov length, which no result could hold. */
  public static final double NEUTRAL = 1e9;

  /**
   * Holds the parts of a wind whose directions hold at one height in m, or with none at each hub.
   */
  public static LayerFields at(OptionalDouble height, Map<LayerPart, Supplier<double[]>> parts) {
    return new LayerFields(parts, height.stream().mapToObj(HeightRange::of).findFirst());
  }

  /**
   * Returns a file's value with NaN for a marker of a gap, such as -9999. Positive nines are kept,
   * since they often stand for neutral air.
   */
  public static double unmarked(double value) {
    if (Double.isInfinite(value)) {
      return Math.copySign(NEUTRAL, value);
    }
    return value <= -999 && WindColumns.isMarkerOfLength(value) ? Double.NaN : value;
  }

  /**
   * Returns a copy with the parts that a series has columns for. The function reads a column's
   * rows.
   */
  public <T> LayerFields withColumns(
      Map<LayerPart, T> columns, Function<T, double[]> byRow, TimeSeries series) {
    Map<LayerPart, Supplier<double[]>> more = new HashMap<>(parts);
    columns.forEach(
        (part, column) ->
            more.put(
                part,
                () -> {
                  double[] values = byRow.apply(column);
                  return series.ofKept(row -> values[row]);
                }));
    return new LayerFields(more, directionHeights);
  }

  /**
   * Returns the two levels that give the veer across a farm's rotors, lower first: those nearest to
   * its lowest and highest tips.
   */
  public static double[] levelsOfVeer(List<Double> levels, Farm farm) {
    double lowest =
        farm.types().stream()
            .mapToDouble(type -> type.hubHeight() - type.diameter() / 2)
            .min()
            .orElseThrow();
    double highest =
        farm.types().stream()
            .mapToDouble(type -> type.hubHeight() + type.diameter() / 2)
            .max()
            .orElseThrow();
    double upper = nearest(levels.stream(), highest);
    double lower = nearest(levels.stream().filter(level -> level != upper), lowest);
    return new double[] {Math.min(lower, upper), Math.max(lower, upper)};
  }

  /**
   * Returns the veer in degrees for 100 m, from the directions at two levels. It is NaN if either
   * is a gap.
   */
  public static double veer(double lower, double upper, double[] levels) {
    return Measure.DIRECTION.isSound(lower) && Measure.DIRECTION.isSound(upper)
        ? 100 * Math.IEEEremainder(upper - lower, 360) / (levels[1] - levels[0])
        : Double.NaN;
  }

  /** Tells the user at which levels the veer is measured. */
  public static Notice noticeOfVeer(Path file, double[] levels) {
    return new Notice(
        "veer levels",
        "%s: the veer is that between the directions at %s and %s m. An offset between two vanes would count as veer."
            .formatted(file, Numbers.show(levels[0]), Numbers.show(levels[1])));
  }

  private static double nearest(Stream<Double> levels, double height) {
    return levels
        .sorted()
        .min(Comparator.comparingDouble(level -> Math.abs(level - height)))
        .orElseThrow();
  }
}
