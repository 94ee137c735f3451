package org.wakeline.api;

/** The service that offers a rule for combining deficits. */
public interface DeficitSuperpositionProvider extends ModelProvider<DeficitSuperposition> {}
