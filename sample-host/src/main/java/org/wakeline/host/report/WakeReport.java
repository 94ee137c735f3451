package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plot.Figure;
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
    table(deflection.isPresent()).print(out);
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
    Json json = inputs(wakeCase).put("stations", table(true).json());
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
    out.text("summary.csv", table(deflection.isPresent())::writeCsv);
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

  private DataTable<SingleWake.Station> table(boolean withCentre) {
    return new DataTable<>(stations)
        .text("x_D", "x/D", SingleWake.Station::x)
        .number("deficit_U", "axis deficit", "", 3, SingleWake.Station::axisDeficit)
        .number("rotor_deficit_U", "rotor deficit", "", 3, SingleWake.Station::rotorDeficit)
        .number("peak_added_tke_U2", "peak added TKE/U^2", "", 5, SingleWake.Station::peakTke)
        .number("", "in", "m^2/s^2", 3, at -> at.peakTke() * wake.addedTke().unit())
        .number("peak_y_D", "at y/D", "", 2, SingleWake.Station::peakY)
        .number("peak_z_D", "z/D", "", 2, SingleWake.Station::peakZ)
        .number(
            "rotor_ti_streamwise", "rotor TI streamwise", "", 3, SingleWake.Station::rotorIntensity)
        .when(
            withCentre,
            table ->
                table.number(
                    "centre_y_D", "centre y/D", "", 3, at -> wake.deficit().centre(at.x())));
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
        .putAll(RunRecord.json(LayerPart.of(source.boundaryLayer())))
        .put("ti_total", source.turbulence().total())
        .put("ti_streamwise", source.turbulence().streamwise());
  }
}
