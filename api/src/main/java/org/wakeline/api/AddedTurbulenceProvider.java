package org.wakeline.api;

/** The service that offers a model of added turbulence. */
public interface AddedTurbulenceProvider extends ModelProvider<AddedTurbulenceModel> {}
