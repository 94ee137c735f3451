/**
 * Published wake models to compare with. They are reached through the SPI, so nothing is exported.
 */
module org.wakeline.empirical {
  requires org.wakeline.api;

  provides org.wakeline.api.WakeDeficitProvider with
      org.wakeline.empirical.Jensen,
      org.wakeline.empirical.Bastankhah2014,
      org.wakeline.empirical.Niayifar,
      org.wakeline.empirical.IshiharaQianDeficit,
      org.wakeline.empirical.Blondel,
      org.wakeline.empirical.TurbOPark,
      org.wakeline.empirical.Iea37;
  provides org.wakeline.api.AddedTurbulenceProvider with
      org.wakeline.empirical.CrespoHernandez,
      org.wakeline.empirical.Frandsen,
      org.wakeline.empirical.IshiharaQianTurbulence,
      org.wakeline.empirical.Larsen,
      org.wakeline.empirical.QuartonAinslie,
      org.wakeline.empirical.Hassan,
      org.wakeline.empirical.NoTurbulence;
  provides org.wakeline.api.DeflectionProvider with
      org.wakeline.empirical.Jimenez,
      org.wakeline.empirical.Bastankhah2016,
      org.wakeline.empirical.NoDeflection;
  provides org.wakeline.api.BlockageProvider with
      org.wakeline.empirical.SelfSimilar,
      org.wakeline.empirical.Rathmann,
      org.wakeline.empirical.NoBlockage;
}
