package org.wakeline.host.solver;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.CentreLine;
import org.wakeline.api.DifferentiableField;
import org.wakeline.api.Overlap;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.ProviderGuard;

/**
 * The wakes that met at one rotor, kept for a reverse sweep. One of them at a time can be changed,
 * to see what a rule then gives.
 */
final class RecordedOverlap implements Overlap {

  final Wakes wakes;

  /** The speed or the TKE that the rotor would have without these wakes. */
  final double base;

  /** The diameter over which the wakes were averaged, or 0 at a point. */
  final double disc;

  /** Each wake's place among {@link #wakes}. */
  final int[] places;

  final double[] values;
  final double[] xs;
  final double[] ys;
  final double[] zs;
  final WakeSource[] sources;
  final WakeField[] fields;
  final CentreLine[] lines;

  private int count;

  /** Leaves out the wakes whose value is 0, as a host may. */
  RecordedOverlap(WakesAtPlace found, double base, double disc) {
    this.base = base;
    wakes = found.wakes;
    this.disc = disc;

    places = new int[found.count];
    values = new double[found.count];
    xs = new double[found.count];
    ys = new double[found.count];
    zs = new double[found.count];
    sources = new WakeSource[found.count];
    fields = new WakeField[found.count];
    lines = new CentreLine[found.count];
    for (int wake = 0; wake < found.count; wake++) {
      if (found.value(wake) != 0) {
        places[count] = found.found[wake];
        values[count] = found.value(wake);
        xs[count] = found.x(wake);
        ys[count] = found.y(wake);
        zs[count] = found.z(wake);
        sources[count] = found.source(wake);
        lines[count] = wakes.line(found.found[wake]);
        fields[count++] = found.field(wake);
      }
    }
  }

  /** Returns the value of a wake's present field at its present place. */
  double evaluate(int wake) {
    return wakes.valueOf(fields[wake], xs[wake], ys[wake], z(wake), disc);
  }

  /** Returns the speed in m/s to the right that these deficits give the wind. */
  double sideways() {
    return Sums.sideways(this, wake -> lines[wake]);
  }

  /** Returns the derivatives of a wake's value, if its field knows them. */
  DifferentiableField.@Nullable Slopes ownSlopes(int wake) {
    if (!(fields[wake] instanceof DifferentiableField field)) {
      return null;
    }
    DifferentiableField.Slopes slopes =
        ProviderGuard.on(
            wakes.model,
            () ->
                Objects.requireNonNull(
                    field.slopes(xs[wake], ys[wake], z(wake), disc), "slopes returned null"));
    double sum =
        slopes.byX()
            + slopes.byY()
            + slopes.byThrustCoefficient()
            + slopes.bySpeed()
            + slopes.byTotalIntensity();
    if (!Double.isFinite(sum)) {
      throw ProviderGuard.outOfRange(wakes.model, sum);
    }
    return slopes;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double value(int wake) {
    return values[wake];
  }

  @Override
  public WakeSource source(int wake) {
    return sources[wake];
  }

  @Override
  public WakeField field(int wake) {
    return fields[wake];
  }

  @Override
  public double x(int wake) {
    return xs[wake];
  }

  @Override
  public double y(int wake) {
    return ys[wake];
  }

  @Override
  public double z(int wake) {
    return zs[wake];
  }
}
