/** Rules for combining wakes. They are reached through the SPI, so nothing is exported. */
module org.wakeline.superposition {
  requires org.wakeline.api;

  provides org.wakeline.api.DeficitSuperpositionProvider with
      org.wakeline.superposition.DeficitSumProviders.LinearLocal,
      org.wakeline.superposition.DeficitSumProviders.Linear,
      org.wakeline.superposition.DeficitSumProviders.RootSumSquare,
      org.wakeline.superposition.DeficitSumProviders.Max,
      org.wakeline.superposition.DeficitSumProviders.RootSumSquareLocal,
      org.wakeline.superposition.DeficitSumProviders.MaxLocal,
      org.wakeline.superposition.DeficitSumProviders.Product,
      org.wakeline.superposition.DeficitSumProviders.MomentumConserving;
  provides org.wakeline.api.TurbulenceSuperpositionProvider with
      org.wakeline.superposition.TurbulenceSumProviders.LinearTke,
      org.wakeline.superposition.TurbulenceSumProviders.Max,
      org.wakeline.superposition.TurbulenceSumProviders.LinearIntensity,
      org.wakeline.superposition.TurbulenceSumProviders.Power;
}
