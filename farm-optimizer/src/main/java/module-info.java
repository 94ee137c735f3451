/** Layout optimisation, wake steering, and the calibration of models. */
module org.wakeline.farm.optimizer {
  requires transitive org.wakeline.farm;
  requires commons.math3;
  requires org.locationtech.jts;

  exports org.wakeline.host.calibration;
  exports org.wakeline.host.layout;
  exports org.wakeline.host.steering;
}
