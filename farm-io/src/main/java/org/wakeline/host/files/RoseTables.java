package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.internal.Located;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.WindClimate;

/** Makes roses of the rows of a table. */
final class RoseTables {

  /** A grid with more cells than this for each row is mostly empty, so the rows stay a list. */
  private static final int MOST_CELLS_A_ROW = 50;

  private static final int MAX_SECTORS = 3600;

  private RoseTables() {}

  static WindResource weibull(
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
    List<DoubleUnaryOperator> intensityBySpeed = new ArrayList<>();
    for (int i = 0; i < centres.length; i++) {
      int row = i;
      sectors.add(
          rows.at(
              row, () -> new WeibullSector(centres[row], shares[row], scales[row], shapes[row])));
      if (intensities.isPresent()) {
        double intensity =
            rows.at(row, () -> TurbulenceIntensity.streamwise(intensities.get()[row])).streamwise();
        intensityBySpeed.add(speed -> intensity);
      }
    }
    WindClimate climate = Located.at(file, () -> WindClimate.weibull(sectors));
    return WindResource.of(
        intensities.isEmpty() ? climate : withSectorIntensity(climate, centres, intensityBySpeed),
        sectors);
  }

  /** Gives each swept direction the intensity, by speed, of the nearest sector. */
  static WindClimate withSectorIntensity(
      WindClimate swept, double[] centres, List<DoubleUnaryOperator> intensities) {
    int[] nearest = nearestSectors(swept, centres);
    return swept.withIntensity(
        i -> intensities.get(nearest[swept.directionBin(i)]).applyAsDouble(swept.speed(i)));
  }

  static int[] nearestSectors(WindClimate swept, double[] centres) {
    return Arrays.stream(swept.directionBins())
        .mapToInt(direction -> SiteWinds.nearest(centres, direction))
        .toArray();
  }

  static void requireDegrees(TableRows rows, double[] directions) {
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
  static WindClimate binned(WindClimate cases) {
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
