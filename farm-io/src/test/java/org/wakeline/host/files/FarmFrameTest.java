package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.host.cases.PointFiles;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Site;

/**
 * Every geometry reaches the farm's frame by its own system. The other system's positions are
 * PROJ's.
 */
class FarmFrameTest {
  private static final String ZONE_32 =
      "crs: 'EPSG:32632', x: [305000, 305700], y: [5990000, 5990000]";
  private static final String ZONE_31 =
      "crs: 'EPSG:32631', x: [699435.2395478, 700132.7479117], y: [5990247.4763165,"
          + " 5990306.7465994]";
  private static final String SOUTH = "id,longitude,latitude|west,19.3,-33|east,19.3075,-33";

  @TempDir Path folder;

  private PlantReader system(String site, String... layouts) {
    String text =
        "name: s|site:|  boundaries: {polygons: [{x: [304500, 308500, 308500], y: [5989000, 5989000, 5991000]}]}|%s|wind_farm:|  layouts: %s|  turbines: !include %s"
            .formatted(
                site,
                Arrays.stream(layouts).map(layout -> "{coordinates: {" + layout + "}}").toList(),
                Pair.FAULTS.resolve("turbine.yaml").toAbsolutePath());
    return new PlantReader()
        .system(Pair.write(folder, "system.yaml", text))
        .wind(Pair.FAULTS.resolve("wind.csv"));
  }

  private PlantReader table(String layout) {
    return Pair.reader()
        .layout(
            Pair.write(folder, layout.startsWith("{") ? "layout.geojson" : "layout.csv", layout))
        .turbine(Pair.FAULTS.resolve("turbine.yaml"))
        .wind(Pair.FAULTS.resolve("wind.csv"));
  }

  /** Returns the second turbine's distance east and north of the first. */
  private static double[] step(PlantFiles files) {
    Farm farm = files.plant().farm();
    return new double[] {farm.x()[1] - farm.x()[0], farm.y()[1] - farm.y()[0]};
  }

  @Test
  void layoutsInTwoZonesMeetInAnyOrder() {
    assertThat(system("", ZONE_32, ZONE_31).read().plant().farm().x())
        .containsExactly(new double[] {305000, 305700, 306400, 307100}, within(0.01));
    assertThat(system("", ZONE_31, ZONE_32).boundaryNotNeeded().read().plant().farm().y())
        .containsExactly(new double[] {5990000, 5990000, 5990000, 5990000}, within(0.01));
  }

  @Test
  void eachAreaHasItsOwnSystem() {
    String areas =
        "  exclusions:|    polygons: [{crs: '+proj=longlat +datum=WGS84', x: [6.0284893, 6.078781,"
            + " 6.0773958], y: [54.0116087, 54.0128423, 54.0325899]}]|    circle: {center: {crs:"
            + " 'EPSG:32631', x: 699435.2395478, y: 5990247.4763165}, radius: 50}";
    List<Area> exclusions = system(areas, ZONE_32).read().plant().site().exclusions();
    assertThat(exclusions.get(0).outline().stream().mapToDouble(Area.Point::x).toArray())
        .containsExactly(new double[] {305300, 308600, 308600}, within(0.05));
    assertThat(((Area.Circle) exclusions.get(1)).centre().x()).isCloseTo(306400, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"EPSG:2048, 19.3, -33", "EPSG:3006, 20, 64", "EPSG:3857, 7.8, 55.5"})
  void turnedOrStretchedMapGivesWayToTrueNorth(String crs, double longitude, double latitude)
      throws IOException {
    String degrees =
        "longitude,latitude|%s,%s|%s,%2$s".formatted(longitude, latitude, longitude + 0.01);
    double[] east = step(table(degrees).read());
    PlantFiles files = table(degrees).crs(crs).read();
    assertThat(step(files)).containsExactly(east);
    assertThat(step(Pair.writtenAndRead(files, folder))).containsExactly(east);

    List<Area.Point> onMap =
        files.plant().farm().turbines().stream()
            .map(turbine -> files.toMap(new Area.Point(turbine.x(), turbine.y())))
            .toList();
    String metres =
        onMap.stream()
            .map(place -> place.x() + "," + place.y() + ",90")
            .collect(Collectors.joining("|"));
    PlantFiles inMetres = table("x,y,z|" + metres).crs(crs).read();
    assertThat(step(inMetres)).containsExactly(east, within(0.01));
    assertThat(inMetres.georeference()).isEmpty();
    for (String points :
        List.of(
            "x,y,z|" + metres,
            degrees
                .replace("latitude", "latitude,z")
                .replace("," + latitude, "," + latitude + ",90"))) {
      assertThat(
              PointFiles.inFarm(
                      Pair.write(folder, "masts.csv", points),
                      inMetres::fromMap,
                      inMetres::fromDegrees)
                  .get(1)
                  .east())
          .isCloseTo(inMetres.plant().farm().x()[1], within(0.01));
    }
  }

  @Test
  void windOnAMapKeepsTheFarmThere() {
    Path grid = Pair.FAULTS.resolve("point.wrg");
    assertThat(table("lat,lon|55.5,7.8").crs("32632").wind(grid).read().plant().farm().x()[0])
        .isCloseTo(424197.255, within(0.01));
    assertThatThrownBy(table(SOUTH).crs("EPSG:2048").wind(grid)::read)
        .hasMessageContaining("do not point east and north");
  }

  /** On WGS 84, 0.01° of longitude at 54° are 655.8 m. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "urn:ogc:def:crs:EPSG::7844",
        "EPSG:4230",
        "EPSG:4979",
        "EPSG:9057",
        "http://www.opengis.net/def/crs/OGC/0/CRS84h"
      })
  void anySystemInDegreesIsRead(String crs) {
    String points =
        "{\"type\":\"MultiPoint\",\"crs\":\"%s\",\"coordinates\":[[9,54],[9.01,54]]}"
            .formatted(crs);
    assertThat(step(table(points).read())).containsExactly(new double[] {655.8, 0}, within(0.1));
  }

  @Test
  void outlineNeedsNoHeader() {
    Path corners = Pair.write(folder, "corners.csv", "0,0|2000,0|2000,2000");
    Site site = table("x,y|0,0").boundary(corners).exclusions(corners).read().plant().site();
    assertThat(site.boundaries())
        .isEqualTo(site.exclusions())
        .containsExactly(
            new Area.Polygon(
                List.of(
                    new Area.Point(0, 0), new Area.Point(2000, 0), new Area.Point(2000, 2000))));
  }

  @Test
  void holeBelongsToItsOwnPolygon() {
    String ring = "[%s,%s]".formatted(square(1000, 6000), square(1500, 5500));
    Path island =
        Pair.write(
            folder,
            "island.geojson",
            "{\"type\":\"MultiPolygon\",\"coordinates\":[%s,[%s]]}"
                .formatted(ring, square(2000, 5000)));
    Path moat =
        Pair.write(
            folder, "moat.geojson", "{\"type\":\"Polygon\",\"coordinates\":%s}".formatted(ring));
    assertThat(excludedKm2(table("x,y|0,0").boundary(island))).isCloseTo(16 - 9, within(1e-9));
    assertThat(excludedKm2(table("x,y|0,0").exclusions(moat))).isCloseTo(25 - 16, within(1e-9));
  }

  private static String square(int from, int to) {
    return "[[%1$s,%1$s],[%2$s,%1$s],[%2$s,%2$s],[%1$s,%2$s],[%1$s,%1$s]]".formatted(from, to);
  }

  private static double excludedKm2(PlantReader reader) {
    double sum = 0;
    for (Area area : reader.read().plant().site().exclusions()) {
      List<Area.Point> corners = area.outline();
      sum +=
          Math.abs(
                  IntStream.range(0, corners.size())
                      .mapToDouble(
                          i ->
                              corners.get(i).x()
                                  * (corners.get((i + 1) % corners.size()).y()
                                      - corners.get(Math.floorMod(i - 1, corners.size())).y()))
                      .sum())
              / 2e6;
    }
    return sum;
  }

  @Test
  void placesOfAnotherSystemDoNotPassForTheFarmsMetres() {
    String exclusion = "  exclusions: {polygons: [{x: [%s, %s, %2$s], y: [54, 54, 54.03]}]}";
    assertThatThrownBy(system(exclusion.formatted(6.02, 6.07), ZONE_32)::read)
        .hasMessageContaining("look like degrees");
    assertThat(Pair.words(system(exclusion.formatted(0, 900), ZONE_32).read().notices()))
        .contains("1 of the 1 exclusions lie over 100 km");
    PlantFiles files = table(SOUTH).read();
    assertThatThrownBy(() -> files.fromMap(new Area.Point(19.31, -33)))
        .hasMessageContaining("looks like the farm's degrees");
  }
}
