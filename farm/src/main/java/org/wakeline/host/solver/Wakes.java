package org.wakeline.host.solver;

import java.util.Objects;
import org.wakeline.api.CentreLine;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.ProviderGuard;

/**
 * The wakes of one kind in one flow case, from upstream to downstream, in the frame of the wind.
 */
final class Wakes {

  /** In diameters: the bounds of a wake are kept at multiples of this. */
  private static final double BOUND_STEP = 8;

  private static final int BOUNDS = 12;

  private static final CentreLine[] NO_LINES = new CentreLine[0];

  final ModelInstance<? extends WakeModel> model;

  /** The largest value that the SPI allows, and the least. */
  final double most;

  final double least;
  final int[] turbines;
  final double[] x;
  final double[] y;
  final WakeSource[] sources;
  final WakeField[] fields;

  /** There are none unless some turbine is yawed. */
  private final CentreLine[] lines;

  /**
   * By wake, if some turbine is yawed: its {@link #bound}s, or 0 where they are not yet known. A
   * search copies wakes from trial to trial, and these go with them. Threads may race to fill them,
   * and all find the same.
   */
  private final float[][] bounds;

  int count;

  Wakes(
      ModelInstance<? extends WakeModel> model,
      double least,
      double most,
      int capacity,
      boolean deflected) {
    this.model = model;
    this.least = least;
    this.most = most;
    turbines = new int[capacity];
    x = new double[capacity];
    y = new double[capacity];
    sources = new WakeSource[capacity];
    fields = new WakeField[capacity];
    lines = deflected ? new CentreLine[capacity] : NO_LINES;
    bounds = new float[lines.length][];
  }

  /**
   * Adds the wake that {@code shedder} would shed, on behalf of a turbine whose real state is
   * {@code source}.
   */
  @SuppressWarnings("ReferenceEquality") // The empty field is a singleton.
  void add(
      int turbine,
      double downstream,
      double left,
      WakeSource source,
      WakeField field,
      CentreLine line) {
    if (field != WakeField.none()) {
      turbines[count] = turbine;
      x[count] = downstream;
      y[count] = left;
      sources[count] = source;
      if (lines.length > 0) {
        lines[count] = line;
      }
      fields[count++] = field;
    }
  }

  /** Adds one of another list's wakes. */
  void add(Wakes other, int wake) {
    add(
        other.turbines[wake],
        other.x[wake],
        other.y[wake],
        other.sources[wake],
        other.fields[wake],
        other.line(wake));
    if (isDeflected() && other.isDeflected()) {
      bounds[count - 1] = other.boundsOf(wake);
    }
  }

  boolean isDeflected() {
    return lines.length > 0;
  }

  /**
   * Returns a distance from a wake's straight axis, beyond which it is not felt up to some way
   * behind its rotor. Both are in m.
   */
  double bound(int wake, double behind) {
    double step = BOUND_STEP * sources[wake].diameter();
    if (!isDeflected() || behind >= BOUNDS * step) {
      return reach(wake, behind) + Math.abs(shift(wake, behind));
    }
    float[] known = boundsOf(wake);
    int at = (int) (behind / step);
    if (known[at] == 0) {
      known[at] =
          Math.nextUp(
              (float) (reach(wake, (at + 1) * step) + Math.abs(shift(wake, (at + 1) * step))));
    }
    return known[at];
  }

  double reach(int wake, double behind) {
    try {
      double radius = fields[wake].reach(behind);
      if (!(radius >= 0)) {
        throw ProviderGuard.outOfRange(model, radius);
      }
      return radius;
    } catch (RuntimeException | LinkageError e) {
      throw ProviderGuard.of(model, e);
    }
  }

  private float[] boundsOf(int wake) {
    float[] known = bounds[wake];
    if (known == null) {
      known = new float[BOUNDS];
      bounds[wake] = known;
    }
    return known;
  }

  CentreLine line(int wake) {
    return lines.length == 0 ? CentreLine.straight() : lines[wake];
  }

  /** Returns how far to the left a wake's centre lies, some way behind its rotor. Both are in m. */
  double shift(int wake, double behind) {
    return lines.length == 0 ? 0 : lines[wake].offset(behind);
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
