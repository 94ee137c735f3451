package org.wakeline.host.windio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.Timestamps;

/** Reads the winds that a system's {@code run_configuration} asks for. */
final class WindIoRuns {

  private final WindResource resource;
  private final WindClimate climate;
  private final Farm farm;

  WindIoRuns(WindIoSource source, Farm farm) {
    resource = source.resource();
    climate = resource.climate();
    this.farm = farm;
  }

  OutputSpecification.Cases read(Node run) {
    WindIoOutputs.requireOnly(run, "times_run", "wind_speeds_run", "directions_run");
    if (run.find("times_run").isEmpty()) {
      return winds(
          values(run.get("directions_run"), this::directions, each -> new Wind(each, 0, 0)),
          values(run.get("wind_speeds_run"), this::speeds, each -> new Wind(0, each, 0)));
    }
    if (run.entries().size() > 1) {
      throw run.error("has times_run beside speeds or directions. Keep one or the other.");
    }
    Node times = run.get("times_run");
    Optional<Node> subset = chosen(times, "all_occurences", "subset");
    if (!climate.isSeries()) {
      if (subset.isPresent()) {
        throw subset
            .get()
            .error(
                "needs a time series, but the wind is a rose. Give wind_speeds_run and"
                    + " directions_run.");
      }
      return winds(directions(), speeds());
    }
    double[] all =
        resource
            .times()
            .orElseGet(() -> IntStream.range(0, climate.size()).asDoubleStream().toArray());
    List<Integer> steps =
        subset
            .map(list -> list.items().stream().map(item -> step(item, all)).toList())
            .orElseGet(() -> IntStream.range(0, all.length).boxed().toList());
    return new OutputSpecification.Cases(
        steps,
        steps.stream().map(step -> all[step]).toList(),
        resource.timeKind().isDated(),
        List.of(),
        List.of());
  }

  private static OutputSpecification.Cases winds(List<Double> directions, List<Double> speeds) {
    WindClimate.requireSize((long) directions.size() * speeds.size());
    return new OutputSpecification.Cases(List.of(), List.of(), false, directions, speeds);
  }

  /** Returns the list of a section, or none if it asks for all. */
  private static Optional<Node> chosen(Node section, String allKey, String listKey) {
    WindIoOutputs.requireOnly(section, allKey, listKey);
    Optional<Node> list = section.find(listKey).filter(node -> !node.items().isEmpty());
    if (section.find(allKey).map(Node::flag).orElse(false) == list.isPresent()) {
      throw section.error("must have either " + allKey + ": true, or a list in " + listKey + ".");
    }
    return list;
  }

  private List<Double> values(Node section, Supplier<List<Double>> all, DoubleFunction<?> check) {
    Optional<Node> list = chosen(section, "all_values", "specific_values");
    if (list.isEmpty() && climate.isSeries()) {
      throw section.error(
          "asks for all values, but the wind is a time series. Give times_run, or"
              + " specific_values.");
    }
    return list.map(node -> node.items().stream().map(item -> item.checked(check)).toList())
        .orElseGet(all);
  }

  private List<Double> directions() {
    return resource.weibull().isEmpty()
        ? Arrays.stream(climate.directionBins()).boxed().toList()
        : resource.weibull().stream().map(WeibullSector::direction).toList();
  }

  /**
   * Weibull sectors have no speeds of their own, so they take the whole ones from cut-in to
   * cut-out.
   */
  private List<Double> speeds() {
    List<TurbineType> types = farm.types();
    return Arrays.stream(climate.speedBins())
        .filter(
            speed ->
                resource.weibull().isEmpty()
                    || types.stream()
                        .anyMatch(type -> speed >= type.cutIn() && speed <= type.cutOut()))
        .boxed()
        .toList();
  }

  /** A whole number counts the steps from 0, and any other item is a date. */
  private int step(Node item, double[] times) {
    double number = Numbers.parse(item.text());
    if (!Double.isNaN(number)) {
      if (number != Math.rint(number) || number < 0 || number >= times.length) {
        throw item.error(
            "is %s, but must be a date, or the place of a step from 0 to %s."
                .formatted(item.text(), times.length - 1));
      }
      return (int) number;
    }
    double time = resource.timeKind().isDated() ? Timestamps.parse(item.text(), false) : Double.NaN;
    return IntStream.range(0, times.length)
        .filter(step -> times[step] == time)
        .findFirst()
        .orElseThrow(
            () ->
                item.error(
                    "is "
                        + Numbers.quote(item.text())
                        + ", which is the time of no step that has a wind."));
  }
}
