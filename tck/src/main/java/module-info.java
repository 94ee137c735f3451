/** Contract tests for providers. */
module org.wakeline.tck {
  requires transitive org.wakeline.api;
  requires transitive org.junit.jupiter.api;

  exports org.wakeline.tck;

  opens org.wakeline.tck to
      org.junit.platform.commons;
}
