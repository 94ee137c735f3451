/** Turns a wake model into tables. It serves Wakeline's own modules, and is no API. */
@SuppressWarnings("module") // The modules that use it are built later.
module org.wakeline.tabulation {
  requires transitive org.wakeline.api;

  exports org.wakeline.tabulation to
      org.wakeline.du,
      org.wakeline.farm;
}
