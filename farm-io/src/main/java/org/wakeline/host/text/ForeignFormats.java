package org.wakeline.host.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wakeline.api.BadInputException;

/** Formats of the field that Wakeline does not read, each with a way out. */
public final class ForeignFormats {

  private record Format(String endings, String name, String wayOut) {}

  private static final String AS_CSV = "Export it as CSV.";

  private static final List<Format> FORMATS =
      List.of(
          new Format(
              "lib|gwc",
              "a generalised wind climate of WAsP or the Global Wind Atlas",
              "It holds no real site's wind. Apply it to the site, and export a .wrg, .rsf or .tab"
                  + " file."),
          new Format("owc|omwc", "an observed wind climate of WAsP", "Export it as a .tab file."),
          new Format(
              "wwh|wwp",
              "a WAsP workspace",
              "Export the wind as .wrg or .tab, the turbine as .wtg, and the layout as CSV."),
          new Format(
              "pow",
              "WAsP's old .pow turbine format",
              "Open it in the WAsP turbine editor, and export a .wtg file."),
          new Format(
              "trb|trbx|owtg",
              "a turbine of WindFarmer or Openwind",
              "Export a .wtg file, or a table of speed, power and ct."),
          new Format("wrb|rst", "a binary wind resource", "Export a .wrg file."),
          new Format(
              "rld|rwd|ndf", "a logger's raw file", "Export it as text with the logger's program."),
          new Format("windog", "a Windographer workbook", "Export the data as text."),
          new Format(
              "xls|xlsb|ods|numbers", "a spreadsheet, but not .xlsx", "Save it as .xlsx or CSV."),
          new Format(
              "shp|dbf|gpkg|kml|kmz|dxf|gpx|map",
              "a file of a GIS or CAD program",
              "Export it as GeoJSON, as 'ogr2ogr -f GeoJSON' does."),
          new Format(
              "tif|tiff|grd|asc",
              "a raster",
              "Give the wind as a .wrg file, or as windIO on a grid."),
          new Format(
              "grib|grib2|grb|grb2",
              "GRIB",
              "Download it as NetCDF, or convert it with 'grib_to_netcdf'."),
          new Format("h5|hdf|hdf5", "HDF", "Export one place as CSV or NetCDF."),
          new Format("feather|pkl|pickle|npy|npz|mat", "a program's binary table", AS_CSV),
          new Format("pdf|doc|docx", "a document", "Copy its table into a CSV file."),
          new Format(
              "7z|rar|bz2|xz|zst|tar|tgz", "an archive", "Unpack it, and give the file inside."));

  private ForeignFormats() {}

  /**
   * Reads a file. If that fails and its ending is that of such a format, the error names the
   * format.
   */
  public static <T> T explaining(Path path, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInputException e) {
      throw Files.isRegularFile(path) ? refusal(path).orElse(e) : e;
    }
  }

  static Optional<BadInputException> refusal(Path path) {
    return FORMATS.stream()
        .filter(format -> Endings.match(path, format.endings()))
        .findFirst()
        .map(
            format ->
                new BadInputException(
                    "%s: this is %s, which Wakeline does not read. %s"
                        .formatted(path, format.name(), format.wayOut())));
  }
}
