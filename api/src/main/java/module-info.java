/** The Wakeline SPI: the model roles, their value types and discovery. */
module org.wakeline.api {
  requires static transitive org.jspecify;

  exports org.wakeline.api;

  uses org.wakeline.api.WakeDeficitProvider;
  uses org.wakeline.api.AddedTurbulenceProvider;
  uses org.wakeline.api.DeficitSuperpositionProvider;
  uses org.wakeline.api.TurbulenceSuperpositionProvider;
  uses org.wakeline.api.DeflectionProvider;
  uses org.wakeline.api.BlockageProvider;
}
