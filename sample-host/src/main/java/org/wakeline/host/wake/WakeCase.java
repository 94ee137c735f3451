package org.wakeline.host.wake;

import java.util.Optional;
import org.wakeline.api.WakeSource;

/**
 * One turbine in one inflow.
 *
 * @param name what the user calls it
 * @param credit where its data come from; may be empty
 * @param source the turbine and the inflow
 * @param observations what was seen behind it, if anything
 */
public record WakeCase(
    String name, String credit, WakeSource source, Optional<Observations> observations) {}
