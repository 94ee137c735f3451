package org.wakeline.host.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;

/**
 * What a report was made from.
 *
 * @param plant as it was solved
 * @param bounded whether the files gave its boundary
 * @param files that were read
 * @param arguments of the command
 */
public record SiteInputs(Plant plant, boolean bounded, Set<Path> files, List<String> arguments) {
  /** Returns a row for each input. */
  DataTable<?> table() {
    WindClimate climate = plant.climate();
    Turbine first = plant.farm().turbine(0);
    boolean isUniform =
        climate.uniformIntensity().isPresent()
            && climate.variation().stream()
                .noneMatch(
                    wind ->
                        wind.at(first.x(), first.y(), first.type().hubHeight())
                            .apply(0)
                            .streamwiseIntensity()
                            .isPresent());
    List<List<String>> rows = new ArrayList<>();

    rows.add(List.of("Command", "wakeline " + String.join(" ", arguments)));
    rows.add(
        List.of(
            "Files",
            files.stream()
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .map(file -> String.valueOf(file.getFileName()))
                .sorted()
                .collect(Collectors.joining(", "))));
    plant.farm().turbines().stream()
        .collect(Collectors.groupingBy(Turbine::type, LinkedHashMap::new, Collectors.counting()))
        .forEach((type, count) -> rows.add(List.of("Turbines", describe(type, count))));
    rows.add(
        List.of(
            "Wind",
            (climate.isSeries()
                    ? "A series of " + climate.size() + " steps"
                    : "A rose of %s directions and %s speeds"
                        .formatted(climate.directionBins().length, climate.speedBins().length))
                + ", with a mean of "
                + Numbers.fixed(climate.meanSpeed(), 2)
                + " m/s"
                + (climate.variation().isPresent()
                    ? " at the reference. It varies over the site"
                    : "")));
    rows.add(
        List.of(
            "Shear",
            climate.shear().exponent() == 0
                ? climate.speedFactor(50) == climate.speedFactor(100)
                    ? "None"
                    : "Logarithmic, from " + Numbers.show(climate.shear().referenceHeight()) + " m"
                : "Exponent %s, from %s m"
                    .formatted(
                        Numbers.show(climate.shear().exponent()),
                        Numbers.show(climate.shear().referenceHeight()))));
    RunRecord.describeLayer(climate).ifPresent(words -> rows.add(List.of("Boundary layer", words)));
    rows.add(
        List.of(
            "Ambient intensity",
            (isUniform ? Numbers.show(climate.uniformIntensity().getAsDouble()) : "From the files")
                + (climate.turbulence().isPresent()
                    ? ", with a deviation by sector and speed"
                    : "")));
    rows.add(
        List.of(
            "Sector management",
            climate.management().isEmpty()
                ? "None"
                : climate.management().rules().size() + " rules, which every figure includes"));
    return DataTable.ofWords(rows, "Input", "Value");
  }

  /** Returns the outlines for the map, each as its corners east and north in m. */
  Json outlines() {
    return new Json()
        .put("boundaries", bounded ? corners(plant.site().boundaries()) : List.of())
        .put("exclusions", corners(plant.site().exclusions()));
  }

  private static List<List<double[]>> corners(List<Area> areas) {
    return areas.stream()
        .map(
            area ->
                area.outline().stream()
                    .map(point -> new double[] {Math.rint(point.x()), Math.rint(point.y())})
                    .toList())
        .toList();
  }

  private static String describe(TurbineType type, long count) {
    return "%s of %s: rotor %s m, hub %s m, rated at %s m/s, cut-out at %s m/s"
        .formatted(
            count,
            type.name(),
            Numbers.show(type.diameter()),
            Numbers.show(type.hubHeight()),
            Numbers.fixed(type.ratedSpeed(), 1),
            Numbers.show(type.cutOut()));
  }
}
