package org.wakeline.host.wake;

import java.util.List;
import java.util.Optional;
import org.wakeline.api.WakeSource;

/**
 * One turbine in one inflow.
 *
 * @param name what the user calls it
 * @param credit where its data come from; may be empty
 * @param source the turbine and the inflow
 * @param observations what was seen behind it, with at most one entry for each quantity
 */
public record WakeCase(
    String name, String credit, WakeSource source, List<Observations> observations) {
  /** Returns what was seen of a quantity, if anything. */
  public Optional<Observations> observed(Quantity quantity) {
    return observations.stream().filter(each -> each.quantity() == quantity).findFirst();
  }
}
