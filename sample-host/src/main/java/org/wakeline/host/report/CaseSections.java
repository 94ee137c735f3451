package org.wakeline.host.report;

import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.wakeline.api.Notice;
import org.wakeline.host.compare.FarmComparison;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Raster;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.ObservedCase;
import org.wakeline.host.wake.Comparison;
import org.wakeline.host.wake.Points;
import org.wakeline.host.wake.Quantity;
import org.wakeline.host.wake.ScaledWake;
import org.wakeline.host.wake.WakeCase;

/**
 * The values of the template {@code case}, which shows one case's scores and pictures.
 *
 * @param withPictures whether this Java can draw
 */
record CaseSections(boolean withPictures) {
  Map<String, Object> ofWakes(List<Comparison> comparisons) {
    WakeCase wakeCase = comparisons.get(0).wakeCase();
    List<Map<String, Object>> parts = new ArrayList<>();
    for (Comparison each : comparisons) {
      parts.add(
          part(
              ComparisonReport.basis(each),
              ComparisonReport.scores(each),
              each.entries().stream().flatMap(entry -> entry.notices().stream()).toList(),
              () -> pictures(each)));
    }
    return section(wakeCase, WakeFigures.describe(wakeCase), parts);
  }

  Map<String, Object> ofFarm(FarmComparison comparison) {
    FarmCase farmCase = comparison.farmCase();
    List<Map<String, Object>> parts = new ArrayList<>();
    for (FarmObservation.Quantity quantity : comparison.quantities()) {
      parts.add(
          part(
              FarmComparisonReport.basis(comparison, quantity),
              FarmComparisonReport.scores(comparison, quantity),
              parts.isEmpty() ? comparison.notices() : List.of(),
              () ->
                  List.of(
                      picture(
                          "Modelled and observed " + quantity + " for " + farmCase.name(),
                          FarmCaseFigure.of(comparison, quantity)))));
    }
    return section(farmCase, FarmComparisonReport.describe(farmCase), parts);
  }

  Map<String, Object> ofStandings(StandingsReport report) {
    boolean drawn =
        withPictures && report.standings().quantity() == FarmObservation.Quantity.TURBULENCE;
    return Map.of(
        "title", report.title(),
        "verdict", String.join(" ", report.verdict()),
        "basis", report.basis(),
        "scores", List.of(Html.table("scores ranked", report.table().cells())),
        "pictures",
            drawn
                ? List.of(
                    picture(
                        "Modelled and observed turbulence",
                        new FarmTurbulenceFigure(report).figure()))
                : List.of());
  }

  static List<String> messages(List<Notice> notices) {
    return Notice.distinct(notices).stream().map(Notice::message).toList();
  }

  private static Map<String, Object> section(
      ObservedCase observed, String inflow, List<Map<String, Object>> parts) {
    return Map.of(
        "name",
        observed.name(),
        "credit",
        observed.credit(),
        "inflow",
        inflow,
        "comparisons",
        parts);
  }

  private Map<String, Object> part(
      String basis,
      List<List<String>> scores,
      List<Notice> notices,
      Supplier<List<Map<String, String>>> pictures) {
    return Map.of(
        "basis",
        basis,
        "scores",
        List.of(Html.table("scores ranked", scores)),
        "notices",
        messages(notices),
        "pictures",
        withPictures ? pictures.get() : List.of());
  }

  private static List<Map<String, String>> pictures(Comparison comparison) {
    Map<String, ScaledWake> wakes = new LinkedHashMap<>();
    comparison.entries().forEach(entry -> wakes.put(entry.label(), entry.wake()));
    String subject =
        QuantityWords.of(comparison.quantity()).name() + " for " + comparison.wakeCase().name();
    Map<String, String> profiles =
        picture(
            "Profiles of " + subject,
            ProfileFigure.of(comparison.wakeCase(), comparison.quantity(), wakes));
    return comparison.quantity() == Quantity.ADDED_TKE
        ? List.of(profiles, picture("Maps of " + subject, maps(comparison.entries())))
        : List.of(profiles);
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

  private static Map<String, String> picture(String description, Figure figure) {
    return Map.of(
        "description", description, "png", Base64.getEncoder().encodeToString(figure.png()));
  }
}
