/** Readers and writers of windIO, WAsP and tables. */
@SuppressWarnings("module") // The command, which shares the internal packages, is built later.
module org.wakeline.farm.io {
  requires transitive org.wakeline.farm;
  requires io.jhdf;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.dhatim.fastexcel.reader;
  requires org.locationtech.jts;
  requires org.snakeyaml.engine;
  requires proj4j;
  requires proj4j.epsg;
  // jHDF is an automatic module, which cannot pull in the modules that it needs.
  requires org.apache.commons.lang3;
  requires org.slf4j;

  exports org.wakeline.host.files;
  exports org.wakeline.host.observations;
  exports org.wakeline.host.cases to
      org.wakeline.host;
  exports org.wakeline.host.netcdf to
      org.wakeline.host;
  exports org.wakeline.host.windio to
      org.wakeline.host;
  exports org.wakeline.host.text to
      org.wakeline.farm.parquet,
      org.wakeline.host;

  uses org.wakeline.host.text.ParquetDecoder;
}
