package org.wakeline.du.separated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;

/**
 * Makes a {@link ProductTable} from samples of a model's own disc means. The model must be the same
 * in rotor units at every size.
 */
final class Separation {

  /**
   * Of the mean on the axis or its peak: what is left at the reach. Less would slow a farm, and
   * more would bias its energy.
   */
  private static final double FAINT = 3e-4;

  /**
   * In diameters: the distance at which errors matter most. Farther wakes are weaker, but more of
   * them meet.
   */
  private static final double TYPICAL_DISTANCE = 30;

  /** The total intensity at which errors matter most. */
  private static final double TYPICAL_INTENSITY = 0.09;

  /**
   * How much more an error counts in the integral across a wake, which is what a wind rose feels.
   */
  private static final double INTEGRAL_WEIGHT = 12;

  private final WakeModel model;

  private Separation(WakeModel model) {
    this.model = model;
  }

  static ProductTable of(WakeModel model, List<Scale> scales) {
    Separation separation = new Separation(model);
    float[][] ofPlaces =
        new float[PlaceGrid.NODES][scales.stream().mapToInt(scale -> scale.terms).sum()];
    List<SourceFactors> parts = new ArrayList<>();
    int firstTerm = 0;
    for (Scale scale : scales) {
      parts.add(separation.separate(scale, ofPlaces, firstTerm));
      firstTerm += scale.terms;
    }
    return new ProductTable(parts, new PlaceFactors(ofPlaces), separation.reach());
  }

  /** Returns one scale's factors of the sources, and writes those of the places from a term on. */
  private SourceFactors separate(Scale scale, float[][] ofPlaces, int firstTerm) {
    double[][] samples =
        IntStream.range(0, SourceGrid.NODES)
            .parallel()
            .mapToObj(node -> sample(scale, node))
            .toArray(double[][]::new);
    double[] placeWeights = placeWeights(samples);
    for (double[] sample : samples) {
      Arrays.setAll(sample, place -> sample[place] * placeWeights[place]);
      stretchIntegrals(sample, INTEGRAL_WEIGHT);
    }
    double[] sourceWeights = new double[samples.length];
    Arrays.setAll(sourceWeights, Separation::sourceWeight);
    double[][] patterns = LowRank.patterns(samples, sourceWeights, scale.terms);

    float[][] ofSources = new float[SourceGrid.NODES][scale.terms];

    for (int term = 0; term < scale.terms; term++) {
      double[] pattern = patterns[term];
      double[] bySource = new double[SourceGrid.NODES];
      Arrays.setAll(bySource, node -> LowRank.dot(samples[node], pattern));
      // A line between two nodes lies off a curve by a twelfth of its bend on average, and a
      // quadratic B-spline by an eighth.
      store(sharpened(bySource, SourceGrid.INTENSITIES, 1.0 / 12), ofSources, term);
      stretchIntegrals(pattern, 1 / INTEGRAL_WEIGHT);
      double[] byPlace = new double[PlaceGrid.NODES];
      Arrays.setAll(byPlace, node -> pattern[node] / placeWeights[node]);
      byPlace = sharpened(byPlace, PlaceGrid.COLUMNS, 1.0 / 8);
      for (int start = 0; start < byPlace.length; start += PlaceGrid.COLUMNS) {
        byPlace[start] = byPlace[start + 2];
      }
      store(byPlace, ofPlaces, firstTerm + term);
    }
    return new SourceFactors(scale, ofSources);
  }

  /** Returns one scale's part of a source's means at every place, over that scale. */
  private double[] sample(Scale scale, int node) {
    WakeSource source = source(node, scale == Scale.BACKGROUND ? TYPICAL_INTENSITY : 0);
    WakeField whole = model.wakeOf(source);
    WakeField others = scale == Scale.BACKGROUND ? model.wakeOf(source(node, 0)) : WakeField.none();
    double size = scale.of(SourceGrid.rotorDeficit(node), 1, source.ambientTurbulence().tke(1));
    double[] means = new double[PlaceGrid.NODES];
    for (int row = 0; row < PlaceGrid.ROWS; row++) {
      double x = PlaceGrid.distance(row);
      for (int column = 0; column < PlaceGrid.COLUMNS; column++) {
        double offset = PlaceGrid.offset(row, column);
        means[row * PlaceGrid.COLUMNS + column] =
            (whole.rotorAverage(x, offset, 0, 1) - others.rotorAverage(x, offset, 0, 1)) / size;
      }
    }
    return means;
  }

  private ReachTable reach() {
    float[] reaches = new float[ReachTable.NODES];
    for (int node = 0; node < SourceGrid.NODES; node++) {
      WakeField wake = model.wakeOf(source(node, 0));
      int start = (node % SourceGrid.INTENSITIES) * ReachTable.COLUMNS;
      for (int column = 0; column < ReachTable.COLUMNS; column++) {
        reaches[start + column] =
            Math.max(reaches[start + column], (float) edge(wake, ReachTable.distance(column)));
      }
    }
    for (int at = 1; at < reaches.length; at++) {
      float nearer = at % ReachTable.COLUMNS == 0 ? 0 : reaches[at - 1];
      float calmer = at < ReachTable.COLUMNS ? 0 : reaches[at - ReachTable.COLUMNS];
      reaches[at] = Math.max(reaches[at], Math.max(nearer, calmer));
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

  private static WakeSource source(int node, double ambientIntensity) {
    double deficit = SourceGrid.rotorDeficit(node);
    return WakeSource.builder()
        .diameter(1)
        .hubHeight(1)
        .speed(1)
        .thrustCoefficient(deficit * (2 - deficit))
        .turbulence(TurbulenceIntensity.total(SourceGrid.intensity(node)))
        .ambient(1, TurbulenceIntensity.total(ambientIntensity))
        .build();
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
  private static double[] placeWeights(double[][] samples) {
    double[] weights = new double[PlaceGrid.NODES];
    for (int row = 0; row < PlaceGrid.ROWS; row++) {
      double squares = Double.MIN_NORMAL;
      int start = row * PlaceGrid.COLUMNS;
      for (int node = 0; node < samples.length; node++) {
        double onAxis = sourceWeight(node) * samples[node][start + 1];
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

  /**
   * Errors count most for heavy thrust, at which wakes cost energy, and near the typical intensity.
   */
  private static double sourceWeight(int node) {
    double fromTypical = Math.log(SourceGrid.intensity(node) / TYPICAL_INTENSITY);
    return (0.1 + SourceGrid.rotorDeficit(node)) / (1 + 0.5 * fromTypical * fromTypical);
  }

  /**
   * Takes a share of the second difference off each node of a grid, along both axes. An end node
   * takes its neighbour's.
   */
  private static double[] sharpened(double[] grid, int columns, double share) {
    int rows = grid.length / columns;
    double[] across = new double[grid.length];
    Arrays.setAll(
        across, at -> grid[at] - share * bend(grid, at + inward(at % columns, columns), 1));
    double[] both = new double[grid.length];
    Arrays.setAll(
        both,
        at ->
            across[at] - share * bend(across, at + columns * inward(at / columns, rows), columns));
    return both;
  }

  private static int inward(int position, int count) {
    return Math.max(1, Math.min(count - 2, position)) - position;
  }

  private static double bend(double[] values, int at, int stride) {
    return values[at - stride] - 2 * values[at] + values[at + stride];
  }

  private static void store(double[] byNode, float[][] factors, int term) {
    for (int node = 0; node < byNode.length; node++) {
      factors[node][term] = (float) byNode[node];
    }
  }
}
