package org.wakeline.host.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.text.Csv;

/**
 * A layout in the coordinates in which the user gave it.
 *
 * @param farm the turbines
 * @param given the coordinates of the user's files
 */
record LayoutTables(Farm farm, GivenCoordinates given) {

  static final String CSV = "layout.csv";
  static final String GEOJSON = "layout.geojson";

  /** Returns x and y, or else latitude and longitude. */
  List<Double> position(Turbine turbine) {
    return given
        .degrees(turbine)
        .map(place -> List.of(place.latitude(), place.longitude()))
        .orElseGet(() -> List.of(given.metres(turbine).x(), given.metres(turbine).y()));
  }

  /** Returns the latitudes and longitudes, or nothing for a layout in metres. */
  Json degreesJson() {
    List<List<Double>> places = farm.turbines().stream().map(this::position).toList();
    return given.georeference().isEmpty()
        ? new Json()
        : new Json()
            .put("latitude_deg", places.stream().map(place -> place.get(0)).toList())
            .put("longitude_deg", places.stream().map(place -> place.get(1)).toList());
  }

  /** Writes the table, and for a layout in degrees GeoJSON too. */
  void write(OutputFolder out) {
    out.text(CSV, this::writeTable);
    if (given.georeference().isPresent()) {
      out.text(
          GEOJSON,
          new Json()
                  .put("type", "FeatureCollection")
                  .put("features", farm.turbines().stream().map(this::feature).toList())
              ::writeTo);
    }
  }

  private void writeTable(Writer writer) throws IOException {
    Csv csv =
        new Csv(
            writer,
            "id,"
                + (given.georeference().isPresent() ? "latitude,longitude," : "x,y,")
                + String.join(",", properties(farm.turbine(0)).entries().keySet()));
    for (Turbine turbine : farm.turbines()) {
      csv.row(
          Stream.of(
                  List.of(turbine.id()), position(turbine), properties(turbine).entries().values())
              .flatMap(Collection::stream)
              .toArray());
    }
  }

  private Json feature(Turbine turbine) {
    List<Double> place = position(turbine);
    return new Json()
        .put("type", "Feature")
        .put("properties", new Json().put("id", turbine.id()).putAll(properties(turbine)))
        .put(
            "geometry",
            new Json()
                .put("type", "Point")
                .put("coordinates", List.of(place.get(1), place.get(0))));
  }

  private Json properties(Turbine turbine) {
    Json properties =
        new Json().put("type", turbine.type().name()).put("hub_height", turbine.type().hubHeight());
    boolean marked =
        farm.turbines().stream().anyMatch(each -> each.fixed() || !each.farm().isEmpty());
    return marked
        ? properties.put("farm", turbine.farm()).put("fixed", turbine.fixed() ? 1 : 0)
        : properties;
  }
}
