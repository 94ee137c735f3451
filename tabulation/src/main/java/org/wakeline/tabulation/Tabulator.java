package org.wakeline.tabulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;

/**
 * Makes the tables of one model. Whatever it fits is then compared with wakes that the fit did not
 * see.
 */
public final class Tabulator {

  private static final SampleGrid EVERY_NODE =
      new SampleGrid(SourceGrid.THRUSTS, SourceGrid.INTENSITIES);

  // These trade the errors of a table against the second that it may take to make.
  private static final SampleGrid FOR_SOURCES = new SampleGrid(14, 10);
  private static final SampleGrid FOR_PLACES = new SampleGrid(8, 9);

  /** The largest CT that is sampled, and so that any table from here holds for. */
  public static final double MOST_THRUST = SourceGrid.MOST_THRUST;

  /** Of a fit of places. It is too small to bias one. */
  private static final double DAMPING = 1e-6;

  /** In diameters: the step by which a slope by height is found. */
  private static final double RISE = 0.01;

  private final WakeModel model;
  private final FieldKind kind;
  private final Tasks tasks;

  /** Takes the model, what its fields give, and what samples them. */
  public Tabulator(WakeModel model, FieldKind kind, Tasks tasks) {
    this.model = model;
    this.kind = kind;
    this.tasks = tasks;
  }

  /** Separates the model from a sample at every node, which takes some seconds. */
  public ProductTable finely() {
    return new Factorisation(model, Form.usual(kind), EVERY_NODE, tasks).table();
  }

  /**
   * Separates it from a few samples, if it has any form that tables follow. {@link #places} tells
   * for which rotors the result holds.
   */
  Optional<SeparatedWake> coarsely() {
    return Form.of(model, kind)
        .map(
            form -> {
              ProductTable table = new Factorisation(model, form, FOR_SOURCES, tasks).table();
              return form.readsAmbient() ? new AmbientTable(table, form) : table;
            });
  }

  /** Tells whether fitted places hold at a distance in diameters. */
  public static boolean coversDistance(double x) {
    return x >= PlaceGrid.NEAREST && x <= PlaceGrid.FARTHEST;
  }

  /**
   * Returns the factors of one rotor's places in the wake of another, which go with the factors of
   * the sources in a table. There are none if they would not give the model's own means.
   */
  Optional<Places> places(SeparatedWake table, Rotor source, Rotor target) {
    Means means = means(source, target, 0);
    Places places = source.equals(target) ? table::ofPlace : fitted(table, source, means);
    return new Trial(kind, table, source, target).passes(places, means, 1)
        ? Optional.of(places)
        : Optional.empty();
  }

  /**
   * Returns the factors of the slope of the means by how far the target stands above the source,
   * per m. There are none if the model also reads the source's height above ground.
   */
  Optional<Places> slopesByHeight(SeparatedWake table, Rotor source, Rotor target) {
    Rotor higher = new Rotor(source.diameter(), 2 * source.hubHeight());
    Means means = means(source, target, 0);
    DoubleBinaryOperator low =
        means.behind(
            FOR_PLACES.source(FOR_PLACES.size() / 2, source, SampleGrid.TYPICAL_INTENSITY));
    DoubleBinaryOperator high =
        means.behind(
            FOR_PLACES.source(FOR_PLACES.size() / 2, higher, SampleGrid.TYPICAL_INTENSITY));
    if (!Arrays.equals(PlaceGrid.sample(low), PlaceGrid.sample(high))) {
      return Optional.empty();
    }

    double step = RISE * source.diameter();
    Means above = means(source, target, step);
    Means below = means(source, target, -step);
    Means slopes =
        state -> {
          DoubleBinaryOperator upper = above.behind(state);
          DoubleBinaryOperator lower = below.behind(state);
          return (x, offset) ->
              (upper.applyAsDouble(x, offset) - lower.applyAsDouble(x, offset)) / (2 * step);
        };
    Places places = fitted(table, source, slopes);
    // The slopes are judged by what they add over a quarter of a diameter.
    return new Trial(kind, table, source, target).passes(places, slopes, source.diameter() / 4)
        ? Optional.of(places)
        : Optional.empty();
  }

  private Means means(Rotor source, Rotor target, double raised) {
    double above = target.hubHeight() + raised - source.hubHeight();
    return state -> {
      WakeField wake = model.wakeOf(state);

      return (x, offset) ->
          kind.tabulated(
              wake.rotorAverage(
                  x * source.diameter(), offset * source.diameter(), above, target.diameter()),
              state);
    };
  }

  /** Fits each place by least squares, over sources that differ in their ambient turbulence too. */
  private Places fitted(SeparatedWake table, Rotor rotor, Means means) {
    int count = FOR_PLACES.size();
    List<WakeSource> sources = new ArrayList<>();
    double[] weights = new double[count];
    for (int sample = 0; sample < count; sample++) {
      double ambient =
          Math.max(
              SourceGrid.LEAST_INTENSITY,
              FOR_PLACES.intensity(sample) * (sample % 2 == 0 ? 0.95 : 0.4));
      WakeSource source = FOR_PLACES.source(sample, rotor, ambient);
      sources.add(source);
      double size = 0;
      for (Scale scale : kind.scales) {
        size += scale.of(FOR_PLACES.rotorDeficit(sample), 1, source.ambientTurbulence().tke(1));
      }
      weights[sample] = FOR_PLACES.weight(sample) / size;
    }
    float[] factors = new SourceList(sources).factorsIn(table);
    double[][] columns = new double[table.terms()][count];
    for (int at = 0; at < factors.length; at++) {
      columns[at % columns.length][at / columns.length] =
          weights[at / columns.length] * factors[at];
    }
    double[][] shares = LowRank.leastSquares(columns, DAMPING);
    double[][] samples =
        tasks.run(count, sample -> PlaceGrid.sample(means.behind(sources.get(sample))));
    double[][] byTerm = new double[columns.length][PlaceGrid.NODES];
    for (int term = 0; term < byTerm.length; term++) {
      for (int sample = 0; sample < count; sample++) {
        LowRank.add(byTerm[term], shares[term][sample] * weights[sample], samples[sample]);
      }
    }
    return PlaceFactors.through(byTerm);
  }
}
