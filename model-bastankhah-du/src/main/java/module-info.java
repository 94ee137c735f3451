/** The wake-added TKE model of Du et al. (2025), its deficit sub-models, and the coupled wake. */
module org.wakeline.du {
  requires transitive org.wakeline.api;
  requires org.wakeline.tabulation;
  requires transitive com.google.guice;
  requires commons.math3;
  // Guice is an automatic module, which cannot pull in the modules that it needs.
  requires com.google.common;
  requires jakarta.inject;

  exports org.wakeline.du;
  exports org.wakeline.du.parts;

  provides org.wakeline.api.AddedTurbulenceProvider with
      org.wakeline.du.provider.BastankhahDuProvider,
      org.wakeline.du.provider.CoupledTurbulenceProvider;
  provides org.wakeline.api.WakeDeficitProvider with
      org.wakeline.du.provider.SuperGaussianProvider,
      org.wakeline.du.provider.GaussianProvider,
      org.wakeline.du.provider.CoupledDeficitProvider;
  provides org.wakeline.api.DeflectionProvider with
      org.wakeline.du.provider.SideFlowProvider;
}
