/** The plant, the farm solver and its studies. Providers are found at run time. */
@SuppressWarnings("module") // The modules that share the internal packages are built later.
module org.wakeline.farm {
  requires transitive org.wakeline.api;
  requires org.wakeline.tabulation;

  exports org.wakeline.host.plant;
  exports org.wakeline.host.records;
  exports org.wakeline.host.solver;
  exports org.wakeline.host.study;
  exports org.wakeline.host.validation;
  exports org.wakeline.host.compare to
      org.wakeline.farm.optimizer,
      org.wakeline.host;
  exports org.wakeline.host.internal to
      org.wakeline.farm.optimizer,
      org.wakeline.farm.io,
      org.wakeline.host;
  exports org.wakeline.host.wake to
      org.wakeline.farm.io,
      org.wakeline.host;
}
