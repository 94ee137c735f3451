package org.wakeline.host.records;

import java.util.OptionalDouble;
import org.wakeline.api.BadInputException;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Require;
import org.wakeline.host.validation.FarmCase;

/** How records are kept and pooled. Immutable: each {@code with} method returns a copy. */
public final class Binning {
  private final double minSpeed;
  private final double maxSpeed;
  private final double binWidth;
  private final OptionalDouble directionOffset;
  private final OptionalDouble directionStd;

  private Binning(
      double minSpeed,
      double maxSpeed,
      double binWidth,
      OptionalDouble directionOffset,
      OptionalDouble directionStd) {
    this.minSpeed = minSpeed;
    this.maxSpeed = maxSpeed;
    this.binWidth = binWidth;
    this.directionOffset = directionOffset;
    this.directionStd = directionStd;
  }

  /** Keeps 7 to 9 m/s in bins of 5°, and finds the direction's offset and uncertainty. */
  public static Binning defaults() {
    return new Binning(7, 9, 5, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** Keeps the steps whose free speed lies in this band, in m/s. */
  public Binning withSpeeds(double min, double max) {
    if (!(min >= 0 && min < max && max <= WakeSource.MAX_SPEED)) {
      throw new BadInputException(
          "The band of speeds is %s to %s m/s, but must rise, from 0 or more."
              .formatted(Numbers.show(min), Numbers.show(max)));
    }
    return new Binning(min, max, binWidth, directionOffset, directionStd);
  }

  /** Sets the width of the bins, in degrees. The first is centred on north. */
  public Binning withBinWidth(double degrees) {
    double count = 360 / Require.within("width of a bin", degrees, 1, 60, " degrees");
    if (Math.abs(count - Math.rint(count)) > 1e-9) {
      throw new BadInputException(
          "The width of a bin is %s degrees, but must divide 360."
              .formatted(Numbers.show(degrees)));
    }
    return new Binning(minSpeed, maxSpeed, degrees, directionOffset, directionStd);
  }

  /** Sets the recorded direction less the true one, in degrees, in place of what the wakes show. */
  public Binning withDirectionOffset(double degrees) {
    return new Binning(
        minSpeed,
        maxSpeed,
        binWidth,
        OptionalDouble.of(Require.within("direction's offset", degrees, -360, 360, " degrees")),
        directionStd);
  }

  /** Sets the case's uncertainty of direction, in degrees, in place of what the wakes show. */
  public Binning withDirectionStd(double degrees) {
    return new Binning(
        minSpeed,
        maxSpeed,
        binWidth,
        directionOffset,
        OptionalDouble.of(new FarmCase.Inflow(0, 0, degrees).directionStd()));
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
}
