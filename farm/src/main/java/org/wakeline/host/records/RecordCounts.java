package org.wakeline.host.records;

/**
 * What became of the records in the band of speeds, counted by turbine and step.
 *
 * @param inBand those of turbines that were not stopped
 * @param curtailed those of them in which the turbine did not run freely
 * @param affected those that a missing, stopped or curtailed turbine could have changed
 * @param used those that a case rests on. The rest lack a turbine in free wind, or lie in a thin
 *     bin
 * @since 0.3.0
 */
public record RecordCounts(long inBand, long curtailed, long affected, long used) {}
