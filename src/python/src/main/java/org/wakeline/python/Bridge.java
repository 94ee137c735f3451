package org.wakeline.python;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.ExtremeSources;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Models;
import org.wakeline.api.ProviderException;
import org.wakeline.api.Role;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;
import org.wakeline.tabulation.FieldKind;
import org.wakeline.tabulation.ModelTables;

/** One model, asked for whole arrays at a time, so that Python crosses into Java once a call. */
public final class Bridge {

  /**
   * Diameter, hub height, CT, speed, total and streamwise intensity, then the last three for the
   * ambient state.
   */
  private static final int SOURCE_VALUES = 9;

  /** x, y, z, the disc's diameter, and the result. */
  private static final int ARRAYS = 5;

  /** What a call asks for. */
  private enum Query {
    /** The field. */
    FIELD,
    /** The field, but 0 beyond its reach, as a farm solver may take it. */
    FIELD_IN_REACH,
    /** A deficit's {@link WakeRadius} at each x. */
    RADIUS
  }

  /**
   * What a call gives.
   *
   * @param values in the order of the result's offsets
   * @param notices topics and messages in turn
   */
  @SuppressWarnings("ArrayRecordComponent") // NumPy copies an array in one step.
  public record Answer(double[] values, List<String> notices) {}

  /** One source's wake. Its field is made only if the tables leave a place to it. */
  private final class Wake {
    final WakeSource source;
    final @Nullable TabulatedDiscs discs;
    private @Nullable WakeField field;

    Wake(WakeSource source, @Nullable TabulatedDiscs discs) {
      this.source = source;
      this.discs = discs;
    }

    WakeField field() {
      if (field == null) {
        field = model.model().wakeOf(source);
      }
      return field;
    }

    double value(double x, double y, double z, double disc) {
      if (discs != null) {
        double mean = discs.mean(x, y, z, disc);
        if (!Double.isNaN(mean) || Math.abs(y) - disc / 2 > field().reach(x)) {
          return Double.isNaN(mean) ? 0 : mean;
        }
      }
      return disc == 0 ? field().at(x, y, z) : field().rotorAverage(x, y, z, disc);
    }
  }

  private final ModelInstance<? extends WakeModel> model;

  private final boolean isDeficit;

  /** There are none for a built-in model, which has fast means of its own. */
  private final Optional<ModelTables> tables;

  /**
   * Builds a deficit or turbulence model, from parameters as keys and values in turn.
   *
   * @param pluginJars the names of those whose models may be tabulated
   */
  public Bridge(
      Models models, boolean deficit, String id, String[] parameters, String[] pluginJars) {
    Map<String, String> byKey = new HashMap<>();
    for (int i = 0; i < parameters.length; i += 2) {
      byKey.put(parameters[i], parameters[i + 1]);
    }
    model =
        deficit
            ? models.create(Role.DEFICIT, id, byKey)
            : models.create(Role.ADDED_TURBULENCE, id, byKey);
    isDeficit = deficit;
    tables =
        Stream.of(pluginJars).anyMatch(model.origin()::equals)
            ? Optional.of(
                new ModelTables(model.model(), deficit ? FieldKind.DEFICIT : FieldKind.TKE))
            : Optional.empty();
  }

  /** Tells whether a host's means over discs may come from tables. */
  public boolean isTabulated() {
    return tables.isPresent();
  }

  /**
   * Evaluates every source at each of its points. An element of an array lies at the source's
   * offset plus the point's, which is how NumPy's broadcasting is followed without copies.
   *
   * @param sources nine values each
   * @param total whether total intensities were given
   * @param streamwise whether streamwise intensities were given
   * @param arrays x, y, z and the disc's diameter, in m
   * @param bySource five offsets for each source
   * @param byPoint five offsets for each point
   * @param queryName FIELD, FIELD_IN_REACH or RADIUS
   */
  public Answer evaluate(
      double[] sources,
      boolean total,
      boolean streamwise,
      double[][] arrays,
      int[] bySource,
      int[] byPoint,
      String queryName) {
    Query query = Query.valueOf(queryName);
    int count = sources.length / SOURCE_VALUES;
    double[] values = new double[Math.multiplyExact(count, byPoint.length / ARRAYS)];
    double[] distances = {Double.POSITIVE_INFINITY, 0};
    ExtremeSources extremes = new ExtremeSources();
    Optional<TabulatedDiscs> discs =
        tables
            .filter(any -> query == Query.FIELD_IN_REACH)
            .flatMap(
                made ->
                    TabulatedDiscs.of(model.model(), made, isDeficit, count, arrays[2], arrays[3]));
    for (int i = 0; i < count; i++) {
      int at = i * SOURCE_VALUES;
      WakeSource source =
          WakeSource.builder()
              .diameter(sources[at])
              .hubHeight(sources[at + 1])
              .thrustCoefficient(sources[at + 2])
              .speed(sources[at + 3])
              .turbulence(intensity(sources, at + 4, total, streamwise))
              .ambient(sources[at + 6], intensity(sources, at + 7, total, streamwise))
              .build();
      int[] base = Arrays.copyOfRange(bySource, i * ARRAYS, (i + 1) * ARRAYS);
      if (query == Query.RADIUS) {
        fillRadii(source, arrays[0], base, byPoint, values);
        // The notices come with the field, which knows the distances that count.
        continue;
      }
      fill(
          new Wake(source, discs.filter(each -> each.take(source)).orElse(null)),
          arrays,
          base,
          byPoint,
          query == Query.FIELD_IN_REACH,
          values,
          distances);
      extremes.add(source);
    }

    return new Answer(
        values,
        model.notices(extremes.list(), Math.min(distances[0], distances[1]), distances[1]).stream()
            .flatMap(notice -> Stream.of(notice.topic(), notice.message()))
            .toList());
  }

  private void fill(
      Wake shed,
      double[][] arrays,
      int[] base,
      int[] byPoint,
      boolean skipFar,
      double[] values,
      double[] distances) {
    WakeSource source = shed.source;
    double horizon = skipFar && shed.discs == null ? 0 : Double.POSITIVE_INFINITY;
    double reach = Double.POSITIVE_INFINITY;
    for (int at = 0; at < byPoint.length; at += ARRAYS) {
      double x = arrays[0][base[0] + byPoint[at]];
      double y = arrays[1][base[1] + byPoint[at + 1]];
      double disc = arrays[3][base[3] + byPoint[at + 3]];
      if (x > horizon) {
        // A reach never shrinks downstream, so one from further on serves many points.
        horizon = 1.3 * x + 6 * source.diameter();
        reach = shed.field().reach(horizon);
      }
      if (Math.abs(y) - disc / 2 > reach) {
        continue;
      }
      double z = arrays[2][base[2] + byPoint[at + 2]];
      WakeField.requireDisc(x, y, z, disc);
      if (x > 0) {
        double value = shed.value(x, y, z, disc);
        if (!Double.isFinite(value)) {
          throw new ProviderException(
              "The model %s in %s gave %s.".formatted(model, model.origin(), value), null);
        }
        values[base[4] + byPoint[at + 4]] = value;
        if (value == 0 && shed.discs != null) {
          continue;
        }
        if (x < distances[0] * source.diameter()) {
          distances[0] = x / source.diameter();
        }
        if (x > distances[1] * source.diameter()) {
          distances[1] = x / source.diameter();
        }
      }
    }
  }

  private void fillRadii(
      WakeSource source, double[] x, int[] base, int[] byPoint, double[] values) {
    WakeField wake = model.model().wakeOf(source);
    double lastDistance = Double.NaN;
    double radius = 0;
    for (int at = 0; at < byPoint.length; at += ARRAYS) {
      // All points upstream share one radius, as do those of one cross-plane.
      double distance = Math.max(x[base[0] + byPoint[at]], 0);
      if (distance != lastDistance) {
        lastDistance = distance;
        radius = WakeRadius.of(wake, distance, source.diameter());
      }
      values[base[4] + byPoint[at + 4]] = radius;
    }
  }

  private static TurbulenceIntensity intensity(
      double[] values, int at, boolean total, boolean streamwise) {
    if (total && streamwise) {
      return TurbulenceIntensity.totalAndStreamwise(values[at], values[at + 1]);
    }
    return total
        ? TurbulenceIntensity.total(values[at])
        : TurbulenceIntensity.streamwise(values[at + 1]);
  }
}
