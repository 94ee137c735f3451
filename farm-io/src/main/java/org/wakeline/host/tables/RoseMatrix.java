package org.wakeline.host.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.input.Atmosphere;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Compass;
import org.wakeline.host.text.Heading;
import org.wakeline.host.text.Preamble;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.TopLines;

/**
 * Reads a rose whose directions stand along one edge of a table, and its bins of speed along the
 * other.
 */
final class RoseMatrix {

  private static final int LEAST_SECTORS = 4;
  private static final int MOST_TITLE_LINES = 50;
  private static final double LEAST_OF_A_WHOLE = 0.7;
  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";

  /** One number, or two that span a bin, with any signs around them and perhaps a unit. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)\\s*([<>≤≥=(\\[]*)\\s*(-?)"
              + NUMBER
              + "(?:\\s*°)?(?:\\s*(?:[-–—;]|,\\s|to|\\s)\\s*"
              + NUMBER
              + ")?\\s*(\\+?)(.*)");

  private static final Pattern TOTAL =
      Pattern.compile("(?i)|totals?|all.*|sum|omni.*|mean|average");
  private static final Pattern CALM = Pattern.compile("(?i)calms?");

  private final Path path;
  private final int line;

  /** With the directions along the first row, and the speeds down the first column. */
  private final List<List<String>> cells;

  private final int[] sectors;

  private RoseMatrix(Path path, int line, List<List<String>> cells, int[] sectors) {
    this.path = path;
    this.line = line;
    this.cells = cells;
    this.sectors = sectors;
  }

  /** Finds one by its directions, which go evenly round the circle. */
  static Optional<WindInput> find(TextFile file, TopLines top, Consumer<Notice> notices) {
    for (int line = 1;
        line <= Math.min(top.count(), MOST_TITLE_LINES) && file.lines() <= top.count() + 1L;
        line++) {
      for (char delimiter : TopLines.DELIMITERS.toCharArray()) {
        List<String> first = top.cells(line, delimiter);
        boolean across = sectorsIn(first).isPresent();
        if (across
            || (first.size() > 2
                && first.stream()
                    .skip(1)
                    .allMatch(label -> isSpeed(label) || TOTAL.matcher(label).matches())
                && !TopLines.isValue(first.get(0)))) {
          List<List<String>> rows = new ArrayList<>(List.of(first));
          rows.addAll(top.below(line, delimiter, top.count()));
          List<List<String>> cells = across ? rows : transposed(rows);
          Optional<int[]> sectors = sectorsIn(cells.get(0));
          if (sectors.isPresent() && cells.stream().skip(1).anyMatch(row -> isSpeed(row.get(0)))) {
            return Optional.of(
                new RoseMatrix(file.path(), line, cells, sectors.get())
                    .read(new Preamble(file.path(), top, line), notices));
          }
        }
      }
    }
    return Optional.empty();
  }

  private WindInput read(Preamble preamble, Consumer<Notice> notices) {
    List<List<String>> bins =
        cells.stream().skip(1).filter(row -> !TOTAL.matcher(row.get(0)).matches()).toList();
    double[] speeds =
        speeds(
            bins.stream().map(row -> row.get(0)).toList(), () -> preamble.toMetresASecond(notices));
    double[] directions =
        Arrays.stream(sectors).mapToDouble(column -> direction(cells.get(0).get(column))).toArray();
    double[][] shares =
        Arrays.stream(sectors)
            .mapToObj(column -> bins.stream().mapToDouble(row -> share(row, column)).toArray())
            .toArray(double[][]::new);
    int count = directions.length;
    if (directions[count - 1] == directions[0] + 360
        && Arrays.equals(shares[count - 1], shares[0])) {
      count--;
    }
    double[] ofSector =
        Arrays.stream(shares, 0, count).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double calms =
        IntStream.range(1, cells.get(0).size())
            .filter(column -> CALM.matcher(cells.get(0).get(column)).matches())
            .mapToDouble(column -> bins.stream().mapToDouble(row -> share(row, column)).sum())
            .sum();
    double total = calms + Arrays.stream(ofSector).sum();
    if (DoubleStream.of(1, 100, 1000)
        .anyMatch(
            unit -> Arrays.stream(ofSector).allMatch(sum -> Math.abs(sum / unit - 1) < 0.01))) {
      throw error(
          "each direction sums to a whole, so the rose does not say how often each occurs. Give the"
              + " joint frequencies, or a .tab file.");
    }
    // Shares that miss their whole a little have left out calms, and are used as given.
    double whole =
        DoubleStream.of(1, 100)
            .filter(unit -> total > LEAST_OF_A_WHOLE * unit && total < 1.005 * unit)
            .findFirst()
            .orElse(total);
    notices.accept(
        new Notice(
            "matrix",
            "%s: this is read as a rose of %s directions and %s bins, each at its middle speed. Its values count as parts of %s."
                .formatted(path, count, speeds.length, Numbers.show(whole))));
    double[][] joint =
        Arrays.stream(shares, 0, count)
            .map(row -> Arrays.stream(row).map(share -> whole > 0 ? share / whole : 0).toArray())
            .toArray(double[][]::new);
    return WindInput.of(
        new Atmosphere(OptionalDouble.empty(), preamble.height(), OptionalDouble.empty(), false),
        WindResource.of(
            Located.at(
                path,
                () -> WindClimate.rose(Arrays.copyOf(directions, joint.length), speeds, joint)),
            List.of()));
  }

  /**
   * An open bin is as wide as the one before it, and a unit may stand in the corner or at any bin.
   */
  private double[] speeds(List<String> labels, DoubleSupplier ifNoUnit) {
    String corner = Heading.of(cells.get(0).get(0)).unit(WindColumns.SPEED);
    double factor =
        labels.stream()
            .map(LABEL::matcher)
            .filter(Matcher::matches)
            .map(label -> label.group(6))
            .filter(unit -> !Column.key(unit).isEmpty())
            .findFirst()
            .or(() -> Optional.of(corner).filter(unit -> !unit.isEmpty()))
            .flatMap(WindColumns.SPEED::factor)
            .orElseGet(ifNoUnit::getAsDouble);
    double[] speeds = new double[labels.size()];
    double lastEdge = 0;
    double lastWidth = 1;
    for (int bin = 0; bin < speeds.length; bin++) {
      Matcher label = LABEL.matcher(labels.get(bin));
      if (!isSpeed(labels.get(bin))) {
        throw error(
            Numbers.quote(labels.get(bin)) + " is no bin of speed, such as 4, 3-5 m/s or >25.");
      }
      if (label.matches()) {
        double number = number(label.group(3));
        boolean below = label.group(1).matches("[<≤].*");
        double from = below ? lastEdge : number;
        double to =
            label.group(4) != null
                ? number(label.group(4))
                : label.group(1).matches("[>≥].*") || !label.group(5).isEmpty()
                    ? number + lastWidth
                    : number;
        speeds[bin] = factor * (from + to) / 2;
        lastEdge = to;
        lastWidth = to > from ? to - from : lastWidth;
      }
    }
    return speeds;
  }

  private double share(List<String> row, int column) {
    String cell = column < row.size() ? row.get(column).replace("%", "").strip() : "";
    double share = cell.isEmpty() || cell.equals("-") ? 0 : number(cell);
    if (!(share >= 0) || cell.matches("[1-9]\\d{0,2},\\d{3}")) {
      throw error(
          "the frequency at %s and %s is %s, but must be a plain number of 0 or more."
              .formatted(
                  Numbers.quote(cells.get(0).get(column)),
                  Numbers.quote(row.get(0)),
                  Numbers.quote(cell)));
    }
    return share;
  }

  /**
   * Returns the positions of the directions in a row, if that is all that it holds after its
   * corner, but for totals.
   */
  private static Optional<int[]> sectorsIn(List<String> row) {
    int[] columns =
        IntStream.range(1, row.size())
            .filter(
                column ->
                    !TOTAL.matcher(row.get(column)).matches()
                        && !CALM.matcher(row.get(column)).matches())
            .toArray();
    double[] directions =
        Arrays.stream(columns)
            .mapToDouble(column -> (direction(row.get(column)) + 360) % 360)
            .sorted()
            .distinct()
            .toArray();
    double step = 360.0 / directions.length;
    boolean even =
        directions.length >= Math.max(LEAST_SECTORS, columns.length - 1)
            && IntStream.range(0, directions.length)
                .allMatch(i -> Math.abs(directions[i] - directions[0] - i * step) <= 0.5);
    return even ? Optional.of(columns) : Optional.empty();
  }

  /** A span such as 345-15 stands for its middle. */
  private static double direction(String text) {
    Matcher label = LABEL.matcher(text);
    if (!label.matches() || WindColumns.DIRECTION.factor(label.group(6)).isEmpty()) {
      return Compass.degrees(text);
    }
    double from = number(label.group(2) + label.group(3));
    return label.group(4) == null
        ? from
        : (from + (number(label.group(4)) - from + 360) % 360 / 2 + 360) % 360;
  }

  private static boolean isSpeed(String text) {
    Matcher label = LABEL.matcher(text);
    return CALM.matcher(text).matches()
        || (label.matches()
            && label.group(2).isEmpty()
            && WindColumns.SPEED.factor(label.group(6)).isPresent());
  }

  private static double number(String text) {
    return Numbers.parse(text.replace(',', '.'));
  }

  private static List<List<String>> transposed(List<List<String>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(
            column -> rows.stream().map(row -> column < row.size() ? row.get(column) : "").toList())
        .toList();
  }

  private BadInputException error(String message) {
    return new BadInputException(path + ", in the rose from line " + line + ": " + message);
  }
}
