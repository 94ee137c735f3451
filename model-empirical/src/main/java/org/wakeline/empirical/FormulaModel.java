package org.wakeline.empirical;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.Notice;
import org.wakeline.api.SourceInput;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.ValidatedRange;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/**
 * A model given by one formula, which is only asked about a source that sheds a wake.
 *
 * @param inputs what the formula reads
 * @param limits those that it applies
 * @param formula the wake
 */
record FormulaModel(
    Set<SourceInput> inputs, List<Limit> limits, Function<WakeSource, WakeField> formula)
    implements WakeDeficitModel, AddedTurbulenceModel {

  /** What a fit of added intensity reads, if it is relative to the undisturbed wind. */
  static final Set<SourceInput> THRUST_AND_AMBIENT =
      Set.of(
          SourceInput.THRUST_COEFFICIENT,
          SourceInput.AMBIENT_SPEED,
          SourceInput.AMBIENT_TURBULENCE);

  /** Our reading of "far wake only", in diameters. */
  static final ValidatedRange FAR_WAKE =
      ValidatedRange.of(ValidatedRange.Quantity.DISTANCE, 3, Double.POSITIVE_INFINITY);

  /** Turns a profile of squared added streamwise intensity into TKE. */
  static WakeField tkeOf(AxisymmetricProfile addedVariance, WakeSource source) {
    return addedVariance.toField(
        source.diameter(), TurbulenceIntensity.streamwiseToTke(1, source.ambientSpeed()));
  }

  @Override
  public WakeField wakeOf(WakeSource source) {
    return source.shedsWake() ? formula.apply(source) : WakeField.none();
  }

  @Override
  public List<Notice> notices(WakeSource source) {
    return Limit.notices(source, limits);
  }
}
