package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.wakeline.host.compare.FarmComparison;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.records.Binning;
import org.wakeline.host.records.ObservedFarm;
import org.wakeline.host.validation.FarmObservation;

/**
 * What became of some turbine records, as text, JSON and a picture.
 *
 * @param observed the case and its account
 * @param binning how it was made
 */
public record ObservationReport(ObservedFarm observed, Binning binning) {
  /** The file that {@link #write} writes. */
  public static final String PICTURE = "observations.png";

  /** Prints the offset, and what was dropped and why. */
  public void print(PrintWriter out) {
    out.println(FarmComparisonReport.describe(observed.farmCase()));
    out.println(
        "Offset of the recorded direction: %s degrees, which is taken off it."
            .formatted(Numbers.fixed(observed.directionOffset(), 1)));
    out.println(
        "%s observations in %s bins of %s degrees."
            .formatted(
                observed.farmCase().observations().size(),
                observed.stepsByBin().size(),
                Numbers.show(binning.binWidth())));
    out.println();
    TextTable table = new TextTable("time steps", "count", "%");
    BiConsumer<String, Integer> row =
        (what, count) ->
            table.row(what, count.toString(), Numbers.fixed(100.0 * count / observed.steps(), 1));
    row.accept("read", observed.steps());
    observed
        .dropped()
        .forEach(
            (reason, count) -> {
              if (count > 0) {
                row.accept("dropped: " + reason.description(), count);
              }
            });
    row.accept("kept", observed.keptSteps());
    table.print(out);
  }

  /** Returns the same, with the steps of each bin. */
  public Json json() {
    Json dropped = new Json();
    observed
        .dropped()
        .forEach((reason, count) -> dropped.put(reason.name().toLowerCase(Locale.ROOT), count));
    List<Json> bins = new ArrayList<>();
    observed
        .stepsByBin()
        .forEach(
            (bin, steps) ->
                bins.add(new Json().put("direction_deg", bin.centre()).put("steps", steps)));
    return FarmComparisonReport.inputs(observed.farmCase())
        .put("direction_offset_deg", observed.directionOffset())
        .put("min_speed_ms", binning.minSpeed())
        .put("max_speed_ms", binning.maxSpeed())
        .put("bin_width_deg", binning.binWidth())
        .put("steps", observed.steps())
        .put("kept", observed.keptSteps())
        .put("dropped", dropped)
        .put("bins", bins);
  }

  /** Draws the observations. */
  public void write(OutputFolder out) {
    out.picture(
        PICTURE,
        () ->
            FarmCaseFigure.of(
                new FarmComparison(observed.farmCase(), Map.of()), FarmObservation.Quantity.POWER));
  }
}
