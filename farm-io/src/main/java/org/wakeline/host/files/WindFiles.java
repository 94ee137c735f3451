package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.wakeline.api.Notice;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.YamlReader;

/** Opens a wind file in the format that its ending names: WAsP, windIO, NetCDF or a table. */
final class WindFiles {

  private WindFiles() {}

  /** What the user has replaced is not read, so that its faults and gaps do not count. */
  static WindInput read(Path path, YamlReader yaml, Replaced replaced, Consumer<Notice> notices) {
    if (TurbineFiles.endsIn(path, "tab")) {
      return WaspClimate.read(path, notices);
    }
    if (TurbineFiles.endsIn(path, "ya?ml")) {
      Node root = yaml.read(path);
      return WindIoResource.read(
          root.find("site").map(site -> site.get("energy_resource")).orElse(root),
          replaced,
          notices);
    }
    if (TurbineFiles.endsIn(path, "nc")) {
      return WindIoResource.read(
          new Node(path, 0, "", Map.of("wind_resource", yaml.read(path))), replaced, notices);
    }
    return WindTable.read(path, replaced, notices);
  }
}
