package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.wakeline.api.Notice;
import org.wakeline.host.input.DataField;
import org.wakeline.host.input.Replaced;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.tables.WindTable;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Endings;
import org.wakeline.host.text.ForeignFormats;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.YamlReader;
import org.wakeline.host.wasp.WaspClimate;
import org.wakeline.host.wasp.WaspResource;
import org.wakeline.host.windio.NetCdfRecord;
import org.wakeline.host.windio.UnusedKeys;
import org.wakeline.host.windio.WindIoResource;
import org.wakeline.host.windio.WindIoSection;

/**
 * Opens a wind in the format that its file's ending names: WAsP, windIO, NetCDF, an exchange file
 * or a table.
 *
 * @param yaml reads windIO and NetCDF
 * @param replaced what the user gives, which is not read, so that its faults and gaps do not count
 * @param choices the columns that the user has named
 * @param notices takes what the user should know
 */
record WindFiles(
    YamlReader yaml, Replaced replaced, ColumnChoices choices, Consumer<Notice> notices) {

  /** Tells whether a file is read as a table, whose columns the user may name. */
  static boolean isTable(Path path) {
    return !Endings.match(
        path, "tab|wrg|rsf|ya?ml|" + ExchangeFile.ENDING + "|" + YamlReader.NETCDF_ENDINGS);
  }

  WindInput read(Path path) {
    if (Endings.match(path, ExchangeFile.ENDING)) {
      return new ExchangeFile(path, notices).wind();
    }
    if (Endings.match(path, "tab")) {
      return WaspClimate.read(path, notices);
    }
    if (Endings.match(path, "wrg|rsf")) {
      return WaspResource.read(path, notices);
    }
    if (Endings.match(path, "ya?ml|" + YamlReader.NETCDF_ENDINGS)) {
      return read(yaml.readLeniently(path));
    }
    return ForeignFormats.explaining(path, () -> WindTable.read(path, replaced, choices, notices));
  }

  /** Reads a {@code wind_resource}, or any part of a windIO system that holds one. */
  WindInput read(Node part) {
    Optional<Node> inner = part.find("site").or(() -> part.find("energy_resource"));
    if (inner.isPresent()) {
      return read(inner.get());
    }
    boolean bare =
        part.find("wind_resource").isEmpty()
            && (isNetCdf(part)
                || part.find(DataField.DIRECTION).isPresent()
                || part.find(DataField.SPEED).isPresent());
    Node resource = bare ? part : part.get("wind_resource");
    if (!bare) {
      new UnusedKeys(replaced.keys(), notices).check(part, WindIoSection.ENERGY_RESOURCE);
    }
    return isNetCdf(resource) && !NetCdfRecord.followsWindIo(resource, choices)
        ? NetCdfRecord.read(resource, replaced, choices, notices)
        : WindIoResource.read(resource, replaced, notices);
  }

  private static boolean isNetCdf(Node node) {
    return Endings.match(node.file(), YamlReader.NETCDF_ENDINGS);
  }
}
