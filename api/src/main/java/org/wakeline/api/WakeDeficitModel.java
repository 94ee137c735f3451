package org.wakeline.api;

/** Predicts how much a wake slows the wind. Its fields give a fraction, from 0 to 1. */
public interface WakeDeficitModel extends WakeModel {}
