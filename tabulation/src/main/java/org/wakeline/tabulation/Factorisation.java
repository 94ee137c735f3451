package org.wakeline.tabulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;

/** Makes a {@link ProductTable} from samples of a model's own disc means, for the unit rotor. */
final class Factorisation {

  /**
   * Of the mean on the axis or its peak: what is left at the reach. Less would slow a farm, and
   * more would bias its energy.
   */
  private static final double FAINT = 3e-4;

  /**
   * In diameters: the distance at which errors matter most. Farther wakes are weaker, but more of
   * them meet.
   */
  static final double TYPICAL_DISTANCE = 30;

  /**
   * How much more an error counts in the integral across a wake, which is what a wind rose feels.
   */
  private static final double INTEGRAL_WEIGHT = 12;

  private final WakeModel model;
  private final Form form;
  private final SampleGrid grid;
  private final Tasks tasks;

  Factorisation(WakeModel model, Form form, SampleGrid grid, Tasks tasks) {
    this.model = model;
    this.form = form;
    this.grid = grid;
    this.tasks = tasks;
  }

  ProductTable table() {
    List<double[]> ofPlaces = new ArrayList<>();
    List<SourceFactors> parts = new ArrayList<>();
    for (Scale scale : form.scales()) {
      parts.add(separate(scale, ofPlaces));
    }
    return new ProductTable(
        parts, PlaceFactors.through(ofPlaces.toArray(double[][]::new)), reach());
  }

  /** Returns one scale's factors of the sources, and adds those of the places to a list by term. */
  private SourceFactors separate(Scale scale, List<double[]> ofPlaces) {
    double[][] samples = tasks.run(grid.size(), sample -> sample(scale, sample));
    double[] placeWeights = placeWeights(samples);
    for (double[] sample : samples) {
      Arrays.setAll(sample, place -> sample[place] * placeWeights[place]);
      stretchIntegrals(sample, INTEGRAL_WEIGHT);
    }
    double[] sourceWeights = new double[samples.length];
    Arrays.setAll(sourceWeights, grid::weight);
    double[][] patterns = LowRank.patterns(samples, sourceWeights, scale.terms);
    double[][] ofSources = new double[scale.terms][];
    for (int term = 0; term < scale.terms; term++) {
      double[] pattern = patterns[term];
      double[] bySample = new double[samples.length];
      Arrays.setAll(bySample, sample -> LowRank.dot(samples[sample], pattern));
      ofSources[term] =
          Grids.refined(bySample, grid.intensities(), SourceGrid.THRUSTS, SourceGrid.INTENSITIES);
      stretchIntegrals(pattern, 1 / INTEGRAL_WEIGHT);
      Arrays.setAll(pattern, node -> pattern[node] / placeWeights[node]);
      ofPlaces.add(pattern);
    }
    return SourceFactors.through(scale, ofSources);
  }

  /** Returns one scale's part of a source's means at every place, over that scale. */
  private double[] sample(Scale scale, int sample) {
    WakeSource source =
        source(sample, scale == Scale.BACKGROUND ? SampleGrid.TYPICAL_INTENSITY : 0);
    WakeField whole = model.wakeOf(source);
    WakeField others =
        scale == Scale.BACKGROUND ? model.wakeOf(source(sample, 0)) : WakeField.none();
    double size = scale.of(grid.rotorDeficit(sample), 1, source.ambientTurbulence().tke(1));
    return PlaceGrid.sample(
        (x, offset) ->
            (whole.rotorAverage(x, offset, 0, 1) - others.rotorAverage(x, offset, 0, 1)) / size);
  }

  private WakeSource source(int sample, double ambientIntensity) {
    return grid.source(
        sample,
        Rotor.UNIT,
        form.intensity() == Form.Intensity.UNDISTURBED ? grid.intensity(sample) : ambientIntensity);
  }

  private ReachTable reach() {
    double[][] edges =
        tasks.run(
            grid.size(),
            sample -> {
              WakeField wake = model.wakeOf(source(sample, 0));
              return IntStream.range(0, ReachTable.COLUMNS)
                  .mapToDouble(column -> edge(wake, ReachTable.distance(column)))
                  .toArray();
            });
    double[] widest = new double[grid.intensities() * ReachTable.COLUMNS];
    for (int sample = 0; sample < edges.length; sample++) {
      int start = (sample % grid.intensities()) * ReachTable.COLUMNS;
      for (int column = 0; column < ReachTable.COLUMNS; column++) {
        widest[start + column] = Math.max(widest[start + column], edges[sample][column]);
      }
    }
    double[] refined =
        Grids.refined(widest, ReachTable.COLUMNS, SourceGrid.INTENSITIES, ReachTable.COLUMNS);
    float[] reaches = new float[ReachTable.NODES];
    for (int at = 0; at < reaches.length; at++) {
      float nearer = at % ReachTable.COLUMNS == 0 ? 0 : reaches[at - 1];
      float calmer = at < ReachTable.COLUMNS ? 0 : reaches[at - ReachTable.COLUMNS];
      reaches[at] = Math.max((float) refined[at], Math.max(nearer, calmer));
    }
    return new ReachTable(reaches);
  }

  /** Returns the offset at which a wake has become faint, by bisection. */
  private static double edge(WakeField wake, double x) {
    double faint = FAINT * Math.abs(wake.rotorAverage(x, 0, 0, 1));
    double felt = 0;
    double unfelt = 4 + x;
    while (unfelt - felt > 1e-3 * unfelt && faint > 0) {
      double middle = (felt + unfelt) / 2;
      if (Math.abs(wake.rotorAverage(x, middle, 0, 1)) > faint) {
        felt = middle;
      } else {
        unfelt = middle;
      }
    }
    return felt;
  }

  /**
   * Multiplies the part of each row that makes up its integral over the offset, and leaves the
   * rest.
   */
  private static void stretchIntegrals(double[] byPlace, double factor) {
    double[] widths = PlaceGrid.columnWidths();
    double squares = LowRank.dot(widths, widths);
    for (int start = 0; start < byPlace.length; start += widths.length) {
      double integral =
          LowRank.dot(widths, Arrays.copyOfRange(byPlace, start, start + widths.length));
      for (int column = 0; column < widths.length; column++) {
        byPlace[start + column] += (factor - 1) * integral / squares * widths[column];
      }
    }
  }

  /** Errors count against the size of the wakes at each distance, and less far beyond any farm. */
  private double[] placeWeights(double[][] samples) {
    double[] weights = new double[PlaceGrid.NODES];
    for (int row = 0; row < PlaceGrid.ROWS; row++) {
      double squares = Double.MIN_NORMAL;
      int start = row * PlaceGrid.COLUMNS;
      for (int node = 0; node < samples.length; node++) {
        double onAxis = grid.weight(node) * samples[node][start + 1];
        squares += onAxis * onAxis;
      }
      Arrays.fill(
          weights,
          start,
          start + PlaceGrid.COLUMNS,
          1 / (Math.sqrt(squares) * (1 + PlaceGrid.distance(row) / TYPICAL_DISTANCE)));
    }
    return weights;
  }
}
