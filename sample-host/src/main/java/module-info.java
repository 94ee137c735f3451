/**
 * The command, with its reports and plots. A module that requires it reads the three farm libraries
 * too.
 */
module org.wakeline.host {
  requires transitive org.wakeline.api;
  requires transitive org.wakeline.farm;
  requires transitive org.wakeline.farm.io;
  requires transitive org.wakeline.farm.optimizer;
  requires com.fasterxml.jackson.core;
  requires com.samskivert.jmustache;
  requires info.picocli;
  requires java.desktop;
  requires me.tongfei.progressbar;
  requires org.jfree.jfreechart;

  opens org.wakeline.host.cli to
      info.picocli;
}
