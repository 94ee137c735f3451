package org.wakeline.host.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.WindClimate;

/** Makes roses of the rows of a table. */
public final class RoseTables {

  /** A grid with more cells than this for each row is mostly empty, so the rows stay a list. */
  private static final int MOST_CELLS_A_ROW = 50;

  private static final int MAX_SECTORS = 3600;

  private RoseTables() {}

  /** Makes a resource of Weibull sectors, from one row for each. */
  public static WindResource weibull(
      TableRows rows,
      double[] centres,
      double[] shares,
      double[] scales,
      double[] shapes,
      Optional<double[]> intensities,
      Path file) {
    if (centres.length > MAX_SECTORS) {
      throw rows.error(
          MAX_SECTORS, "the table has more than the limit of " + MAX_SECTORS + " sectors.");
    }
    requireDegrees(rows, centres);
    List<WeibullSector> sectors = new ArrayList<>();

    for (int i = 0; i < centres.length; i++) {
      int row = i;
      sectors.add(
          rows.at(
              row, () -> new WeibullSector(centres[row], shares[row], scales[row], shapes[row])));
      if (intensities.isPresent()) {
        rows.at(row, () -> TurbulenceIntensity.streamwise(intensities.get()[row]));
      }
    }
    WindClimate climate = Located.at(file, () -> WindClimate.weibull(sectors));
    int[] nearest = nearestSectors(climate, centres);
    return WindResource.of(
        intensities
            .map(bySector -> climate.withIntensity(i -> bySector[nearest[climate.directionBin(i)]]))
            .orElse(climate),
        sectors);
  }

  /** Returns the sector of each of a swept climate's directions. */
  public static int[] nearestSectors(WindClimate swept, double[] centres) {
    return Arrays.stream(swept.directionBins())
        .mapToInt(direction -> SiteWinds.nearest(centres, direction))
        .toArray();
  }

  /**
   * Returns the rows of a rose without those at 360° that only repeat the ones at 0°, as a closed
   * plot has them.
   *
   * @param others the rest of each row's values
   * @param shares whether the weights should sum to 1, so that two halves of a sector show
   *     themselves
   */
  public static int[] withoutClosingSector(
      double[] directions,
      double[] weights,
      List<double[]> others,
      boolean shares,
      Path file,
      Consumer<Notice> notices) {
    double first = Arrays.stream(directions).min().orElseThrow();
    int[] opening =
        IntStream.range(0, directions.length).filter(row -> directions[row] == first).toArray();
    int[] closing =
        IntStream.range(0, directions.length)
            .filter(row -> directions[row] == first + 360)
            .toArray();
    double total = Arrays.stream(weights).sum();
    double repeated = Arrays.stream(closing).mapToDouble(row -> weights[row]).sum();
    boolean repeats =
        opening.length == closing.length
            && Stream.concat(Stream.of(weights), others.stream())
                .allMatch(
                    values ->
                        IntStream.range(0, opening.length)
                            .allMatch(i -> values[opening[i]] == values[closing[i]]))
            && (!shares || Math.abs(total - repeated - 1) <= Math.abs(total - 1));
    if (repeats) {
      notices.accept(
          new Notice(
              "closed rose",
              "%s: the sector at %s degrees repeats that at %s, and is left out."
                  .formatted(file, Numbers.show(first + 360), Numbers.show(first))));
    }
    return IntStream.range(0, directions.length)
        .filter(row -> !repeats || directions[row] != first + 360)
        .toArray();
  }

  /** Refuses directions that look like the numbers of sectors. */
  public static void requireDegrees(TableRows rows, double[] directions) {
    long sectors = Arrays.stream(directions).distinct().count();
    if (sectors > 1
        && sectors < 300
        && Arrays.stream(directions)
            .allMatch(direction -> direction >= 0 && direction <= sectors)) {
      throw rows.error(
          0,
          "the directions look like sector numbers or radians. Give each sector's centre in"
              + " degrees.");
    }
  }

  /**
   * Lays weighted cases out on a grid of directions and speeds. They stay a list if they fill
   * little of one, or if a cell has several intensities.
   */
  public static WindClimate binned(WindClimate cases) {
    double[] directions = axis(cases, cases::direction);
    double[] speeds = axis(cases, cases::speed);
    long cells = (long) directions.length * speeds.length;
    if (cells > Math.min(WindClimate.MAX_CASES, (long) MOST_CELLS_A_ROW * cases.size())) {
      return cases;
    }
    double[][] probabilities = new double[directions.length][speeds.length];
    double[] intensities = new double[(int) cells];
    Arrays.fill(intensities, Double.NaN);
    for (int i = 0; i < cases.size(); i++) {
      int direction = Arrays.binarySearch(directions, cases.direction(i));
      int speed = Arrays.binarySearch(speeds, cases.speed(i));
      int cell = direction * speeds.length + speed;
      double intensity = cases.hasIntensity() ? cases.wind(i).streamwiseIntensity() : 0;
      probabilities[direction][speed] += cases.probability(i);
      if (probabilities[direction][speed] > 1
          || (!Double.isNaN(intensities[cell]) && intensities[cell] != intensity)) {
        return cases;
      }
      intensities[cell] = intensity;
    }
    WindClimate rose = WindClimate.rose(directions, speeds, probabilities);
    if (!cases.hasIntensity()) {
      return rose;
    }
    // An empty cell is never solved for energy, but a single flow case may ask for its intensity.
    SiteWinds listed = new SiteWinds(cases);
    return rose.withIntensity(
        i ->
            Double.isNaN(intensities[i])
                ? listed.at(0, rose.speed(i)).streamwiseIntensity()
                : intensities[i]);
  }

  private static double[] axis(WindClimate cases, IntToDoubleFunction value) {
    return IntStream.range(0, cases.size()).mapToDouble(value).sorted().distinct().toArray();
  }
}
