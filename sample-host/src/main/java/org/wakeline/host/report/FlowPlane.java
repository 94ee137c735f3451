package org.wakeline.host.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.DeflaterOutputStream;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FlowProbe;

/**
 * The speed and the added TKE of one flow at one height, on a grid that faces the wind. Wakes
 * change slowly along it, so its cells are long in that direction.
 */
final class FlowPlane {
  /** A cell's length over its width. */
  private static final double ELONGATION = 3;

  /**
   * The north-up rectangle that is shown, in m.
   *
   * @param east of its centre
   * @param north of its centre
   * @param width from west to east
   * @param height from south to north
   */
  record View(double east, double north, double width, double height) {
    /** The margin is at least this, in m, and grows with a large farm. */
    static View around(Farm farm, double leastMargin) {
      DoubleSummaryStatistics x = Arrays.stream(farm.x()).summaryStatistics();
      DoubleSummaryStatistics y = Arrays.stream(farm.y()).summaryStatistics();
      double margin =
          Math.max(leastMargin, 0.08 * Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
      double width = x.getMax() - x.getMin() + 2 * margin;
      double height = y.getMax() - y.getMin() + 2 * margin;
      // A single row would otherwise give a strip too thin to read.
      return new View(
          (x.getMin() + x.getMax()) / 2,
          (y.getMin() + y.getMax()) / 2,
          Math.max(width, height / 1.3),
          Math.max(height, width / 2.5));
    }

    Json json() {
      return new Json()
          .put("east_m", east)
          .put("north_m", north)
          .put("width_m", width)
          .put("height_m", height);
    }
  }

  // In rows from upstream to downstream, each from right to left. NaN lies outside the view.
  final float[] speeds;
  final float[] addedTke;

  final Set<Notice> notices = new LinkedHashSet<>();
  private final double cellWidth;
  private final int rows;
  private final int columns;

  /** Samples about some number of points within a view, at a height in m. */
  FlowPlane(FarmFlow flow, View view, double height, int points) {
    double sine = Math.sin(Math.toRadians(flow.wind().direction()));
    double cosine = Math.cos(Math.toRadians(flow.wind().direction()));
    cellWidth = Math.sqrt(view.width() * view.height() / (points * ELONGATION));
    double cellLength = ELONGATION * cellWidth;
    rows =
        2 + (int) ((Math.abs(sine) * view.width() + Math.abs(cosine) * view.height()) / cellLength);
    columns =
        2 + (int) ((Math.abs(cosine) * view.width() + Math.abs(sine) * view.height()) / cellWidth);
    speeds = new float[rows * columns];
    addedTke = new float[speeds.length];
    Arrays.fill(speeds, Float.NaN);
    Arrays.fill(addedTke, Float.NaN);
    FlowProbe probe = new FlowProbe(flow);
    for (int row = 0; row < rows; row++) {
      List<FarmFlow.Sample> samples = new ArrayList<>();
      for (int column = 0; column < columns; column++) {
        double downstream = (row - (rows - 1) / 2.0) * cellLength;
        double left = (column - (columns - 1) / 2.0) * cellWidth;
        double east = left * cosine - downstream * sine;
        double north = -downstream * cosine - left * sine;
        if (Math.abs(east) < view.width() / 2 + 2 * cellLength
            && Math.abs(north) < view.height() / 2 + 2 * cellLength) {
          FarmFlow.Sample sample = probe.at(view.east() + east, view.north() + north, height);
          speeds[row * columns + column] = (float) sample.speed();
          addedTke[row * columns + column] = (float) sample.addedTke();
          samples.add(sample);
        }
      }
      notices.addAll(flow.noticesAt(samples));
    }
  }

  /** Returns the grid, with each field as steps of its palette. */
  Json json(Palette ofSpeed, Palette ofTke) {
    return new Json()
        .put("rows", rows)
        .put("columns", columns)
        .put("cell_width_m", cellWidth)
        .put("cell_length_m", ELONGATION * cellWidth)
        .put("speed", packed(speeds, ofSpeed))
        .put("added_tke", packed(addedTke, ofTke));
  }

  /** Returns one byte for each value, deflated and in Base64. */
  private static String packed(float[] values, Palette palette) {
    byte[] steps = new byte[values.length];
    for (int i = 0; i < steps.length; i++) {
      double share =
          Float.isNaN(values[i])
              ? 0
              : (values[i] - palette.min()) / (palette.max() - palette.min());
      steps[i] = (byte) Math.round((FlowAtlas.COLOURS - 1) * Math.max(0, Math.min(1, share)));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream deflater = new DeflaterOutputStream(bytes)) {
      deflater.write(steps);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
