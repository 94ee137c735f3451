package org.wakeline.host.input;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.series.Measure;

/**
 * What a wind file says of the boundary layer.
 *
 * @param parts gives the values of each part that it has, by flow case and with NaN for a gap. A
 *     part is read only if it is asked for, so that its faults do not count otherwise.
 * @param directionHeight in m, at which the directions of the cases hold; with none they hold at
 *     each hub
 */
public record LayerFields(
    Map<LayerPart, Supplier<double[]>> parts, OptionalDouble directionHeight) {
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
