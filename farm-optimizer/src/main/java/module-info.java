/** Layout optimisation. */
module org.wakeline.farm.optimizer {
  requires transitive org.wakeline.farm;
  requires org.locationtech.jts;

  exports org.wakeline.host.layout;
}
