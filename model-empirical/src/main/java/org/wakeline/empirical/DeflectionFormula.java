package org.wakeline.empirical;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.wakeline.api.CentreLine;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/**
 * A deflection given by one formula, which is only asked about a yawed rotor that sheds a wake, and
 * only downstream.
 *
 * @param formula gives the distance to the right by the distance downstream, both in diameters
 */
record DeflectionFormula(Function<WakeSource, DoubleUnaryOperator> formula)
    implements DeflectionModel {
  @Override
  public CentreLine centreLineOf(WakeSource source, WakeField deficit) {
    if (!source.shedsWake() || source.yaw() == 0) {
      return CentreLine.straight();
    }
    DoubleUnaryOperator toTheRight = formula.apply(source);
    double diameter = source.diameter();
    return x ->
        x > 0
            ? -diameter * toTheRight.applyAsDouble(Math.min(WakeField.FARTHEST, x / diameter))
            : 0;
  }

  @Override
  public List<Notice> notices(WakeSource source) {
    return Limit.notices(source, List.of(Limit.THRUST_FOR_MOMENTUM));
  }
}
