package org.wakeline.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Keeps, of the many sources of a run, those with the least and the greatest thrust and
 * intensities. They are all that {@link ModelInstance#notices} needs. It is for one thread.
 *
 * @since SPI 2
 */
public final class ExtremeSources implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The least and the greatest of CT, the intensity and the ambient intensity. */
  private static final int KINDS = 6;

  /** The least values are kept with their sign turned. */
  private final double[] records = new double[KINDS];

  private final WakeSource[] holders = new WakeSource[KINDS];

  /** Starts with none. */
  public ExtremeSources() {
    Arrays.fill(records, Double.NEGATIVE_INFINITY);
  }

  /** Takes a source in, unless it sheds no wake. */
  public void add(WakeSource source) {
    if (source.shedsWake()) {
      offer(0, source.thrustCoefficient(), source);
      offer(2, source.turbulence().total(), source);
      offer(4, source.ambientTurbulence().total(), source);
    }
  }

  /**
   * Tells whether a source with this CT and these total intensities would be kept, which spares a
   * host building the others.
   */
  public boolean wouldKeep(double thrustCoefficient, double intensity, double ambientIntensity) {
    return isRecord(0, thrustCoefficient)
        || isRecord(2, intensity)
        || isRecord(4, ambientIntensity);
  }

  /** Returns the sources that are kept. */
  public List<WakeSource> list() {
    return Arrays.stream(holders).filter(Objects::nonNull).toList();
  }

  private void offer(int kind, double value, WakeSource source) {
    if (-value > records[kind]) {
      records[kind] = -value;
      holders[kind] = source;
    }
    if (value > records[kind + 1]) {
      records[kind + 1] = value;
      holders[kind + 1] = source;
    }
  }

  private boolean isRecord(int kind, double value) {
    return -value > records[kind] || value > records[kind + 1];
  }
}
