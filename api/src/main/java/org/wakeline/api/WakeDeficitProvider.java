package org.wakeline.api;

/** The service that offers a deficit model. */
public interface WakeDeficitProvider extends ModelProvider<WakeDeficitModel> {}
