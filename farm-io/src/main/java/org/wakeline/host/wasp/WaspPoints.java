package org.wakeline.host.wasp;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Limits;
import org.wakeline.host.text.TextFile;

/**
 * The lines of a WAsP {@code .wrg} or {@code .rsf} file. Each is a point, with a frequency, an A
 * and a k for each sector.
 */
final class WaspPoints {

  /**
   * The ends of the fixed columns after the name: x, y, elevation, height, A, k, power and the
   * number of sectors.
   */
  private static final int[] ENDS = {10, 20, 30, 38, 43, 48, 54, 69, 72};

  /** The widths of a sector's three columns. */
  private static final int[] WIDTHS = {4, 4, 5};

  private static final int SECTOR_WIDTH = 13;
  private static final int MOST_SECTORS = 360;
  private static final int LEADING_NUMBERS = 8;
  private static final Pattern BETWEEN = Pattern.compile("[\\h;\\x1A]+");

  int count;
  int sectors;
  double[] east = new double[0];
  double[] north = new double[0];
  double[] elevations = new double[0];
  double[] heights = new double[0];

  /**
   * For each point and sector: the frequency in thousandths, A in tenths of m/s, and k in
   * hundredths.
   */
  short[] values = new short[0];

  /** The cell's size in m, if the file starts with that of a grid. It is 0 for an uneven one. */
  OptionalDouble cell = OptionalDouble.empty();

  private final Path path;
  private final long lines;
  private long line;
  private long statedPoints;

  WaspPoints(Path path) {
    this.path = path;
    TextFile file = TextFile.of(path, Limits.GRID_FILE_BYTES);
    lines = file.lines();
    try (BufferedReader text = file.openLines()) {
      for (String row = text.readLine(); row != null; row = text.readLine()) {
        line++;
        if (!row.replace('\u001A', ' ').isBlank() && !takeHeader(row)) {
          add(
              numbers(row)
                  .orElseThrow(
                      () ->
                          error(
                              "this is no point of a WAsP resource. It needs a name, x, y,"
                                  + " elevation, height, A, k, power and the number of sectors,"
                                  + " then three whole numbers for each.")));
        }
      }
    } catch (IOException e) {
      throw TextFile.unreadable(path, e);
    }
    if (count == 0) {
      throw new BadInputException(path + ": the file has no point.");
    }
  }

  /** Tells whether the first line states more points than there are. */
  boolean lacksPoints() {
    return count < statedPoints;
  }

  private boolean takeHeader(String row) {
    String[] words = count == 0 && cell.isEmpty() ? BETWEEN.split(row.strip(), -1) : new String[0];
    double[] numbers = Arrays.stream(words).mapToDouble(WaspPoints::number).toArray();
    if (numbers.length != 5 || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
      return false;
    }
    cell = OptionalDouble.of(numbers[4]);
    statedPoints = (long) (numbers[0] * numbers[1]);
    return true;
  }

  private static Optional<double[]> numbers(String row) {
    return cut(row).or(() -> split(row));
  }

  /** Cuts a line by its columns, since names can be blank and fields can touch. */
  private static Optional<double[]> cut(String row) {
    int start = ENDS[LEADING_NUMBERS];
    double stated =
        row.length() < start ? Double.NaN : number(row.substring(ENDS[LEADING_NUMBERS - 1], start));
    if (!(stated >= 1 && stated <= MOST_SECTORS)
        || row.stripTrailing().length() != start + SECTOR_WIDTH * stated) {
      return Optional.empty();
    }
    double[] numbers = new double[LEADING_NUMBERS + 3 * (int) stated];
    for (int i = 0; i < numbers.length; i++) {
      if (i < LEADING_NUMBERS) {
        numbers[i] = number(row.substring(ENDS[i], ENDS[i + 1]));
      } else {
        int end = start + WIDTHS[(i - LEADING_NUMBERS) % 3];
        numbers[i] = whole(row, start, end);
        start = end;
      }
    }
    return Optional.of(numbers).filter(WaspPoints::isPoint);
  }

  /**
   * Splits a line that has lost its columns, from its end, since the name may be missing or have
   * spaces.
   */
  private static Optional<double[]> split(String row) {
    double[] words =
        Arrays.stream(BETWEEN.split(row.strip(), -1)).mapToDouble(WaspPoints::number).toArray();
    return IntStream.range(0, Math.min(4, words.length - LEADING_NUMBERS))
        .mapToObj(name -> Arrays.copyOfRange(words, name, words.length))
        .filter(WaspPoints::isPoint)
        .findFirst();
  }

  /** The A, k and power of all sectors together are not used, and may be anything. */
  private static boolean isPoint(double[] numbers) {
    boolean fits =
        numbers.length == LEADING_NUMBERS + 3 * numbers[LEADING_NUMBERS - 1]
            && numbers[LEADING_NUMBERS - 1] <= MOST_SECTORS
            && !Double.isNaN(numbers[0] + numbers[1] + numbers[2] + numbers[3]);
    for (int i = LEADING_NUMBERS; i < numbers.length && fits; i++) {
      fits = numbers[i] == (short) numbers[i];
    }
    return fits;
  }

  private void add(double[] numbers) {
    int stated = (int) numbers[LEADING_NUMBERS - 1];
    if (count == 0) {
      sectors = stated;
      int capacity = (int) Math.min(lines, WindClimate.MAX_CASES / sectors);
      east = new double[capacity];
      north = new double[capacity];
      elevations = new double[capacity];
      heights = new double[capacity];
      values = new short[3 * sectors * capacity];
    }
    if (stated != sectors) {
      throw error("this point has %s sectors, but the first has %s.".formatted(stated, sectors));
    }
    if (count == east.length) {
      throw error(
          "the file has more than the limit of "
              + WindClimate.MAX_CASES
              + " points times sectors. Cut out the site.");
    }
    Area.Point place =
        Located.atLazily(this::place, () -> new Area.Point(numbers[0] + 0.0, numbers[1] + 0.0));
    east[count] = place.x();
    north[count] = place.y();
    elevations[count] = numbers[2];
    heights[count] =
        Located.atLazily(this::place, () -> new Shear(0, numbers[3])).referenceHeight();
    for (int i = 0; i < 3 * sectors; i++) {
      values[3 * sectors * count + i] = (short) numbers[LEADING_NUMBERS + i];
    }
    count++;
  }

  private static double number(String text) {
    return Numbers.parse(text.strip().replace(',', '.'));
  }

  /** A grid has tens of millions of these, so they are read without a copy. */
  private static double whole(String row, int from, int to) {
    int start = from;
    while (start < to - 1 && row.charAt(start) == ' ') {
      start++;
    }
    try {
      return Integer.parseInt(row, start, to, 10);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private String place() {
    return path + ", line " + line;
  }

  private BadInputException error(String message) {
    return new BadInputException(place() + ": " + message);
  }
}
