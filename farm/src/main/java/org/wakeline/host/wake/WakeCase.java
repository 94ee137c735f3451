package org.wakeline.host.wake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wakeline.api.WakeSource;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.validation.ObservedCase;
import org.wakeline.host.validation.Residuals;

/**
 * One turbine in one inflow.
 *
 * @param name what the user calls it
 * @param credit where its data come from; may be empty
 * @param source the turbine and the inflow
 * @param observations what was seen behind it, with at most one entry for each quantity
 */
public record WakeCase(
    String name, String credit, WakeSource source, List<Observations> observations)
    implements ObservedCase {
  /** Returns what was seen of a quantity, if anything. */
  public Optional<Observations> observed(Quantity quantity) {
    return observations.stream().filter(each -> each.quantity() == quantity).findFirst();
  }

  @Override
  public List<Residuals> residuals(ModelSet models) {
    List<Residuals> all = new ArrayList<>();
    for (Observations observed : observations) {
      double[] modelled =
          ScaledWake.of(
                  observed.quantity().modelIn(models),
                  observed.quantity().role(),
                  source,
                  models.deflector(),
                  models.deficit(),
                  Workers.of(1))
              .at(observed.points());
      double[] distances = new double[modelled.length];
      observed.byDistance().forEach((x, points) -> points.forEach(point -> distances[point] = x));
      double scale = observed.scale(source);
      all.add(
          new Residuals(
              observed.quantity().toString(),
              IntStream.range(0, modelled.length)
                  .mapToDouble(i -> 100 * (modelled[i] - observed.value(i)) / scale)
                  .toArray(),
              distances));
    }
    return all;
  }
}
