package org.wakeline.host.report;

import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.study.FlowStudy;

/**
 * The flow at one point.
 *
 * @param point in the coordinates that are reported
 * @param sample what is there
 */
record Reading(FlowStudy.Point point, FarmFlow.Sample sample) {}
