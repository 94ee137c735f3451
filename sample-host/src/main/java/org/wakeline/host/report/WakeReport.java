package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.text.Csv;
import org.wakeline.host.wake.Observations;
import org.wakeline.host.wake.Points;
import org.wakeline.host.wake.Quantity;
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

  /** One more file, for a case that observed the deficit. */
  public static final String DEFICIT_PROFILES = "deficit-profiles.png";

  private final WakeCase wakeCase;
  private final SingleWake wake;

  /** It is empty unless the rotor is yawed. */
  private final Optional<ModelInstance<DeflectionModel>> deflection;

  private final List<SingleWake.Station> stations;
  private final Map<Quantity, Score> scores = new EnumMap<>(Quantity.class);

  /** Sums the wake up at these distances, and scores it if the case has observations. */
  public WakeReport(
      WakeCase wakeCase,
      SingleWake wake,
      Optional<ModelInstance<DeflectionModel>> deflection,
      double[] distances) {
    this.deflection = deflection;
    this.wakeCase = wakeCase;
    this.wake = wake;
    this.stations = Arrays.stream(distances).mapToObj(wake::station).toList();
    for (Observations observed : wakeCase.observations()) {
      scores.put(
          observed.quantity(),
          Score.of(
              wakeCase.source(), observed, wake.field(observed.quantity()).at(observed.points())));
    }
  }

  /** Prints the table by distance. */
  public void print(PrintWriter out) {
    out.println(WakeFigures.describe(wakeCase));
    out.println("Deficit: " + wake.deficit().model());
    out.println("Turbulence: " + wake.addedTke().model());
    deflection.ifPresent(model -> out.println("Deflection: " + model));
    out.println();
    TextTable table =
        new TextTable(
            withCentre(
                    "centre y/D",
                    "x/D",
                    "axis deficit",
                    "rotor deficit",
                    "peak added TKE/U^2",
                    "in m^2/s^2",
                    "at y/D",
                    "z/D",
                    "rotor TI streamwise")
                .toArray(String[]::new));
    for (SingleWake.Station at : stations) {
      table.row(
          withCentre(
                  Numbers.fixed(wake.deficit().centre(at.x()), 3),
                  Numbers.show(at.x()),
                  Numbers.fixed(at.axisDeficit(), 3),
                  Numbers.fixed(at.rotorDeficit(), 3),
                  Numbers.fixed(at.peakTke(), 5),
                  Numbers.fixed(at.peakTke() * wake.addedTke().unit(), 3),
                  Numbers.fixed(at.peakY(), 2),
                  Numbers.fixed(at.peakZ(), 2),
                  Numbers.fixed(at.rotorIntensity(), 3))
              .toArray(String[]::new));
    }
    table.print(out);
    scores.forEach(
        (quantity, scored) ->
            out.println(
                "\n%s %s %% on %s observations (bias %s %%, peak error %s %%)"
                    .formatted(
                        QuantityWords.of(quantity).error(),
                        Numbers.fixed(scored.nmae(), 2),
                        wakeCase.observed(quantity).orElseThrow().points().size(),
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
                                .put("rotor_ti_streamwise", at.rotorIntensity())
                                .put("centre_y_D", wake.deficit().centre(at.x())))
                    .toList());
    scores.forEach(
        (quantity, scored) -> {
          QuantityWords words = QuantityWords.of(quantity);
          json.put(words.prefix() + words.errorKey(), scored.nmae())
              .put(words.prefix() + "bias_percent", scored.bias())
              .put(words.prefix() + "peak_error_percent", scored.peakError());
        });
    Json models =
        new Json()
            .put("deficit", Json.of(wake.deficit().model()))
            .put("turbulence", Json.of(wake.addedTke().model()));
    deflection.ifPresent(model -> models.put("deflection", Json.of(model)));
    return json.put("models", models);
  }

  /** Writes the table, the field and the pictures. */
  public void write(OutputFolder out) {
    out.text(
        "summary.csv",
        writer -> {
          Csv csv =
              new Csv(
                  writer,
                  "x_D,deficit_U,rotor_deficit_U,peak_added_tke_U2,peak_y_D,peak_z_D,rotor_ti_streamwise"
                      + (deflection.isPresent() ? ",centre_y_D" : ""));
          for (SingleWake.Station at : stations) {
            csv.row(
                withCentre(
                        wake.deficit().centre(at.x()),
                        at.x(),
                        at.axisDeficit(),
                        at.rotorDeficit(),
                        at.peakTke(),
                        at.peakY(),
                        at.peakZ(),
                        at.rotorIntensity())
                    .toArray());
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
      out.picture("profiles.png", () -> profiles(Quantity.ADDED_TKE));
      if (scores.containsKey(Quantity.DEFICIT)) {
        out.picture(DEFICIT_PROFILES, () -> profiles(Quantity.DEFICIT));
      }
    }
  }

  /** Returns some cells, and then that of the centre line if the rotor is yawed. */
  @SafeVarargs
  private <T> List<T> withCentre(T centre, T... cells) {
    List<T> all = new ArrayList<>();
    for (T cell : cells) {
      all.add(cell);
    }
    deflection.ifPresent(model -> all.add(centre));
    return all;
  }

  private Figure profiles(Quantity quantity) {
    Score score = scores.get(quantity);
    String error =
        score == null
            ? ""
            : ", "
                + QuantityWords.of(quantity).error()
                + " "
                + Numbers.fixed(score.nmae(), 2)
                + " %";
    return ProfileFigure.of(
        wakeCase, quantity, Map.of(wake.field(quantity).model() + error, wake.field(quantity)));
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
        .put("yaw_deg", source.yaw())
        .put("ti_total", source.turbulence().total())
        .put("ti_streamwise", source.turbulence().streamwise());
  }
}
