package org.wakeline.host.solver;

import java.util.Objects;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.ProviderGuard;

/**
 * The wakes of one kind in one flow case, from upstream to downstream, in the frame of the wind.
 */
final class Wakes {

  final ModelInstance<? extends WakeModel> model;

  /** The largest value that the SPI allows, and the least. */
  final double most;

  final double least;
  final int[] turbines;
  final double[] x;
  final double[] y;
  final WakeSource[] sources;
  final WakeField[] fields;
  int count;

  Wakes(ModelInstance<? extends WakeModel> model, double least, double most, int capacity) {
    this.model = model;
    this.least = least;
    this.most = most;
    turbines = new int[capacity];
    x = new double[capacity];
    y = new double[capacity];
    sources = new WakeSource[capacity];
    fields = new WakeField[capacity];
  }

  /**
   * Adds the wake that {@code shedder} would shed, on behalf of a turbine whose real state is
   * {@code source}.
   */
  @SuppressWarnings("ReferenceEquality") // The empty field is a singleton.
  void add(int turbine, double downstream, double left, WakeSource source, WakeSource shedder) {

    WakeField field = fieldOf(shedder);
    if (field != WakeField.none()) {
      turbines[count] = turbine;
      x[count] = downstream;
      y[count] = left;
      sources[count] = source;
      fields[count++] = field;
    }
  }

  WakeField fieldOf(WakeSource shedder) {
    try {
      return shedder.shedsWake()
          ? Objects.requireNonNull(model.model().wakeOf(shedder), "wakeOf returned null")
          : WakeField.none();
    } catch (RuntimeException | LinkageError e) {
      throw ProviderGuard.of(model, e);
    }
  }

  /** Returns a field's mean over a disc of some diameter, or with 0 its value at a point. */
  double valueOf(WakeField field, double along, double beside, double above, double diameter) {
    try {
      double value =
          diameter == 0
              ? field.at(along, beside, above)
              : field.rotorAverage(along, beside, above, diameter);
      if (!(value >= least && value <= most)) {
        throw ProviderGuard.outOfRange(model, value);
      }
      return value;
    } catch (RuntimeException | LinkageError e) {
      throw ProviderGuard.of(model, e);
    }
  }
}
