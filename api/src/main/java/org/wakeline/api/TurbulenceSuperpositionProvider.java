package org.wakeline.api;

/** The service that offers a rule for combining added turbulence. */
public interface TurbulenceSuperpositionProvider extends ModelProvider<TurbulenceSuperposition> {}
