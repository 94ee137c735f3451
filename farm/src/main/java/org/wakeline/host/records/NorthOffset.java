package org.wakeline.host.records;

/**
 * A turbine's recorded direction less the true one, until its next jump.
 *
 * @param turbine its place in the farm
 * @param fromStep the first time step in which it holds
 * @param degrees from -180 to 180
 * @since 0.3.0
 */
public record NorthOffset(int turbine, int fromStep, double degrees) {}
