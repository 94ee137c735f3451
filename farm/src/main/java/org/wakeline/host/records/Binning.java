package org.wakeline.host.records;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.wakeline.api.BadInputException;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Require;
import org.wakeline.host.validation.FarmCase;

/** How records are kept and pooled. Immutable: each {@code with} method returns a copy. */
public final class Binning {
  // They are set only in a new copy.
  private double minSpeed = 7;
  private double maxSpeed = 9;
  private double binWidth = 5;
  private OptionalDouble directionOffset = OptionalDouble.empty();
  private OptionalDouble directionStd = OptionalDouble.empty();
  private OptionalDouble ambientIntensity = OptionalDouble.empty();
  private boolean derivesCurves;

  private Binning() {}

  /** Keeps 7 to 9 m/s in bins of 5°, and finds the direction's offset and uncertainty. */
  public static Binning defaults() {
    return new Binning();
  }

  /** Keeps the steps whose free speed lies in this band, in m/s. */
  public Binning withSpeeds(double min, double max) {
    if (!(min >= 0 && min < max && max <= WakeSource.MAX_SPEED)) {
      throw new BadInputException(
          "The band of speeds is %s to %s m/s, but must rise, from 0 or more."
              .formatted(Numbers.show(min), Numbers.show(max)));
    }
    return with(copy -> copy.minSpeed = min).with(copy -> copy.maxSpeed = max);
  }

  /** Sets the width of the bins, in degrees. The first is centred on north. */
  public Binning withBinWidth(double degrees) {
    double count = 360 / Require.within("width of a bin", degrees, 1, 60, " degrees");
    if (Math.abs(count - Math.rint(count)) > 1e-9) {
      throw new BadInputException(
          "The width of a bin is %s degrees, but must divide 360."
              .formatted(Numbers.show(degrees)));
    }
    return with(copy -> copy.binWidth = degrees);
  }

  /** Sets the recorded direction less the true one, in degrees, in place of what the wakes show. */
  public Binning withDirectionOffset(double degrees) {
    Require.within("direction's offset", degrees, -360, 360, " degrees");
    return with(copy -> copy.directionOffset = OptionalDouble.of(degrees));
  }

  /** Sets the case's uncertainty of direction, in degrees, in place of what the wakes show. */
  public Binning withDirectionStd(double degrees) {
    double checked = new FarmCase.Inflow(0, 0, degrees).directionStd();
    return with(copy -> copy.directionStd = OptionalDouble.of(checked));
  }

  /**
   * Sets the ambient streamwise intensity, a fraction, in place of the records' and the climate's.
   *
   * @since 0.3.0
   */
  public Binning withAmbientIntensity(double fraction) {
    double checked = TurbulenceIntensity.streamwise(fraction).streamwise();
    return with(copy -> copy.ambientIntensity = OptionalDouble.of(checked));
  }

  /**
   * Has one power curve derived from the records, and a CT assumed, in place of the farm's curves.
   *
   * @since 0.3.0
   */
  public Binning withDerivedCurves() {
    return with(copy -> copy.derivesCurves = true);
  }

  /** Returns the lowest free speed that is kept, in m/s. */
  public double minSpeed() {
    return minSpeed;
  }

  /** Returns the highest, in m/s. */
  public double maxSpeed() {
    return maxSpeed;
  }

  /** Returns the width of a bin, in degrees. */
  public double binWidth() {
    return binWidth;
  }

  OptionalDouble directionOffset() {
    return directionOffset;
  }

  OptionalDouble directionStd() {
    return directionStd;
  }

  OptionalDouble ambientIntensity() {
    return ambientIntensity;
  }

  boolean derivesCurves() {
    return derivesCurves;
  }

  private Binning with(Consumer<Binning> change) {
    Binning copy = new Binning();
    copy.minSpeed = minSpeed;
    copy.maxSpeed = maxSpeed;
    copy.binWidth = binWidth;
    copy.directionOffset = directionOffset;
    copy.directionStd = directionStd;
    copy.ambientIntensity = ambientIntensity;
    copy.derivesCurves = derivesCurves;
    change.accept(copy);
    return copy;
  }
}
