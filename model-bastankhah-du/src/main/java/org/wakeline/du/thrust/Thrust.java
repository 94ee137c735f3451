package org.wakeline.du.thrust;

import java.util.List;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeSource;

/** The limit on thrust that the TKE model and its deficits share. */
public final class Thrust {

  /**
   * The width ε of Eq. 17 diverges as CT nears 1, so past this the deficit would shrink as thrust
   * grows.
   */
  public static final double MAX = 0.9;

  private Thrust() {}

  /** Returns the CT that the formulas use. */
  public static double limited(double ct) {
    return ct < MAX ? ct : MAX;
  }

  /**
   * Returns {@code 1 - sqrt(1 - loading)}, momentum theory's deficit, in a form that is exact for
   * light loads.
   */
  public static double deficit(double loading) {
    return loading / (1 + Math.sqrt(1 - loading));
  }

  /** Returns a notice if the source's CT is past the limit. */
  public static List<Notice> notices(WakeSource source) {
    return source.thrustCoefficient() > MAX
        ? List.of(
            Notice.clamped(
                "CT",
                source.thrustCoefficient(),
                MAX,
                "in the wake, since the wake width diverges as CT nears 1"))
        : List.of();
  }
}
