package org.wakeline.host.report;

import java.util.List;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;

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
    out.text(CSV, table()::writeCsv);
    if (given.georeference().isPresent()) {
      out.text(
          GEOJSON,
          new Json()
                  .put("type", "FeatureCollection")
                  .put("features", farm.turbines().stream().map(this::feature).toList())
              ::writeTo);
    }
  }

  private DataTable<Turbine> table() {
    boolean degrees = given.georeference().isPresent();
    return new DataTable<>(farm.turbines())
        .data("id", Turbine::id)
        .data(degrees ? "latitude" : "x", turbine -> position(turbine).get(0))
        .data(degrees ? "longitude" : "y", turbine -> position(turbine).get(1))
        .with(properties(), turbine -> turbine);
  }

  private Json feature(Turbine turbine) {
    List<Double> place = position(turbine);
    return new Json()
        .put("type", "Feature")
        .put("properties", new Json().put("id", turbine.id()).putAll(properties().json(turbine)))
        .put(
            "geometry",
            new Json()
                .put("type", "Point")
                .put("coordinates", List.of(place.get(1), place.get(0))));
  }

  private DataTable<Turbine> properties() {
    return new DataTable<>(farm.turbines())
        .data("type", turbine -> turbine.type().name())
        .data("hub_height", turbine -> turbine.type().hubHeight())
        .when(
            farm.turbines().stream().anyMatch(each -> each.fixed() || !each.farm().isEmpty()),
            table ->
                table
                    .data("farm", Turbine::farm)
                    .data("fixed", turbine -> turbine.fixed() ? 1 : 0));
  }
}
