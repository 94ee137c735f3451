package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wakeline.api.WakeSource;
import org.wakeline.host.text.Numbers;
import org.wakeline.host.wake.Points;
import org.wakeline.host.wake.Score;
import org.wakeline.host.wake.SingleWake;
import org.wakeline.host.wake.WakeCase;

/** The summary and the field of one wake. */
public final class WakeReport {

  /** What is added to each point. */
  public static final List<String> VALUES = List.of("deficit_U", "added_tke_U2", "ti_streamwise");

  /** The files of {@link #write}. */
  public static final List<String> FILES =
      List.of(
          "summary.csv",
          "field.csv",
          "overview.png",
          "hub-height.png",
          "vertical.png",
          "cross-sections.png",
          "profiles.png");

  private final WakeCase wakeCase;
  private final SingleWake wake;
  private final List<SingleWake.Station> stations;
  private final Optional<Score> score;

  /** Sums the wake up at these distances, and scores it if the case has observations. */
  public WakeReport(WakeCase wakeCase, SingleWake wake, double[] distances) {
    this.wakeCase = wakeCase;
    this.wake = wake;
    this.stations = Arrays.stream(distances).mapToObj(wake::station).toList();
    this.score =
        wakeCase
            .observations()
            .map(
                observed ->
                    Score.of(wakeCase.source(), observed, wake.addedTke().at(observed.points())));
  }

  /** Prints the table by distance. */
  public void print(PrintWriter out) {
    out.println(WakeFigures.describe(wakeCase));
    out.println("Deficit: " + wake.deficit().model());
    out.println("Turbulence: " + wake.addedTke().model());
    out.println();
    TextTable table =
        new TextTable(
            "x/D",
            "axis deficit",
            "rotor deficit",
            "peak added TKE/U^2",
            "in m^2/s^2",
            "at y/D",
            "z/D",
            "rotor TI streamwise");
    for (SingleWake.Station at : stations) {
      table.row(
          Numbers.show(at.x()),
          Numbers.fixed(at.axisDeficit(), 3),
          Numbers.fixed(at.rotorDeficit(), 3),
          Numbers.fixed(at.peakTke(), 5),
          Numbers.fixed(at.peakTke() * wake.addedTke().unit(), 3),
          Numbers.fixed(at.peakY(), 2),
          Numbers.fixed(at.peakZ(), 2),
          Numbers.fixed(at.rotorIntensity(), 3));
    }
    table.print(out);
    score.ifPresent(
        scored ->
            out.println(
                "\nNMAE %s %% on %s observations (bias %s %%, peak error %s %%)"
                    .formatted(
                        Numbers.fixed(scored.nmae(), 2),
                        wakeCase.observations().orElseThrow().points().size(),
                        Numbers.fixed(scored.bias(), 2),
                        Numbers.fixed(scored.peakError(), 2))));
  }

  /** Returns the inputs, the table and the score. */
  public Json json() {
    Json json =
        inputs(wakeCase)
            .put(
                "stations",
                stations.stream()
                    .map(
                        at ->
                            new Json()
                                .put("x_D", at.x())
                                .put("deficit_U", at.axisDeficit())
                                .put("rotor_deficit_U", at.rotorDeficit())
                                .put("peak_added_tke_U2", at.peakTke())
                                .put("peak_y_D", at.peakY())
                                .put("peak_z_D", at.peakZ())
                                .put("rotor_ti_streamwise", at.rotorIntensity()))
                    .toList());
    score.ifPresent(scored -> json.putAll(ComparisonReport.json(scored)));
    return json;
  }

  /** Writes the table, the field and the pictures. */
  public void write(OutputFolder out) {
    out.text(
        "summary.csv",
        writer -> {
          Csv csv =
              new Csv(
                  writer,
                  "x_D,deficit_U,rotor_deficit_U,peak_added_tke_U2,peak_y_D,peak_z_D,rotor_ti_streamwise");
          for (SingleWake.Station at : stations) {
            csv.row(
                at.x(),
                at.axisDeficit(),
                at.rotorDeficit(),
                at.peakTke(),
                at.peakY(),
                at.peakZ(),
                at.rotorIntensity());
          }
        });
    double half = WakeFigures.HALF_WIDTH;
    Points grid =
        Points.grid(
            Points.steps(0, WakeFigures.LENGTH, 4),
            Points.steps(-half, half, 10),
            Points.steps(Math.max(-half, wake.addedTke().ground()), half, 10));
    out.text("field.csv", new PointValues(wake, grid, Map.of())::writeCsv);
    if (out.canDraw()) {
      WakeFigures figures = new WakeFigures(wakeCase, wake);
      out.picture("overview.png", figures::overview);
      out.picture("hub-height.png", figures::hubHeight);
      out.picture("vertical.png", figures::vertical);
      out.picture("cross-sections.png", figures::crossSections);
      String label =
          wake.addedTke().model()
              + score.map(scored -> ", NMAE " + Numbers.fixed(scored.nmae(), 2) + " %").orElse("");
      out.picture("profiles.png", () -> ProfileFigure.of(wakeCase, Map.of(label, wake.addedTke())));
    }
  }

  static Json inputs(WakeCase wakeCase) {
    WakeSource source = wakeCase.source();
    return new Json()
        .put("name", wakeCase.name())
        .put("source", wakeCase.credit())
        .put("diameter_m", source.diameter())
        .put("hub_height_m", source.hubHeight())
        .put("speed_ms", source.speed())
        .put("ct", source.thrustCoefficient())
        .put("ti_total", source.turbulence().total())
        .put("ti_streamwise", source.turbulence().streamwise());
  }
}
