package org.wakeline.tck;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wakeline.api.Overlap;
import org.wakeline.api.Role;
import org.wakeline.api.TurbulenceSuperposition;

/** The contract of a provider of a rule for added turbulence. */
public abstract class TurbulenceSumContract extends SuperpositionContract<TurbulenceSuperposition> {

  /** Tests the provider of this id, with these parameters. */
  protected TurbulenceSumContract(String id, Map<String, String> parameters) {
    super(Role.TURBULENCE_SUM, id, parameters, Samples.overlaps(-2, 10), Double.MAX_VALUE);
  }

  @Override
  final double combine(TurbulenceSuperposition rule, double ambient, List<Overlap.Wake> wakes) {
    return rule.totalTke(ambient, Overlap.of(wakes));
  }

  @Override
  final OptionalDouble declaredSum(TurbulenceSuperposition rule, double ambient, Overlap wakes) {
    return rule.isLinear()
        ? OptionalDouble.of(
            ambient + IntStream.range(0, wakes.count()).mapToDouble(wakes::value).sum())
        : OptionalDouble.empty();
  }
}
