package org.wakeline.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.files.PlantReader;

/** Times the readers at a usual size and at ten times that, to show that they are linear. */
public final class ReadingTimings {

  /** Two years of ten-minute steps. */
  private static final int STEPS = 100_000;

  private static final int TURBINES = 2000;
  private static final int GRID_ROWS = 1000;

  private ReadingTimings() {}

  /** Takes no arguments, and runs in the project's root. */
  public static void main(String[] arguments) throws IOException {
    compare(
        "CSV series",
        ".csv",
        STEPS,
        PlantReader::wind,
        size ->
            "time,speed,direction,ti\n"
                + join(
                    size,
                    "\n",
                    i ->
                        java.time.Instant.ofEpochSecond(600L * i)
                            + ","
                            + i % 250 / 10.0
                            + ","
                            + i % 360
                            + ",0.08"));
    compare(
        "YAML series",
        ".yaml",
        STEPS,
        PlantReader::wind,
        size ->
            "wind_resource:\n  time: ["
                + join(size, ", ", Integer::toString)
                + "]\n  wind_speed: ["
                + join(size, ", ", i -> "" + i % 250 / 10.0)
                + "]\n  wind_direction: ["
                + join(size, ", ", i -> "" + i % 360)
                + "]\n");
    compare(
        "CSV layout",
        ".csv",
        TURBINES,
        PlantReader::layout,
        size ->
            "id,x,y\n"
                + join(size, "\n", i -> "T" + i + "," + i % 100 * 700 + "," + i / 100 * 700));
    compareGrids();
  }

  /**
   * The larger grid is 1,000 by 1,000 points of 12 sectors. It is written line by line, to leave
   * the heap to the reader.
   */
  private static void compareGrids() throws IOException {
    Path file = Files.createTempFile("wakeline", ".wrg");
    try {
      double large = seconds(grid(file, 1000), PlantReader::wind);
      report("WAsP grid", 100 * GRID_ROWS, seconds(grid(file, 100), PlantReader::wind), large);
    } finally {
      Files.delete(file);
    }
  }

  private static Path grid(Path file, int columns) throws IOException {
    Stream<String> lines =
        IntStream.range(0, columns * GRID_ROWS)
            .mapToObj(
                point ->
                    String.format(
                            Locale.ROOT,
                            "%20d%10d       0  100 9.00 2.000              0 12",
                            point / GRID_ROWS * 10_000 / columns,
                            point % GRID_ROWS * 10)
                        + ("  83  " + (80 + point % 20) + "  200").repeat(12));
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
        out.append(each.next()).append('\n');
      }
    }
    return file;
  }

  private static void compare(
      String name,
      String ending,
      int usual,
      BiFunction<PlantReader, Path, PlantReader> part,
      IntFunction<String> text)
      throws IOException {
    Path file = Files.createTempFile("wakeline", ending);
    try {
      double large = seconds(Files.writeString(file, text.apply(10 * usual)), part);
      double small = seconds(Files.writeString(file, text.apply(usual)), part);
      report(name, usual, small, large);
    } finally {
      Files.delete(file);
    }
  }

  private static void report(String name, int usual, double small, double large) {
    System.out.printf(
        Locale.ROOT,
        "%-12s %8d rows %.2f s, ten times that %.2f s: ratio %.1f%n",
        name,
        usual,
        small,
        large,
        large / small);
  }

  private static double seconds(Path file, BiFunction<PlantReader, Path, PlantReader> part) {
    return IntStream.range(0, 3)
        .mapToDouble(
            round -> {
              long start = System.nanoTime();
              part.apply(
                      new PlantReader()
                          .system(Path.of("examples/windio/farm.yaml"))
                          .streamwiseIntensity(0.08),
                      file)
                  .read();
              return (System.nanoTime() - start) / 1e9;
            })
        .min()
        .orElseThrow();
  }

  private static String join(int size, String separator, IntFunction<String> item) {
    return IntStream.range(0, size).mapToObj(item).collect(Collectors.joining(separator));
  }
}
