package org.wakeline.tck;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wakeline.api.DeficitSuperposition;
import org.wakeline.api.Overlap;
import org.wakeline.api.Role;

/** The contract of a provider of a rule for deficits. */
public abstract class DeficitSumContract extends SuperpositionContract<DeficitSuperposition> {

  /** Tests the provider of this id, with these parameters. */
  protected DeficitSumContract(String id, Map<String, String> parameters) {
    super(Role.DEFICIT_SUM, id, parameters, Samples.overlaps(0, 1), AMBIENT);
  }

  @Override
  final double combine(DeficitSuperposition rule, double ambient, List<Overlap.Wake> wakes) {
    return rule.speed(ambient, Overlap.of(wakes));
  }

  @Override
  final OptionalDouble declaredSum(DeficitSuperposition rule, double ambient, Overlap wakes) {
    return rule.isLocalLinear()
        ? OptionalDouble.of(
            ambient
                - IntStream.range(0, wakes.count())
                    .mapToDouble(i -> wakes.source(i).speed() * wakes.value(i))
                    .sum())
        : OptionalDouble.empty();
  }
}
