package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Georeference;
import org.wakeline.host.plant.Site;
import org.wakeline.host.plant.Turbine;

/** The positions in UTM and the distances on WGS 84 are PROJ's. */
class PlacesTest {

  private static final String DEGREES = "id,lat,lon|A,55.5,7.8|B,55.51,7.8";
  private static final String RING =
      "[[7.79,55.49],[7.81,55.49],[7.81,55.52],[7.79,55.52],[7.79,55.49]]";
  private static final String HOLE =
      "[[7.795,55.495],[7.796,55.495],[7.796,55.496],[7.795,55.495]]";

  @TempDir Path folder;

  private PlantReader reader(String layout) {
    return Pair.reader()
        .layout(
            Pair.write(folder, layout.startsWith("{") ? "layout.geojson" : "layout.csv", layout))
        .turbine(Pair.FAULTS.resolve("turbine.yaml"))
        .wind(Pair.FAULTS.resolve("wind.csv"));
  }

  private static String feature(String properties, String type, String coordinates) {
    return "{'type':'Feature','properties':{%s},|\t'geometry':{'type':'%s','coordinates':%s}}"
        .formatted(properties, type, coordinates)
        .replace('\'', '"');
  }

  private Path collection(String... features) {
    return Pair.write(
        folder,
        "areas.geojson",
        "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", features) + "]}");
  }

  @Test
  void meridianPointsNorthAndPlacesComeBack() throws IOException {
    PlantFiles files = reader(DEGREES).read();
    Farm farm = files.plant().farm();
    assertThat(farm.x()[1] - farm.x()[0]).isCloseTo(0, within(1e-3));
    assertThat(farm.y()[1] - farm.y()[0]).isCloseTo(1113.3280, within(1e-3));
    Georeference.Degrees back =
        files.georeference().orElseThrow().toDegrees(new Area.Point(farm.x()[1], farm.y()[1]));
    assertThat(new double[] {back.latitude(), back.longitude()})
        .containsExactly(new double[] {55.51, 7.8}, within(1e-9));

    Pair.writtenAndRead(files, folder);
    Path boundary = collection(feature("", "Polygon", "[" + RING + "]"));
    assertThat(
            new PlantReader()
                .system(folder.resolve("written.yaml"))
                .boundary(boundary)
                .read()
                .plant()
                .site())
        .isEqualTo(reader(DEGREES).boundary(boundary).read().plant().site());
  }

  @Test
  void farmAcrossTheDateLineStaysTogether() {
    Farm farm = reader("lat,lon|0,179.995|0,-179.995").read().plant().farm();
    assertThat(farm.x()[1] - farm.x()[0]).isCloseTo(6_378_137 * Math.toRadians(0.01), within(1e-3));
  }

  @Test
  void degreesMeetMetresThroughANamedSystem() {
    PlantFiles files = reader(DEGREES).crs("EPSG:32632").read();
    Area.Point first =
        files.toMap(new Area.Point(files.plant().farm().x()[0], files.plant().farm().y()[0]));
    assertThat(new double[] {first.x(), first.y()})
        .containsExactly(new double[] {424197.255, 6151087.452}, within(0.01));
    assertThat(files.plant().farm().x()).containsExactly(reader(DEGREES).read().plant().farm().x());

    Path boundary =
        collection(feature("", "Polygon", "[[[7.8,55.5],[7.81,55.5],[7.81,55.52],[7.8,55.5]]]"));
    String metres = "x,y|424300,6151500|424300,6152000";
    Area.Point corner =
        reader(metres)
            .crs("32632")
            .boundary(boundary)
            .read()
            .plant()
            .site()
            .boundaries()
            .get(0)
            .outline()
            .get(0);
    assertThat(new double[] {corner.x(), corner.y()})
        .containsExactly(new double[] {424197.255, 6151087.452}, within(0.01));
    assertThatThrownBy(reader(metres).boundary(boundary)::read)
        .hasMessageContainingAll("areas.geojson", "PlantReader.crs");
    assertThatThrownBy(
            reader(DEGREES).boundary(Pair.write(folder, "lease.csv", "x,y|0,0|900,0|0,900"))::read)
        .hasMessageContainingAll("lease.csv", "PlantReader.crs");
  }

  @Test
  void holesAndMarkedPolygonsAreExclusions() {
    Path areas =
        collection(
            feature("'name':'Lease'", "MultiPolygon", "[[" + RING + "," + HOLE + "]]"),
            feature("'role':'exclusion'", "Polygon", "[" + HOLE + "]"),
            feature("'exclusion':false", "LineString", RING.replace("7.79", "7.799")),
            feature("", "Point", "[7.8,55.5]"));
    Site site =
        reader(DEGREES)
            .boundary(areas)
            .exclusions(Pair.write(folder, "wreck.csv", "lon,lat|7.8,55.5|7.801,55.5|7.8,55.501"))
            .read()
            .plant()
            .site();
    assertThat(site.boundaries()).hasSize(2);
    assertThat(site.exclusions()).hasSize(3);
  }

  @Test
  void propertiesOfPointsAreTheColumnsOfALayout() {
    String points =
        "{\"type\":\"FeatureCollection\",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::32632\"}},\"features\":["
            + feature("'Name':'North, 1','hub_height':120", "Point", "[424300,6152000,12]")
            + ","
            + feature("'Name':'South','hub_height':%s", "Point", "[424300,6151500,30]")
            + "]}";
    PlantFiles files = reader(points.formatted("null")).terrainDistance().read();
    assertThat(files.plant().farm().turbines())
        .extracting(Turbine::id, Turbine::y, turbine -> turbine.type().hubHeight())
        .containsExactly(tuple("North, 1", 6152000.0, 120.0), tuple("South", 6151500.0, 100.0));
    assertThat(files.plant().climate().terrain().orElseThrow().elevation(424300, 6151500))
        .isEqualTo(30);
    assertThatThrownBy(reader(points.formatted("\"tall\""))::read)
        .hasMessageContaining("layout.geojson, point 2: hub_height");
  }

  @Test
  void mapThatStretchesLengthsIsUndoneOrRefused() {
    String mercator =
        "{\"type\":\"MultiPoint\",\"crs\":\"EPSG:3857\",\"coordinates\":[[868292.028,7459516.941],[868292.028,7461482.556]]}";
    Farm farm = reader(mercator).read().plant().farm();
    assertThat(farm.turbine(0).distanceTo(farm.turbine(1))).isCloseTo(1113.3280, within(0.01));
    assertThatThrownBy(
            reader(DEGREES).crs("EPSG:3857").wind(Pair.FAULTS.resolve("point.wrg"))::read)
        .hasMessageContaining("1.77 times");
    assertThat(Pair.words(reader("x,y|424300,6151500").crs("32632").read().notices()))
        .contains("1.0 degrees from true north");
    Path feet =
        Pair.changed(folder, "ti-without-dims.yaml", "y: [0, 0]}", "y: [0, 0], crs: 'EPSG:2263'}");
    Farm inFeet = Pair.system(feet).plant().farm();
    assertThat(inFeet.turbine(0).distanceTo(inFeet.turbine(1)))
        .isCloseTo(600 * 0.3048, within(0.1));
  }

  @Test
  void windIoInDegreesIsProjected() {
    Path system =
        Pair.changed(
            folder,
            "ti-without-dims.yaml",
            "{x: [0, 600], y: [0, 0]}",
            "{x: [7.8, 7.8], y: [55.5, 55.51], crs: 'EPSG:4326'}");
    Farm farm = new PlantReader().system(system).boundaryNotNeeded().read().plant().farm();
    assertThat(farm.turbine(0).distanceTo(farm.turbine(1))).isCloseTo(1113.3280, within(1e-3));
  }

  @Test
  void doubtfulPlacesAreRefused() {
    assertThatThrownBy(reader(DEGREES + "|C,7.8,55.5")::read)
        .hasMessageContainingAll("line 4", "swapped");
    assertThatThrownBy(reader("lat,lon|95,7")::read).hasMessageContainingAll("line 2", "latitude");
    assertThatThrownBy(reader("A,0,0,100|B,600,0,100")::read).hasMessageContaining("Add a header");
    assertThatThrownBy(() -> reader(DEGREES).crs("EPSG:99999999"))
        .hasMessageContaining("not known");
    assertThatThrownBy(() -> reader(DEGREES).crs("EPSG:4326")).hasMessageContaining("in degrees");
    assertThatThrownBy(() -> reader(DEGREES).crs("EPSG:2263"))
        .hasMessageContaining("not in metres");
    assertThatThrownBy(reader(DEGREES).terrainDistance()::read).hasMessageContaining("elevation");
  }

  @Test
  void columnsOfPositionsMayBeNamed() {
    assertThat(
            reader("No,Ost (km),Nord (km)|1,0,0|2,0.6,0")
                .column("x", "Ost")
                .column("y", "Nord")
                .read()
                .plant()
                .farm()
                .x())
        .containsExactly(0, 600);
  }
}
