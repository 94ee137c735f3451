package org.wakeline.host.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.plot.Raster;
import org.wakeline.host.study.AnnualEnergy;

/**
 * The pictures of steering.
 *
 * @param report what they show
 */
record SteeringFigures(SteeringReport report) {
  static final String BY_DIRECTION = "steering-by-direction.png";
  static final String BY_TURBINE = "steering-by-turbine.png";

  private static final String AXIS = "Wind from (degrees clockwise from north)";

  // In pixels. A farm with more rows than fit names only some of them.
  private static final double ROW_HEIGHT = 15;
  private static final double MOST_HEIGHT = 1500;

  /** Shows the gain, and the angles at the speed that has most of them. */
  Figure byDirection(YawTable angles) {
    double[] directions = angles.directions();
    double speed =
        Arrays.stream(angles.speeds())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    each ->
                        Arrays.stream(directions)
                            .flatMap(direction -> Arrays.stream(angles.at(direction, each)))
                            .map(Math::abs)
                            .sum()))
            .orElseThrow();
    int turbines = report.farm().size();
    Panel yaw =
        Panel.rows(
            AXIS,
            0,
            360,
            report.farm().turbines().stream().map(turbine -> Printable.of(turbine.id())).toList());
    double largest =
        Arrays.stream(directions)
            .flatMap(direction -> Arrays.stream(angles.at(direction, speed)))
            .map(Math::abs)
            .reduce(1, Math::max);
    Palette palette = Palette.signed(-largest, largest);
    // A raster is interpolated, so it is sampled much finer than the table to keep the cells apart.
    double[] across = Raster.nodes(0, 360, 1441);
    double[] up = Raster.nodes(-0.5, turbines - 0.5, Math.max(801, 2 * turbines));
    double[] values =
        Arrays.stream(across)
            .flatMap(
                direction -> {
                  double[] here = angles.at(direction, speed);
                  return Arrays.stream(up)
                      .map(place -> here[Math.max(0, Math.min(turbines - 1, (int) (place + 0.5)))]);
                })
            .toArray();
    return report
        .run()
        .figure("Wake steering by direction", report.totals())
        .row(
            List.of(yaw.raster(new Raster(across, up, values), palette)),
            List.of("Yaw at " + Numbers.show(speed, 4) + " m/s"),
            1,
            Math.max(120, Math.min(MOST_HEIGHT, ROW_HEIGHT * turbines)))
        .colourBar(palette, "Yaw (degrees)")
        .row(List.of(gains()), List.of("Gain in net energy"), 1, 200);
  }

  /** Maps each turbine's gain, and its change in turbulence. */
  Figure byTurbine() {
    Figure figure =
        report
            .run()
            .figure("Wake steering by turbine", "a yawed rotor's own loads are not modelled");
    addMap(figure, report.effect()::gainMwh, "Gain in net energy", "MWh a year");
    addMap(
        figure, report::rise, "Largest change of effective turbulence, at any speed", "Intensity");
    return figure;
  }

  private void addMap(Figure figure, IntToDoubleFunction value, String caption, String unit) {
    Farm farm = report.farm();
    double[] values = IntStream.range(0, farm.size()).mapToDouble(value).toArray();
    Palette palette =
        Palette.signed(
            Arrays.stream(values).min().orElseThrow(), Arrays.stream(values).max().orElseThrow());
    Panel panel = new FarmMap(FarmMap.positions(farm), 3 * farm.largestDiameter()).panel(true);
    FarmMap.mark(panel, farm, turbine -> palette.colours().apply(values[turbine]));
    figure.maps(List.of(panel), List.of(caption), 380).colourBar(palette, unit);
  }

  private Panel gains() {
    AnnualEnergy steered = report.effect().steered().energy();
    double[] directions = steered.directions();
    double[] with = steered.netMwhByDirection();
    double[] without = report.effect().unsteered().energy().netMwhByDirection();
    double[] gains =
        IntStream.range(0, directions.length)
            .mapToDouble(i -> without[i] > 0 ? 100 * (with[i] / without[i] - 1) : 0)
            .toArray();
    Panel panel =
        new Panel(
            AXIS,
            0,
            360,
            "%",
            Arrays.stream(gains).reduce(0, Math::min),
            0.1 + 1.05 * Arrays.stream(gains).reduce(0, Math::max));
    for (int i = 0; i < directions.length; i++) {
      double direction = (directions[i] + 360) % 360;
      panel.line(direction, 0, direction, gains[i], Pen.series(0));
    }
    return panel;
  }
}
