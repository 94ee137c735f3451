package org.wakeline.host.report;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.plot.Raster;
import org.wakeline.host.wake.Points;
import org.wakeline.host.wake.ScaledWake;
import org.wakeline.host.wake.SingleWake;
import org.wakeline.host.wake.WakeCase;

/** Maps of one wake: planes along it and sections across it. */
public final class WakeFigures {

  static final String TKE_LABEL = "Added TKE / U²";
  static final double HALF_WIDTH = 1.5;
  static final double LENGTH = 15;

  private static final double[] ALONG = Raster.nodes(-1, LENGTH, 401);
  private static final double[] ACROSS = Raster.nodes(-HALF_WIDTH, HALF_WIDTH, 101);
  private static final double[] SECTIONS = {2, 4, 8, 12};
  private static final double[] ON_AXIS = {0};

  private final WakeCase wakeCase;
  private final SingleWake wake;
  private final Raster hubPlane;
  private final Raster verticalPlane;
  private final List<Raster> sections;
  private final Palette palette;

  /** Samples the added TKE, and fits one colour scale to all of it. */
  public WakeFigures(WakeCase wakeCase, SingleWake wake) {
    this.wakeCase = wakeCase;
    this.wake = wake;
    ScaledWake tke = wake.addedTke();
    hubPlane = hubPlane(tke);
    verticalPlane = verticalPlane(tke);
    sections =
        Arrays.stream(SECTIONS)
            .mapToObj(
                x ->
                    new Raster(
                        ACROSS,
                        heights(tke),
                        tke.at(Points.grid(new double[] {x}, ACROSS, heights(tke)))))
            .toList();
    List<Raster> all =
        Stream.concat(sections.stream(), Stream.of(hubPlane, verticalPlane)).toList();
    palette = Palette.signed(Raster.min(all), Raster.max(all));
  }

  /** Both planes and the sections, on one page. */
  public Figure overview() {
    Figure figure =
        figure("Wake-added turbulence kinetic energy")
            .maps(
                List.of(fromAbove(hubPlane, palette, wakeCase.source().yaw())),
                List.of("Hub height"),
                400)
            .maps(
                List.of(fromSide(verticalPlane, palette, ground())),
                List.of("Vertical plane through the axis"),
                400);
    return withSections(figure);
  }

  /** Added TKE and deficit at hub height. */
  public Figure hubHeight() {
    Raster deficit = hubPlane(wake.deficit());
    Palette blues = deficitPalette(deficit);
    return planes(
        "The wake at hub height",
        fromAbove(hubPlane, palette, wakeCase.source().yaw()),
        fromAbove(deficit, blues, wakeCase.source().yaw()),
        blues);
  }

  /** Added TKE and deficit in the vertical plane. */
  public Figure vertical() {
    Raster deficit = verticalPlane(wake.deficit());
    Palette blues = deficitPalette(deficit);
    return planes(
        "The wake in the vertical plane through its axis",
        fromSide(verticalPlane, palette, ground()),
        fromSide(deficit, blues, ground()),
        blues);
  }

  /** Added TKE across the wake. */
  public Figure crossSections() {
    return withSections(figure("Cross-sections of the wake, looking upstream"));
  }

  static Raster hubPlane(ScaledWake wake) {
    return new Raster(ALONG, ACROSS, wake.at(Points.grid(ALONG, ACROSS, ON_AXIS)));
  }

  static Raster verticalPlane(ScaledWake wake) {
    return new Raster(ALONG, heights(wake), wake.at(Points.grid(ALONG, ON_AXIS, heights(wake))));
  }

  /** The rotor is drawn at its yaw, in degrees. */
  static Panel fromAbove(Raster raster, Palette palette, double yaw) {
    double along = 0.5 * Math.sin(Math.toRadians(yaw));
    double across = 0.5 * Math.cos(Math.toRadians(yaw));
    return new Panel("x / D", -1, LENGTH, "y / D", -HALF_WIDTH, HALF_WIDTH)
        .raster(raster, palette)
        .line(0, 0.5, LENGTH, 0.5, Pen.GUIDE)
        .line(0, -0.5, LENGTH, -0.5, Pen.GUIDE)
        .line(along, -across, -along, across, Pen.ROTOR);
  }

  static Panel fromSide(Raster raster, Palette palette, double ground) {
    return new Panel("x / D", -1, LENGTH, "z / D", bottom(ground), HALF_WIDTH)
        .raster(raster, palette)
        .ground(ground)
        .line(0, 0.5, LENGTH, 0.5, Pen.GUIDE)
        .line(0, -0.5, LENGTH, -0.5, Pen.GUIDE)
        .line(new double[] {0, 0.08, 0.08}, new double[] {0, 0, ground}, Pen.solid(Color.GRAY, 2))
        .line(0, -0.5, 0, 0.5, Pen.ROTOR);
  }

  /** The lower edge of a view from the side: a little below the ground, unless that is far. */
  static double bottom(double ground) {
    return Math.max(-HALF_WIDTH, ground - 0.12);
  }

  /** Returns the turbine and the inflow in one line. */
  public static String describe(WakeCase wakeCase) {
    WakeSource source = wakeCase.source();
    return (wakeCase.name().isEmpty() ? "" : Printable.of(wakeCase.name()) + ": ")
        + "D %s m, hub %s m, U %s m/s, CT %s, intensity %s streamwise and %s total"
            .formatted(
                Numbers.show(source.diameter()),
                Numbers.show(source.hubHeight()),
                Numbers.show(source.speed()),
                Numbers.show(source.thrustCoefficient()),
                Numbers.show(source.turbulence().streamwise(), 3),
                Numbers.show(source.turbulence().total(), 3))
        + (source.yaw() == 0 ? "" : ", yaw " + Numbers.show(source.yaw()) + " degrees")
        + RunRecord.afterComma(source.boundaryLayer());
  }

  private static double[] heights(ScaledWake wake) {
    return Raster.nodes(Math.max(-HALF_WIDTH, wake.ground()), HALF_WIDTH, 81);
  }

  private static Palette deficitPalette(Raster deficit) {
    Palette falling = Palette.falling(-Raster.max(List.of(deficit)), 0);
    return new Palette(0, -falling.min(), value -> falling.colours().apply(-value));
  }

  private double ground() {
    return wake.addedTke().ground();
  }

  private Figure figure(String title) {
    return new Figure(title, describe(wakeCase), wake.addedTke().model().toString());
  }

  private Figure planes(String title, Panel tke, Panel deficit, Palette blues) {
    return figure(title)
        .maps(List.of(tke), List.of("Added TKE"), 400)
        .colourBar(palette, TKE_LABEL)
        .maps(List.of(deficit), List.of("Deficit, by " + wake.deficit().model()), 400)
        .colourBar(blues, "Deficit / U");
  }

  private Figure withSections(Figure figure) {
    List<Panel> panels =
        IntStream.range(0, SECTIONS.length)
            .mapToObj(
                i ->
                    new Panel(
                            "y / D",
                            -HALF_WIDTH,
                            HALF_WIDTH,
                            i == 0 ? "z / D" : "",
                            bottom(ground()),
                            HALF_WIDTH)
                        .raster(sections.get(i), palette)
                        .ground(ground())
                        .outline(
                            new Ellipse2D.Double(-0.5, -0.5, 1, 1), new Pen(Panel.INK, 1, true)))
            .toList();
    return figure
        .maps(
            panels,
            Arrays.stream(SECTIONS).mapToObj(x -> "x = " + Numbers.show(x) + " D").toList(),
            400)
        .colourBar(palette, TKE_LABEL);
  }
}
