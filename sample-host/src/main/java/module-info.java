/** The farm solver, its studies and its files. Providers are found at run time. */
module org.wakeline.host {
  requires transitive org.wakeline.api;
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires io.jhdf;
  requires java.desktop;
  requires java.xml;
  requires me.tongfei.progressbar;
  requires org.apache.commons.csv;
  requires org.jfree.jfreechart;
  requires org.locationtech.jts;
  requires org.snakeyaml.engine;
  // jHDF is an automatic module, which cannot pull in the modules that it needs.
  requires org.apache.commons.lang3;
  requires org.slf4j;

  exports org.wakeline.host.files;
  exports org.wakeline.host.layout;
  exports org.wakeline.host.plant;
  exports org.wakeline.host.solver;
  exports org.wakeline.host.study;

  opens org.wakeline.host.cli to
      info.picocli;
}
