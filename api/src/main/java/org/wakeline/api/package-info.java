/**
 * The contract between wind-farm flow solvers (hosts) and wake models (providers). Start at {@link
 * org.wakeline.api.Models}.
 *
 * <h2 id="units">Units and frames</h2>
 *
 * <ul>
 *   <li>Everything is SI, except {@link org.wakeline.api.AxisymmetricProfile}, whose lengths are
 *       rotor diameters, and angles, which are degrees.
 *   <li>The <b>wake frame</b> has its origin at the hub of the turbine that sheds the wake: x
 *       points downstream, y to the left looking downstream, and z up.
 *   <li>A <b>deficit</b> is a positive fraction of a reference speed, which the {@link
 *       org.wakeline.api.DeficitSuperposition} chooses.
 *   <li><b>Added turbulence</b> is turbulence kinetic energy (TKE) in m²/s². It may be negative.
 *   <li>An <b>intensity</b> is a fraction, and is always named streamwise or total: see {@link
 *       org.wakeline.api.TurbulenceIntensity}.
 * </ul>
 *
 * <h2>What every implementation keeps to</h2>
 *
 * <p>Models, fields and rules are immutable and safe across threads. No result depends on earlier
 * calls. They neither print nor log, but return {@link org.wakeline.api.Notice}s. Input that they
 * cannot use gets a {@link org.wakeline.api.BadInputException}, never NaN.
 */
@NullMarked
package org.wakeline.api;

import org.jspecify.annotations.NullMarked;
