package org.wakeline.host.wasp;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.input.Atmosphere;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.TextFile;

/**
 * Reads a WAsP {@code .tab} file: a title, the place, the sectors, their frequencies, and a row for
 * each speed bin.
 */
public final class WaspClimate {

  private static final int MAX_SECTORS = 3600;
  private static final int MAX_BINS = 5000;

  private final Path path;
  private final BufferedReader text;
  private int line = 1;

  private WaspClimate(Path path, BufferedReader text) {
    this.path = path;
    this.text = text;
  }

  /** Reads a file. */
  public static WindInput read(Path path, Consumer<Notice> notices) {
    try (BufferedReader text = TextFile.of(path).openLines()) {
      String title = text.readLine();
      WaspClimate reader = new WaspClimate(path, text);
      return reader.read(title == null || title.isBlank(), notices);
    } catch (IOException e) {
      throw TextFile.unreadable(path, e);
    }
  }

  private WindInput read(boolean titleMayFollow, Consumer<Notice> notices) throws IOException {
    double[] place = next(titleMayFollow);
    expect(place, 3, 3, "latitude, longitude and height");
    double[] header = next(false);
    expect(header, 3, 4, "the number of sectors, a factor on speeds and an offset on directions");
    int sectors = (int) header[0];
    if (sectors != header[0]
        || sectors < 1
        || sectors > MAX_SECTORS
        || header[1] <= 0
        || (header.length == 4 && header[3] != 0)) {
      throw error(
          "this must give from 1 to "
              + MAX_SECTORS
              + " sectors, a positive factor and an offset, and no fourth value but 0.");
    }
    double[] frequencies = next(false);
    expect(frequencies, sectors, sectors, "each sector's frequency");
    requireNotNegative(frequencies);
    List<double[]> bins = new ArrayList<>();
    for (double[] bin = next(false); bin.length > 0; bin = next(false)) {
      expect(bin, sectors + 1, sectors + 1, "a bin's upper speed and its share of each sector");
      requireNotNegative(bin);
      if (bins.size() == MAX_BINS || (!bins.isEmpty() && bin[0] <= bins.get(bins.size() - 1)[0])) {
        throw error(
            "the bins' upper speeds must rise, in at most " + MAX_BINS + " bins. Sort them.");
      }
      bins.add(bin);
    }
    if (bins.isEmpty()) {
      throw error("the file ends before its first speed bin.");
    }
    double[] centres =
        IntStream.range(0, sectors)
            .mapToDouble(sector -> (header[2] + 360.0 * sector / sectors) % 360)
            .toArray();
    double[] speeds =
        IntStream.range(0, bins.size())
            .mapToDouble(
                bin -> header[1] * (bins.get(bin)[0] + (bin == 0 ? 0 : bins.get(bin - 1)[0])) / 2)
            .toArray();
    double[][] joint = joint(frequencies, bins, notices);
    return WindInput.of(
        Atmosphere.UNKNOWN.withHeight(place[2]),
        WindResource.of(
            Located.at(path, () -> WindClimate.sectors(centres, speeds, joint)), List.of()));
  }

  /** The format's per cent and per mille are rounded, so each is scaled to a whole. */
  private double[][] joint(double[] frequencies, List<double[]> bins, Consumer<Notice> notices) {
    double total = Arrays.stream(frequencies).sum();
    double[][] joint = new double[frequencies.length][];
    for (int i = 0; i < frequencies.length; i++) {
      int sector = i;
      double sum = bins.stream().mapToDouble(bin -> bin[sector + 1]).sum();
      if (sum == 0 && frequencies[sector] > 0) {
        throw new BadInputException(
            "%s: sector %s has a frequency, but nothing in its speed bins."
                .formatted(path, sector + 1));
      }
      if (Math.abs(total - 100) > 1 || (sum > 0 && Math.abs(sum - 1000) > 10)) {
        notices.accept(
            new Notice(
                "tab sums",
                path
                    + ": the sectors do not sum to 100, or a sector's bins not to 1000. They are"
                    + " scaled to do so; check that the file is whole."));
      }
      joint[sector] =
          bins.stream()
              .mapToDouble(
                  bin ->
                      frequencies[sector] == 0
                          ? 0
                          : frequencies[sector] / total * bin[sector + 1] / sum)
              .toArray();
    }
    return joint;
  }

  /**
   * Returns the numbers of the next line that has any, or none at the end. A comma between digits
   * is a decimal mark.
   */
  private double[] next(boolean skipTitle) throws IOException {
    for (String row = text.readLine(); row != null; row = text.readLine()) {
      line++;
      String spaced = row.replaceAll("[\\h;\"\\x1A]|,(?!\\d)|(?<!\\d),", " ").strip();
      if (!spaced.isEmpty()) {
        String[] cells = spaced.contains(" ") ? spaced.split(" +") : spaced.split(",");
        double[] numbers =
            Arrays.stream(cells)
                .mapToDouble(cell -> Numbers.parse(cell.replace(',', '.').replace('\u2212', '-')))
                .toArray();
        OptionalInt bad =
            IntStream.range(0, cells.length).filter(i -> Double.isNaN(numbers[i])).findFirst();
        if (bad.isPresent() && !skipTitle) {
          throw error(Numbers.quote(cells[bad.getAsInt()]) + " is not a number.");
        }
        return bad.isPresent() ? next(false) : numbers;
      }
    }
    return new double[0];
  }

  private void expect(double[] numbers, int least, int most, String what) {
    if (numbers.length < least || numbers.length > most) {
      throw error(
          "there are %s numbers, but a .tab file has %s here: %s."
              .formatted(numbers.length, least, what));
    }
  }

  private void requireNotNegative(double[] numbers) {
    if (Arrays.stream(numbers).anyMatch(value -> value < 0)) {
      throw error("a speed or frequency is negative.");
    }
  }

  private BadInputException error(String message) {
    return new BadInputException(path + ", line " + line + ": " + message);
  }
}
