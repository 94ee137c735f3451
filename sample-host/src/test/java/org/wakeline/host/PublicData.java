package org.wakeline.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Other people's data, which is read in place and is no part of the project. */
public final class PublicData {

  private PublicData() {}

  public static Path path(String name) {
    Path root = Path.of(System.getProperty("wakeline.publicData", "../../shared/public-data"));
    if (Boolean.getBoolean("wakeline.requirePublicData")) {
      assertThat(root).isDirectory();
    }
    Assumptions.assumeTrue(
        Files.isDirectory(root),
        () -> "The public data is not at " + root + "; set -Dwakeline.publicData");
    return root.resolve(name);
  }
}
