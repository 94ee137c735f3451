package org.wakeline.host.wake;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wakeline.api.CentreLine;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.ProviderGuard;
import org.wakeline.host.internal.VeeredField;
import org.wakeline.host.solver.Deflector;
import org.wakeline.host.solver.Workers;

/**
 * A model's wake in rotor units.
 *
 * @param model that made it
 * @param source the turbine
 * @param field in SI units
 * @param line that the field follows
 * @param unit what values are divided by: 1 for a deficit, U² for TKE
 * @param workers the threads that sample it
 */
public record ScaledWake(
    ModelInstance<? extends WakeModel> model,
    WakeSource source,
    WakeField field,
    CentreLine line,
    double unit,
    Workers workers) {

  private static final int CHUNK = 2048;

  /** Returns the wake of a deficit or a turbulence model, along the centre line of this deficit. */
  public static ScaledWake of(
      ModelInstance<? extends WakeModel> model,
      Role<?> role,
      WakeSource source,
      Deflector deflector,
      ModelInstance<? extends WakeModel> deficit,
      Workers workers) {
    double unit = role == Role.DEFICIT || source.speed() == 0 ? 1 : source.speed() * source.speed();
    WakeSource mixed = deflector.mixed(source);
    CentreLine line =
        Deflector.isSkewed(source)
            ? deflector.lineOf(source, fieldOf(deficit, mixed))
            : CentreLine.straight();
    return new ScaledWake(
        model,
        source,
        Deflector.shifted(VeeredField.of(fieldOf(model, mixed), source), line),
        line,
        Math.max(unit, Double.MIN_NORMAL),
        workers);
  }

  private static WakeField fieldOf(ModelInstance<? extends WakeModel> model, WakeSource source) {
    return ProviderGuard.on(model, () -> model.model().wakeOf(source));
  }

  /** Returns how far to the left the centre lies at a distance. */
  public double centre(double x) {
    return line.offset(x * source.diameter()) / source.diameter();
  }

  /** Returns the same points, each moved aside as the veer moves the wake at its height. */
  public Points followingVeer(Points points) {
    double veer = source.boundaryLayer().veer();
    double[] moved = new double[points.size()];
    Arrays.setAll(
        moved,
        i -> {
          double y =
              points.y[i] - points.x[i] * VeeredField.slope(veer, points.z[i] * source.diameter());
          return Double.isFinite(y) ? y : points.y[i];
        });
    return new Points(points.x, moved, points.z);
  }

  /** Returns the values at these points. */
  public double[] at(Points points) {
    double[] values = new double[points.size()];
    workers.inOrder(
        (values.length + CHUNK - 1) / CHUNK,
        chunk -> chunk(points, chunk * CHUNK),
        (chunk, part) -> System.arraycopy(part, 0, values, chunk * CHUNK, part.length));
    return values;
  }

  /** Returns the mean over a rotor of the same size, in line at a distance. */
  public double rotorAverage(double x) {
    return ProviderGuard.requireFinite(
            model,
            ProviderGuard.on(
                model, () -> field.rotorAverage(x * source.diameter(), 0, 0, source.diameter())))
        / unit;
  }

  /** Returns the height of the ground, which is negative. */
  public double ground() {
    return -source.hubHeight() / source.diameter();
  }

  /** Returns what the model has to say about these distances. */
  public List<Notice> notices(DoubleStream distances) {
    double[] sorted = distances.sorted().toArray();
    return sorted.length == 0
        ? List.of()
        : ProviderGuard.on(
            model, () -> model.notices(List.of(source), sorted[0], sorted[sorted.length - 1]));
  }

  private double[] chunk(Points points, int from) {
    int to = Math.min(points.size(), from + CHUNK);
    double[] values =
        ProviderGuard.on(
            model,
            () -> {
              double[] raw = new double[to - from];
              field.at(
                  metres(points.x, from, to),
                  metres(points.y, from, to),
                  metres(points.z, from, to),
                  raw);
              return raw;
            });
    Arrays.setAll(values, i -> ProviderGuard.requireFinite(model, values[i]) / unit);
    return values;
  }

  private double[] metres(double[] diameters, int from, int to) {
    return Arrays.stream(diameters, from, to).map(length -> length * source.diameter()).toArray();
  }
}
