package org.wakeline.api;

/**
 * Predicts the turbulence that a wake adds. Its fields give TKE in m²/s², which is negative where
 * the wake calms the air. A model of streamwise intensity converts with {@link
 * TurbulenceIntensity#streamwiseToTke}.
 */
public interface AddedTurbulenceModel extends WakeModel {}
