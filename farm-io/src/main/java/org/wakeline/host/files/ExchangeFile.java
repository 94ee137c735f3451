package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wakeline.api.Notice;
import org.wakeline.host.input.AirDensity;
import org.wakeline.host.input.Atmosphere;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SectorTable;
import org.wakeline.host.plant.SiteTurbulence;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.resource.WindAtStations;
import org.wakeline.host.series.HeightLevels;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.YamlReader;

/**
 * Reads the Digital Exchange Format of IEC 61400-15-1: frequency, intensity and its deviation, in
 * per cent by sector and speed, for each turbine and measuring device. Its axes are not stored.
 * Sectors start at north, and speeds at 0.
 */
final class ExchangeFile {
  static final String ENDING = "json";

  private static final String VERSION = "DEF version";

  /** In m/s. Below it a mast's intensity often passes 1, and no turbine runs. */
  static final double NEAR_CALM = 2;

  private final Path path;
  private final Node root;
  private final Node meta;
  private final Consumer<Notice> notices;
  private final int sectors;
  private final double binWidth;

  ExchangeFile(Path path, Consumer<Notice> notices) {
    this.path = path;
    this.notices = notices;
    root = YamlReader.plain("JSON").read(path);
    if (!root.isMap() || root.find(VERSION).isEmpty()) {
      throw root.error(
          "is no exchange file of IEC 61400-15-1, which has the key '" + VERSION + "'.");
    }
    if (!root.get(VERSION).text().matches("1(\\.[01])?")) {
      notices.accept(
          root.get(VERSION)
              .notice(
                  "is "
                      + Numbers.quote(root.get(VERSION).text())
                      + ". The file is read as version 1.1."));
    }
    meta = root.get("Meta Data");
    Node count = meta.get("Number of wind direction sectors");
    sectors = (int) count.checked(value -> Require.within("number of sectors", value, 1, 360, ""));
    if (sectors != count.number()) {
      throw count.error("must be a whole number.");
    }
    binWidth =
        meta.get("Wind speed bin width")
            .checked(value -> Require.within("bin width", value, 0.1, 5, " m/s"));
  }

  /** Returns the wind, whose speeds hold at the hubs. Its turbulence is added later. */
  WindInput wind() {
    double[] densities =
        root.find("Turbine Layout Summary").stream()
            .flatMap(turbines -> turbines.entries().values().stream())
            .flatMap(turbine -> turbine.find("Air Density").stream())
            .mapToDouble(density -> density.checked(AirDensity::check))
            .toArray();
    Atmosphere atHubs = Atmosphere.UNKNOWN.withShear(0);
    return new WindInput(
        densities.length == 0
            ? atHubs
            : atHubs.withDensity(
                AirDensity.mean(densities, false, words -> remark("the density " + words)), false),
        List.of(),
        false,
        request -> WindResource.of(climate(request.farm()), List.of()));
  }

  /** Returns the turbulence at the turbines of a farm. */
  SiteTurbulence turbulence(Farm farm) {
    List<SiteTurbulence.Station> stations = new ArrayList<>();
    entriesFor(farm)
        .forEach(
            (position, id) ->
                stations.add(
                    new SiteTurbulence.Station(
                        position,
                        intensities(root.get("Ambient Mean TI").get(id), "Ambient mean TI"),
                        intensities(root.get("SD TI").get(id), "SD TI"),
                        terrainFactor(id))));
    return new SiteTurbulence(stations);
  }

  private WindClimate climate(Farm farm) {
    Map<Area.Point, WindClimate> byPlace = new LinkedHashMap<>();
    entriesFor(farm)
        .forEach(
            (position, id) ->
                byPlace.put(position, rose(root.get("WS frequency").get(id).get("WS frequency"))));
    return WindAtStations.of(byPlace);
  }

  private WindClimate rose(Node table) {
    double[][] shares = fractions(table);
    double[] centres = IntStream.range(0, sectors).mapToDouble(this::direction).toArray();
    double[] speeds =
        IntStream.range(0, shares[0].length).mapToDouble(bin -> bin * binWidth).toArray();
    double total = Arrays.stream(shares).flatMapToDouble(Arrays::stream).sum();
    if (Math.abs(total - 1) > 0.1) {
      throw table.error(
          "sums to " + Numbers.show(100 * total, 4) + ", but must be in per cent and sum to 100.");
    }
    return table.build(() -> WindClimate.rose(centres, speeds, shares));
  }

  /**
   * Returns the id of each entry that is used, by where it holds. A turbine has the entry of its
   * own id. If none has one, the file's only device stands for the site.
   */
  private Map<Area.Point, String> entriesFor(Farm farm) {
    List<String> turbines = ids("Wind turbine IDs");
    List<String> devices = ids("Measurement device IDs");
    Map<Area.Point, String> used = new LinkedHashMap<>();
    List<String> others = new ArrayList<>();
    for (Turbine turbine : farm.turbines()) {
      Optional<String> entry = entryOf(turbine.id(), turbines);
      if (entry.isPresent()) {
        used.put(new Area.Point(turbine.x(), turbine.y()), entry.get());
        remarkOnHub(turbine, entry.get());
      } else {
        others.add(turbine.id());
      }
    }
    if (used.isEmpty() && devices.size() != 1) {
      throw meta.error(
          "lists no turbine of this farm, and has %s devices, so no one entry stands for the site. Give the turbines its ids: %s."
              .formatted(devices.size(), Numbers.firstFew(turbines)));
    }
    if (used.isEmpty()) {
      remark(
          "no turbine of the farm has an entry, so all have the values of the device "
              + Numbers.quote(devices.get(0))
              + ", unchanged at hub height.");
      return Map.of(new Area.Point(0, 0), devices.get(0));
    }
    if (!others.isEmpty()) {
      remark(
          "these turbines have no entry, and take the values of the nearest that has: "
              + Numbers.firstFew(others)
              + ".");
    }
    return used;
  }

  /** An id may differ in letter case, where only one does. */
  private static Optional<String> entryOf(String id, List<String> entries) {
    List<String> alike =
        entries.contains(id) ? List.of(id) : entries.stream().filter(id::equalsIgnoreCase).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  private void remarkOnHub(Turbine turbine, String id) {
    root.find("Turbine Layout Summary")
        .flatMap(block -> block.find(id))
        .flatMap(entry -> entry.find("Hub Height"))
        .filter(
            height ->
                Math.abs(height.number() - turbine.type().hubHeight()) > HeightLevels.SAME_HEIGHT)
        .ifPresent(
            height ->
                notices.accept(
                    new Notice(
                        "exchange hub",
                        "%s: the values of turbine %s are for a hub at %s m, and are used unchanged at %s m."
                            .formatted(
                                path,
                                Numbers.quote(turbine.id()),
                                height.text(),
                                Numbers.show(turbine.type().hubHeight())))));
  }

  private List<String> ids(String key) {
    return meta.find(key).stream().flatMap(ids -> ids.items().stream()).map(Node::text).toList();
  }

  /**
   * An empty bin holds 0. It takes the value of all directions, or else that of the speeds beside
   * it.
   */
  private SectorTable intensities(Node entry, String key) {
    Node table = entry.get(key);
    double[][] values = fractions(table);
    double[] ofAll =
        entry.find(key + " all directions").map(ExchangeFile::row).orElse(new double[0]);
    List<SectorTable.Entry> entries = new ArrayList<>();
    for (int sector = 0; sector < sectors; sector++) {
      for (int bin = 0; bin < values[sector].length; bin++) {
        double direction = direction(sector);
        double speed = bin * binWidth;
        double value =
            values[sector][bin] == 0 && bin < ofAll.length ? ofAll[bin] : values[sector][bin];
        if (value != 0) {
          entries.add(
              table.build(
                  () ->
                      new SectorTable.Entry(
                          direction, speed, speed < NEAR_CALM ? Math.min(1, value) : value)));
        }
      }
    }
    if (entries.stream().allMatch(each -> each.speed() < NEAR_CALM || each.fraction() < 0.01)
        && key.startsWith("Ambient")) {
      throw table.error("has no value above 1, but must be in per cent.");
    }
    remark(
        "an empty bin of turbulence takes the value of all directions, or else that of the speeds"
            + " beside it. An intensity above 1 counts as 1 below "
            + Numbers.show(NEAR_CALM)
            + " m/s.");
    return table.build(() -> new SectorTable(entries));
  }

  private double terrainFactor(String id) {
    return root.find("CcT")
        .flatMap(block -> block.find(id))
        .flatMap(entry -> entry.find("CcT"))
        .or(
            () ->
                root.find("Turbine Layout Summary")
                    .flatMap(block -> block.find(id))
                    .flatMap(entry -> entry.find("CCT")))
        .map(factor -> factor.checked(SiteTurbulence::checkTerrainFactor))
        .orElse(1.0);
  }

  private double[][] fractions(Node table) {
    double[][] rows = table.items().stream().map(ExchangeFile::row).toArray(double[][]::new);
    if (rows.length != sectors
        || Arrays.stream(rows).anyMatch(row -> row.length != rows[0].length || row.length < 2)) {
      throw table.error(
          "must have a list of speeds for each of the %s sectors, all of one length."
              .formatted(sectors));
    }
    return rows;
  }

  private double direction(int sector) {
    return 360.0 * sector / sectors;
  }

  private void remark(String words) {
    notices.accept(new Notice(words, path + ": " + words));
  }

  /** Null stands for an empty bin, as 0 does. */
  private static double[] row(Node perCent) {
    return Arrays.stream(perCent.numbersWithGaps())
        .map(value -> Double.isNaN(value) ? 0 : value / 100)
        .toArray();
  }
}
