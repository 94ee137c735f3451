package org.wakeline.host.solver;

import java.util.Objects;
import java.util.Optional;
import org.wakeline.api.BadInputException;
import org.wakeline.api.CentreLine;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.Internal;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.ProviderGuard;

/**
 * Applies a deflection model, and holds it to its contract.
 *
 * @param model or none if its jar is absent, which is an error at the first yawed rotor
 */
@Internal
public record Deflector(Optional<ModelInstance<DeflectionModel>> model) {
  /** A field whose axis follows a centre line. */
  private record Shifted(WakeField field, CentreLine line) implements WakeField {
    @Override
    public double at(double x, double y, double z) {
      WakeField.requireFinite(x, y, z);
      return field.at(x, y - line.offset(x), z);
    }

    @Override
    public double rotorAverage(double x, double y, double z, double diameter) {
      WakeField.requireDisc(x, y, z, diameter);
      return field.rotorAverage(x, y - line.offset(x), z, diameter);
    }

    @Override
    public double reach(double x) {
      return field.reach(x) + Math.abs(line.offset(x));
    }
  }

  /** A provider's line, whose failures name it. */
  private record Guarded(ModelInstance<DeflectionModel> model, CentreLine line)
      implements CentreLine {
    @Override
    public double offset(double x) {
      try {
        return ProviderGuard.requireFinite(model, line.offset(x));
      } catch (RuntimeException | LinkageError e) {
        throw ProviderGuard.of(model, e);
      }
    }

    @Override
    public double sideFlow(double deficit) {
      try {
        return ProviderGuard.requireFinite(model, line.sideFlow(deficit));
      } catch (RuntimeException | LinkageError e) {
        throw ProviderGuard.of(model, e);
      }
    }
  }

  /** Tells whether a source's wake may be deflected. */
  public static boolean isSkewed(WakeSource source) {
    return source.shedsWake() && (source.yaw() != 0 || source.crossflow() != 0);
  }

  /** Returns a field along a centre line. */
  public static WakeField shifted(WakeField field, CentreLine line) {
    return line.equals(CentreLine.straight()) ? field : new Shifted(field, line);
  }

  /** Returns the source that a wake is built for, which has the mixing of its skew. */
  public WakeSource mixed(WakeSource source) {
    if (!isSkewed(source)) {
      return source;
    }
    ModelInstance<DeflectionModel> deflection = required();
    double added = ProviderGuard.on(deflection, () -> deflection.model().mixingIntensity(source));
    if (!(added >= 0 && added <= 1)) {
      throw ProviderGuard.outOfRange(deflection, added);
    }
    return added == 0
        ? source
        : source.toBuilder()
            .ambient(source.ambientSpeed(), source.ambientTurbulence())
            .turbulence(raised(source.turbulence(), added))
            .build();
  }

  /** Adds to the total intensity in quadrature. The streamwise one keeps its ratio to it. */
  private static TurbulenceIntensity raised(TurbulenceIntensity own, double added) {
    double total = Math.min(1, Math.sqrt(own.total() * own.total() + added * added));
    return own.total() == 0 || own.equals(TurbulenceIntensity.total(own.total()))
        ? TurbulenceIntensity.total(total)
        : TurbulenceIntensity.totalAndStreamwise(
            total, Math.min(1, total * Math.min(Math.sqrt(3), own.streamwise() / own.total())));
  }

  /** Returns the centre line of a source's wake, from the deficit of the {@link #mixed} one. */
  public CentreLine lineOf(WakeSource source, WakeField deficit) {
    if (!isSkewed(source)) {
      return CentreLine.straight();
    }
    ModelInstance<DeflectionModel> deflection = required();
    return new Guarded(
        deflection,
        ProviderGuard.on(
            deflection,
            () ->
                Objects.requireNonNull(
                    deflection.model().centreLineOf(source, deficit),
                    "centreLineOf returned null")));
  }

  private ModelInstance<DeflectionModel> required() {
    return model.orElseThrow(
        () ->
            new BadInputException(
                "Yaw needs a deflection model, and the default was not found. Add its jar, or"
                    + " choose another."));
  }
}
