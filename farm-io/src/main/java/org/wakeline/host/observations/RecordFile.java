package org.wakeline.host.observations;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.input.TimeKind;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.records.TurbineRecords;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Limits;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TableFiles;
import org.wakeline.host.text.TurbineIds;

/**
 * Reads ten-minute records of turbines, from tables, Parquet, folders and zip archives. A long
 * table has a row for each time and turbine. A wide one has a row for each time, and headings such
 * as {@code T01_power} or {@code ws T01}. One turbine's file has its id in its name.
 */
public final class RecordFile {
  private static final int MAX_ROWS = 20_000_000;

  /** Times are rounded to this many seconds, since the clocks of turbines differ a little. */
  private static final double TIME_GRAIN = 60;

  /** Records that fill less of the grid of times and turbines do not share their times. */
  private static final double LEAST_FILL = 0.2;

  private static final int SAMPLED_RECORDS = 20_000;

  /** In m/s. Below it, any turbine's power follows from the size of its rotor. */
  private static final double BELOW_RATED = 9;

  private final String origin;
  private final Farm farm;
  private final List<Notice> notices = new ArrayList<>();
  private final Set<Path> files = new HashSet<>();
  private final Set<TimeKind> timeKinds = EnumSet.noneOf(TimeKind.class);

  /** Of each step, rising. */
  private final double[] times;

  private final TurbineRecords records;

  private RecordFile(List<Path> paths, Farm farm, ColumnChoices choices, Set<String> running) {
    this.farm = farm;
    origin = paths.get(0) + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "");
    List<RecordRows> all = new ArrayList<>();
    paths.forEach(path -> all.addAll(rowsIn(path, choices)));
    choices.excuseIgnored();
    choices.requireAllUsed();
    if (timeKinds.size() > 1) {
      throw new BadInputException(
          origin
              + ": only some of the files have dates, or name their time zone. Write all times"
              + " alike.");
    }
    times = distinctTimes(all);
    records = fill(all, Statuses.abnormal(all, running, notices::add));
  }

  /** Reads the records of a farm, whose turbines' ids they must use. */
  public static RecordFile read(Path path, Farm farm) {
    return read(List.of(path), farm, List.of(), Set.of());
  }

  /**
   * Reads the records in one or more files, folders and archives.
   *
   * @param columns pairs of a {@linkplain #columnKeys key} and the heading that the user names for
   *     it, in a wide table without the turbine's id
   * @param running the statuses of a turbine that runs freely. With none, they are told from the
   *     power
   * @since 0.3.0
   */
  public static RecordFile read(
      List<Path> paths, Farm farm, List<Map.Entry<String, String>> columns, Set<String> running) {
    if (paths.isEmpty()) {
      throw new BadInputException("There are no records. Name a file or a folder of them.");
    }
    return new RecordFile(paths, farm, new ColumnChoices(columns), running);
  }

  /**
   * Returns the keys by which columns can be named.
   *
   * @since 0.3.0
   */
  public static List<String> columnKeys() {
    return Stream.of(
            Stream.of("time", "turbine"),
            Arrays.stream(RecordRole.values()).map(RecordRole::key),
            Stream.of(ColumnChoices.IGNORE))
        .flatMap(Function.identity())
        .toList();
  }

  /** Returns the records. */
  public TurbineRecords records() {
    return records;
  }

  /**
   * Returns a step's time as in ISO 8601, or its number if the files have no dates.
   *
   * @since 0.3.0
   */
  public String timeOf(int step) {
    return timeKinds.contains(TimeKind.NUMBERS)
        ? Numbers.exact(times[step])
        : LocalDateTime.ofEpochSecond((long) times[step], 0, ZoneOffset.UTC)
            + (timeKinds.contains(TimeKind.ZONED_DATES) ? "Z" : "");
  }

  /**
   * Returns every file that was read.
   *
   * @since 0.3.0
   */
  public Set<Path> files() {
    return Set.copyOf(files);
  }

  /** Returns what was assumed or left unused. */
  public List<Notice> notices() {
    return Notice.distinct(notices);
  }

  /**
   * Exports hold logs and lists beside the records, so a file without their header is passed over.
   */
  private List<RecordRows> rowsIn(Path path, ColumnChoices choices) {
    List<RecordRows> all = new ArrayList<>();
    Map<String, BadInputException> passed = new LinkedHashMap<>();
    IdsInNames idsInNames = new IdsInNames(farm);
    TurbineIds ids = new TurbineIds(farm);
    files.add(path);
    for (TableFiles.Member member : TableFiles.in(path, Limits.RECORD_FILE_BYTES)) {
      RecordHeader header;
      try {
        header = new RecordHeader(member.text().get(), farm, idsInNames, choices);
      } catch (BadInputException e) {
        passed.put(Numbers.quote(String.valueOf(member.path().getFileName())), e);
        continue;
      }
      files.add(member.path());
      Table table = header.read(MAX_ROWS);
      timeKinds.add(header.times.kind(table));
      all.addAll(RecordRows.of(header, table, ids));
      // Files of one export say the same, which is shown once.
      header
          .describe()
          .ifPresent(
              words -> notices.add(new Notice("record columns", member.path() + ": " + words)));
      table
          .notices()
          .forEach(
              notice ->
                  notices.add(
                      new Notice(
                          notice.topic().replace(member.path().toString(), ""),
                          notice.message(),
                          notice.remedy())));
    }
    if (all.isEmpty()) {
      // A file that has times came nearest to being records.
      throw passed.values().stream()
          .max(
              Comparator.comparing(e -> !String.valueOf(e.getMessage()).contains("no column time")))
          .orElseGet(() -> new BadInputException(path + ": there is no file in it."));
    }
    if (!passed.isEmpty()) {
      notices.add(
          new Notice(
              path + " passed over",
              "%s: these files are not read as records: %s. To learn why, give one by itself."
                  .formatted(path, Numbers.firstFew(List.copyOf(passed.keySet())))));
    }
    return all;
  }

  private double[] distinctTimes(List<RecordRows> all) {
    Set<Double> distinct = new HashSet<>();
    all.stream()
        .map(rows -> rows.times)
        .distinct()
        .flatMapToDouble(Arrays::stream)
        .forEach(time -> distinct.add(rounded(time)));
    return distinct.stream().mapToDouble(time -> time).sorted().toArray();
  }

  private double rounded(double time) {
    return timeKinds.contains(TimeKind.NUMBERS) ? time : TIME_GRAIN * Math.rint(time / TIME_GRAIN);
  }

  private TurbineRecords fill(List<RecordRows> all, Set<String> abnormal) {
    long count = all.stream().mapToLong(RecordRows::size).sum();
    BitSet turbines = new BitSet();
    all.forEach(rows -> IntStream.range(0, rows.size()).map(rows.turbine).forEach(turbines::set));
    if (count < LEAST_FILL * times.length * turbines.cardinality()) {
      throw new BadInputException(
          "%s: the %s records of %s turbines lie at %s different times, so few are simultaneous. Give all turbines the same ten-minute steps."
              .formatted(origin, count, turbines.cardinality(), times.length));
    }
    double toWatts = powerFactor(all, (int) (1 + count / SAMPLED_RECORDS));
    TurbineRecords filled =
        timeKinds.contains(TimeKind.NUMBERS) || times.length == 1
            ? new TurbineRecords(farm, times.length)
            : new TurbineRecords(
                farm,
                times.length,
                median(
                        IntStream.range(1, times.length)
                            .mapToDouble(step -> times[step] - times[step - 1]))
                    .orElseThrow());
    for (RecordRows rows : all) {
      for (int row = 0; row < rows.size(); row++) {
        int step = Arrays.binarySearch(times, rounded(rows.times[row]));
        int turbine = rows.turbine.applyAsInt(row);
        filled.add(
            step,
            turbine,
            toWatts * rows.power.applyAsDouble(row),
            rows.speed.applyAsDouble(row),
            rows.direction.applyAsDouble(row));
        filled.addDeviation(step, turbine, rows.deviation.applyAsDouble(row));
        if (rows.stopped.get(row)) {
          filled.markStopped(step, turbine);
        }
        boolean heldBack = rows.curtailed.get(row);
        for (List<String> cells : rows.statuses) {
          heldBack |= abnormal.contains(cells.get(row));
        }
        if (heldBack) {
          filled.markCurtailed(step, turbine);
        }
      }
    }
    return filled;
  }

  /**
   * Records seldom name their unit, so it is told from the power curve. Other units are a factor of
   * 6 or more away.
   */
  private double powerFactor(List<RecordRows> all, int stride) {
    double ratio =
        median(curveOverPower(all, stride, BELOW_RATED))
            .orElseGet(() -> median(curveOverPower(all, stride, Double.MAX_VALUE)).orElse(1));
    for (Map.Entry<String, Double> unit : Map.of("W", 1.0, "kW", 1e3, "MW", 1e6).entrySet()) {
      if (ratio > unit.getValue() / 2 && ratio < unit.getValue() * 2) {
        if (unit.getValue() > 1) {
          notices.add(
              new Notice(
                  "power unit",
                  "%s: the power is read as %s, which fits the turbine. To be sure, name the unit in the heading, as in 'power (%2$s)'."
                      .formatted(origin, unit.getKey())));
        }
        return unit.getValue();
      }
    }
    throw new BadInputException(
        "%s: the power curve gives %s times the recorded power at the recorded speeds. Give the power in W, kW or MW and the speed in m/s, and check the turbine and its diameter."
            .formatted(origin, Numbers.show(ratio, 3)));
  }

  private DoubleStream curveOverPower(List<RecordRows> all, int stride, double belowSpeed) {
    return all.stream()
        .flatMapToDouble(
            rows ->
                IntStream.iterate(0, row -> row < rows.size(), row -> row + stride)
                    .filter(row -> rows.speed.applyAsDouble(row) < belowSpeed)
                    .mapToDouble(
                        row ->
                            farm.turbine(rows.turbine.applyAsInt(row))
                                    .type()
                                    .watts(rows.speed.applyAsDouble(row))
                                / rows.power.applyAsDouble(row)))
        .filter(ratio -> ratio > 0 && Double.isFinite(ratio));
  }

  private static OptionalDouble median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(sorted[sorted.length / 2]);
  }
}
