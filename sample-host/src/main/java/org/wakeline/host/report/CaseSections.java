package org.wakeline.host.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wakeline.host.compare.FarmComparison;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Raster;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.wake.Comparison;
import org.wakeline.host.wake.Points;
import org.wakeline.host.wake.Quantity;
import org.wakeline.host.wake.ScaledWake;
import org.wakeline.host.wake.WakeCase;

/**
 * Shows a case's scores and charts on a page.
 *
 * @param withPictures whether this Java can draw
 */
record CaseSections(boolean withPictures) {
  void addWakes(Section part, List<Comparison> comparisons) {
    WakeCase wakeCase = comparisons.get(0).wakeCase();
    part.note(wakeCase.credit()).note(WakeFigures.describe(wakeCase));
    for (Comparison each : comparisons) {
      part.paragraph(ComparisonReport.basis(each))
          .table("Scores", ComparisonReport.scores(each), "ranked")
          .notices(each.entries().stream().flatMap(entry -> entry.notices().stream()).toList());
      Map<String, ScaledWake> wakes = new LinkedHashMap<>();
      each.entries().forEach(entry -> wakes.put(entry.label(), entry.wake()));
      if (withPictures) {
        part.figure(ProfileFigure.of(wakeCase, each.quantity(), wakes));
      }
      if (withPictures && each.quantity() == Quantity.ADDED_TKE) {
        part.figure(maps(each.entries()));
      }
    }
  }

  void addFarm(Section part, FarmComparison comparison) {
    FarmCase farmCase = comparison.farmCase();
    part.note(farmCase.credit())
        .note(FarmComparisonReport.describe(farmCase))
        .notices(comparison.notices());
    for (FarmObservation.Quantity quantity : comparison.quantities()) {
      part.paragraph(FarmComparisonReport.basis(comparison, quantity))
          .table("Scores", FarmComparisonReport.scores(comparison, quantity), "ranked");
      if (withPictures) {
        part.figure(FarmCaseFigure.of(comparison, quantity));
      }
    }
  }

  /**
   * The scale is set from 2 D on, since some fits are unbounded at the rotor and would wash out the
   * rest.
   */
  private static Figure maps(List<Comparison.Entry> entries) {
    double[] along = Raster.nodes(2, WakeFigures.LENGTH, 53);
    List<Raster> scaleSetters =
        entries.stream()
            .map(Comparison.Entry::wake)
            .map(
                wake -> {
                  double[] heights = Raster.nodes(Math.max(-1, wake.ground()), 1, 41);
                  return new Raster(
                      along, heights, wake.at(Points.grid(along, new double[1], heights)));
                })
            .toList();
    Palette palette =
        Palette.signed(
            Raster.min(scaleSetters),
            Palette.sharedTop(
                scaleSetters.stream().mapToDouble(raster -> Raster.max(List.of(raster)))));
    Figure figure =
        new Figure(
            "Added TKE in the vertical plane through the axis",
            "One colour scale for all; values above it take its top colour");
    entries.forEach(
        entry ->
            figure.maps(
                List.of(
                    WakeFigures.fromSide(
                        WakeFigures.verticalPlane(entry.wake()), palette, entry.wake().ground())),
                List.of(entry.label()),
                400));
    return figure.colourBar(palette, WakeFigures.TKE_LABEL);
  }
}
