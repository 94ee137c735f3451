package org.wakeline.host.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Located;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Workers;

/** The flow at one speed from every tenth degree: at the turbines, and as maps at hub height. */
public final class FlowAtlas {
  /** The steps of a palette, so that a value takes one byte. */
  static final int COLOURS = 256;

  private static final int DIRECTIONS = 36;
  private static final int POINTS = 60_000;

  /** Where the wind varies, each point needs its own, which takes much longer than its wakes. */
  private static final int POINTS_IN_VARYING_WIND = 20_000;

  /** In diameters, around the turbines. */
  private static final double MARGIN = 7;

  /** One direction. The flow is not kept, since its wakes take much memory. */
  private record Case(Json turbines, FlowPlane plane) {}

  final FlowPlane.View view;
  final double speed;
  final double height;
  private final List<Case> cases = new ArrayList<>();
  private final Set<Notice> notices = new LinkedHashSet<>();

  /**
   * Solves the directions at an undisturbed speed in m/s, with the climate's intensity and shear.
   */
  public FlowAtlas(FarmSolver solver, WindClimate climate, double speed, Workers workers) {
    Farm farm = solver.farm();
    this.speed = speed;
    view = FlowPlane.View.around(farm, MARGIN * farm.largestDiameter());
    height =
        farm.turbines().stream()
            .mapToDouble(turbine -> turbine.type().hubHeight())
            .average()
            .orElseThrow();
    SiteWinds site = new SiteWinds(climate);
    int points = climate.variation().isPresent() ? POINTS_IN_VARYING_WIND : POINTS;
    workers.inOrder(
        DIRECTIONS,
        i -> {
          FarmFlow flow = solver.solve(site, 360.0 * i / DIRECTIONS, speed);
          return new Case(json(flow), new FlowPlane(flow, view, height, points));
        },
        (i, solved) -> cases.add(solved));
    site.notices().forEach(notice -> notices.add(Located.at("For the maps", notice)));
    cases.forEach(each -> notices.addAll(each.plane().notices));
  }

  List<Notice> notices() {
    return List.copyOf(notices);
  }

  /** Returns each direction's values at the turbines. */
  Json json() {
    return new Json()
        .put("speed_ms", speed)
        .put("height_m", height)
        .put("cases", cases.stream().map(Case::turbines).toList());
  }

  /** Returns the maps, on one scale for all directions. */
  Json maps() {
    DoubleSummaryStatistics speeds = range(plane -> plane.speeds);
    DoubleSummaryStatistics added = range(plane -> plane.addedTke);
    Palette ofSpeed = Palette.falling(speeds.getMin(), speeds.getMax());
    Palette ofTke = Palette.signed(added.getMin(), added.getMax());
    return new Json()
        .put("view", view.json())
        .put("scales", new Json().put("speed", json(ofSpeed)).put("added_tke", json(ofTke)))
        .put("planes", Json.list(cases.size(), i -> cases.get(i).plane().json(ofSpeed, ofTke)));
  }

  private DoubleSummaryStatistics range(Function<FlowPlane, float[]> field) {
    return cases.stream()
        .map(each -> field.apply(each.plane()))
        .flatMapToDouble(values -> IntStream.range(0, values.length).mapToDouble(i -> values[i]))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private static Json json(Palette palette) {
    return new Json()
        .put("min", palette.min())
        .put("max", palette.max())
        .put(
            "colours",
            IntStream.range(0, COLOURS)
                .mapToObj(
                    step ->
                        palette
                                .colours()
                                .apply(
                                    palette.min()
                                        + step * (palette.max() - palette.min()) / (COLOURS - 1))
                                .getRGB()
                            & 0xFFFFFF)
                .toList());
  }

  private static Json json(FarmFlow flow) {
    Function<IntToDoubleFunction, double[]> byTurbine =
        value -> IntStream.range(0, flow.farm().size()).mapToDouble(value).toArray();
    double[] power = byTurbine.apply(turbine -> flow.watts(turbine) / 1000);
    return new Json()
        .put("direction_deg", flow.wind().direction())
        .put("farm_power_kw", Arrays.stream(power).sum())
        .put("speed_ms", byTurbine.apply(flow::speed))
        .put("ti_streamwise", byTurbine.apply(flow::streamwiseIntensity))
        .put("power_kw", power)
        .put("yaw_deg", byTurbine.apply(flow::yaw));
  }
}
