package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wakeline.host.compare.FarmComparison;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.records.Binning;
import org.wakeline.host.records.NorthOffset;
import org.wakeline.host.records.ObservedFarm;
import org.wakeline.host.records.RecordCounts;
import org.wakeline.host.validation.DirectionBin;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.SectorInflow;

/**
 * What became of some turbine records, as text, JSON, CSV and pictures.
 *
 * @param observed the cases and their account
 * @param binning how they were made
 * @param timeOf gives a step's time
 */
public record ObservationReport(
    ObservedFarm observed, Binning binning, IntFunction<String> timeOf) {
  private static final String POWER = "observations.png";
  private static final String NORTH_TABLE = "north.csv";
  private static final String NORTH = "north.png";

  /** The files that {@link #write} may write. */
  public static final List<String> FILES =
      List.of(POWER, NORTH_TABLE, NORTH, FarmTurbulenceFigure.FILE);

  private static final int PRINTED_OFFSETS = 30;

  /** Prints the offsets, the classes of turbulence, and what was dropped and why. */
  public void print(PrintWriter out) {
    out.println(FarmComparisonReport.describe(observed.farmCase()));
    out.println(
        "Offset of the recorded direction: %s degrees, which is taken off it. By turbine:"
            .formatted(Numbers.fixed(observed.directionOffset(), 1)));
    north().printFirst(PRINTED_OFFSETS, NORTH_TABLE, out);
    out.println();
    out.println(
        "%s observations of power in %s bins of %s degrees."
            .formatted(
                observed.farmCase().observations().size(),
                observed.stepsByBin().size(),
                Numbers.show(binning.binWidth())));
    Map<String, Long> steps = new LinkedHashMap<>(Map.of("read", (long) observed.steps()));
    observed
        .dropped()
        .forEach((reason, count) -> steps.put("dropped: " + reason.description(), (long) count));
    steps.put("kept", (long) observed.keptSteps());
    account("time steps", steps).print(out);
    if (!observed.turbulenceCases().isEmpty()) {
      out.println("\nClasses of turbulence:");
      classes().print(out);
    }
    RecordCounts counts = observed.records();
    Map<String, Long> records =
        new LinkedHashMap<>(Map.of("in the band of speeds", counts.inBand()));
    records.put("dropped: curtailed", counts.curtailed());
    records.put("dropped: behind a missing, stopped or curtailed turbine", counts.affected());
    records.put(
        "dropped: no turbine in free wind, or a thin bin",
        counts.inBand() - counts.curtailed() - counts.affected() - counts.used());
    records.put("used", counts.used());
    out.println();
    account("records of running turbines", records).print(out);
  }

  /** Returns the same, with the steps of each bin. */
  public Json json() {
    Json dropped = new Json();
    observed
        .dropped()
        .forEach((reason, count) -> dropped.put(TurbulenceReport.word(reason), count));
    RecordCounts counts = observed.records();
    return FarmComparisonReport.inputs(observed.farmCase())
        .put("direction_offset_deg", observed.directionOffset())
        .put("min_speed_ms", binning.minSpeed())
        .put("max_speed_ms", binning.maxSpeed())
        .put("bin_width_deg", binning.binWidth())
        .put("steps", observed.steps())
        .put("kept", observed.keptSteps())
        .put("dropped", dropped)
        .put(
            "records",
            new Json()
                .put("in_band", counts.inBand())
                .put("curtailed", counts.curtailed())
                .put("affected", counts.affected())
                .put("used", counts.used()))
        .put("ambient_ti", observed.farmCase().inflow().streamwiseIntensity())
        .put("north", north().json())
        .put("turbulence_classes", classes().json())
        .put("doubts", observed.farmCase().doubts())
        .put(
            "bins",
            new DataTable<>(observed.stepsByBin().entrySet())
                .data("direction_deg", bin -> bin.getKey().centre())
                .data("steps", Map.Entry::getValue)
                .data("ambient_ti", bin -> ambientIn(bin.getKey()))
                .json());
  }

  /** Writes the offsets, and draws them and the observations. */
  public void write(OutputFolder out) {
    out.text(NORTH_TABLE, north()::writeCsv);
    out.picture(NORTH, this::northFigure);
    out.picture(
        POWER,
        () ->
            FarmCaseFigure.of(
                new FarmComparison(observed.farmCase(), Map.of()), FarmObservation.Quantity.POWER));
    if (!observed.turbulenceCases().isEmpty()) {
      out.picture(
          FarmTurbulenceFigure.FILE, new FarmTurbulenceFigure(observed.turbulenceCases())::figure);
    }
  }

  private DataTable<NorthOffset> north() {
    return new DataTable<>(observed.north())
        .text(
            "turbine",
            "turbine",
            offset -> observed.farmCase().farm().turbine(offset.turbine()).id())
        .text("from", "from", offset -> timeOf.apply(offset.fromStep()))
        .number("offset_deg", "offset", "degrees", 1, NorthOffset::degrees);
  }

  private DataTable<FarmCase> classes() {
    return new DataTable<>(observed.turbulenceCases())
        .number("speed_ms", "speed", "m/s", 2, each -> each.inflow().speed())
        .number(
            "ambient_ti", "ambient intensity", "", 3, each -> each.inflow().streamwiseIntensity())
        .text("observations", "observations", each -> each.observations().size())
        .text(
            "records",
            "records of waked turbines",
            each -> each.observations().stream().mapToInt(FarmObservation::weight).sum());
  }

  /** The first count is the whole, and those of 0 are left out. */
  private static DataTable<Map.Entry<String, Long>> account(String what, Map<String, Long> counts) {
    double whole = counts.values().iterator().next();
    return new DataTable<>(
            counts.entrySet().stream().filter(count -> count.getValue() > 0).toList())
        .text("", what, Map.Entry::getKey)
        .text("", "count", Map.Entry::getValue)
        .number("", "%", "", 1, count -> 100 * count.getValue() / whole);
  }

  private double ambientIn(DirectionBin bin) {
    FarmCase farmCase = observed.farmCase();
    return farmCase.inflow().streamwiseIntensity()
        * farmCase.sectors().stream()
            .filter(sector -> sector.direction() == bin.centre())
            .mapToDouble(SectorInflow::intensityFactor)
            .findFirst()
            .orElse(1);
  }

  /** Offsets are drawn about the farm's usual one, so that none wraps around. */
  private Figure northFigure() {
    double usual = observed.directionOffset();
    ToDoubleFunction<NorthOffset> degrees =
        offset -> usual + Math.IEEEremainder(offset.degrees() - usual, 360);
    DoubleSummaryStatistics range =
        observed.north().stream().mapToDouble(degrees).summaryStatistics();
    int steps = observed.steps();
    Panel panel =
        new Panel(
            "Time steps, from %s to %s".formatted(timeOf.apply(0), timeOf.apply(steps - 1)),
            0,
            steps,
            "Recorded less true direction (degrees)",
            range.getMin() - 3,
            range.getMax() + 3);
    Map<String, Pen> legend = new LinkedHashMap<>();
    Map<Integer, List<NorthOffset>> byTurbine =
        observed.north().stream()
            .collect(
                Collectors.groupingBy(NorthOffset::turbine, TreeMap::new, Collectors.toList()));
    byTurbine.forEach(
        (turbine, own) -> {
          boolean named =
              legend.size() < Pen.SERIES && (own.size() > 1 || byTurbine.size() <= Pen.SERIES);
          Pen pen = named ? Pen.series(legend.size()) : Pen.FAINT;
          legend.put(
              named
                  ? Printable.of(observed.farmCase().farm().turbine(turbine).id())
                  : "other turbines",
              pen);
          double[] xs =
              IntStream.range(1, 2 * own.size() + 1)
                  .mapToDouble(i -> i / 2 < own.size() ? own.get(i / 2).fromStep() : steps)
                  .toArray();
          panel.line(
              xs,
              IntStream.range(0, xs.length)
                  .mapToDouble(i -> degrees.applyAsDouble(own.get(i / 2)))
                  .toArray(),
              pen);
        });
    return new Figure(
            "North through time",
            "Each turbine's offset, from the other vanes and from where the wakes lie")
        .legend(legend)
        .row(List.of(panel), List.of(""), 1, 320);
  }
}
