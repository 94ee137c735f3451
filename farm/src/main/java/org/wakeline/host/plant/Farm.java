package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Require;

/**
 * Turbines, in the order that results keep.
 *
 * @param turbines from 1 to {@link #MAX_TURBINES}, no two on one spot
 */
public record Farm(List<Turbine> turbines) implements Serializable {

  public static final int MAX_TURBINES = 20_000;

  /** In m: turbines closer than this stand on one spot. */
  private static final double ONE_SPOT = 1e-3;

  private static final double MAX_SPAN = 1e7;

  /** Checks the count and the positions. */
  public Farm {
    requireSize(turbines.size());
    turbines = List.copyOf(turbines);
    for (Turbine turbine : turbines) {
      if (turbine.distanceTo(turbines.get(0)) > MAX_SPAN) {
        throw new BadInputException(
            "Turbine %s stands more than 10,000 km from the first. Positions are in metres."
                .formatted(Numbers.quote(turbine.id())));
      }
    }
    List<Turbine> pair = closerThan(turbines, ONE_SPOT);
    if (!pair.isEmpty()) {
      throw new BadInputException(
          "Turbines %s and %s stand on one spot, (%s, %s). Move or remove one."
              .formatted(
                  Numbers.quote(pair.get(0).id()),
                  Numbers.quote(pair.get(1).id()),
                  Numbers.show(pair.get(0).x(), 10),
                  Numbers.show(pair.get(0).y(), 10)));
    }
  }

  /** Refuses a count of turbines that no farm may have. */
  public static void requireSize(int count) {
    if (count < 1 || count > MAX_TURBINES) {
      throw new BadInputException(
          "The farm has %s turbines, but must have from 1 to the limit of %s."
              .formatted(count, MAX_TURBINES));
    }
  }

  /** Returns the number of turbines. */
  public int size() {
    return turbines.size();
  }

  /** Returns a turbine by its place in the list. */
  public Turbine turbine(int index) {
    return turbines.get(index);
  }

  /** Returns each type once, in order of first use. */
  public List<TurbineType> types() {
    return turbines.stream().map(Turbine::type).distinct().toList();
  }

  /** Returns the places of the turbines by their {@link Turbine#farm}, in order of first use. */
  public Map<String, List<Integer>> placesByFarm() {
    Map<String, List<Integer>> places = new LinkedHashMap<>();
    for (int i = 0; i < size(); i++) {
      places.computeIfAbsent(turbine(i).farm(), name -> new ArrayList<>()).add(i);
    }
    return places;
  }

  /** Returns the places of all turbines but a neighbour's, which is a farm that is wholly fixed. */
  public List<Integer> ownPlaces() {
    return placesByFarm().values().stream()
        .filter(places -> places.stream().anyMatch(place -> !turbine(place).fixed()))
        .flatMap(List::stream)
        .sorted()
        .toList();
  }

  /** Returns the largest rotor diameter, in m. */
  public double largestDiameter() {
    return turbines.stream().mapToDouble(turbine -> turbine.type().diameter()).max().orElseThrow();
  }

  /**
   * Returns the height of the tallest hub, in m.
   *
   * @since 0.3.0
   */
  public double tallestHub() {
    return turbines.stream().mapToDouble(turbine -> turbine.type().hubHeight()).max().orElseThrow();
  }

  /** Returns the eastings, in m. */
  public double[] x() {
    return turbines.stream().mapToDouble(Turbine::x).toArray();
  }

  /** Returns the northings, in m. */
  public double[] y() {
    return turbines.stream().mapToDouble(Turbine::y).toArray();
  }

  /** Returns the same turbines at other positions, in m. */
  public Farm movedTo(double[] x, double[] y) {
    Require.sameLength("turbines", size(), "x values", x.length);
    Require.sameLength("turbines", size(), "y values", y.length);
    return new Farm(
        IntStream.range(0, size())
            .mapToObj(
                i ->
                    new Turbine(
                        turbine(i).id(),
                        x[i],
                        y[i],
                        turbine(i).type(),
                        turbine(i).farm(),
                        turbine(i).fixed()))
            .toList());
  }

  /** Returns two turbines that stand closer than a distance in m, or none. */
  public List<Turbine> pairCloserThan(double metres) {
    return closerThan(turbines, metres);
  }

  /** Sweeps along a slant, which no row of a real farm is square to. */
  private static List<Turbine> closerThan(List<Turbine> turbines, double metres) {
    ToDoubleFunction<Turbine> along =
        turbine -> turbine.x() * Math.cos(1) + turbine.y() * Math.sin(1);
    List<Turbine> sorted = turbines.stream().sorted(Comparator.comparingDouble(along)).toList();
    double[] places = sorted.stream().mapToDouble(along).toArray();
    for (int i = 0; i < places.length; i++) {
      for (int j = i + 1; j < places.length && places[j] - places[i] < metres; j++) {
        if (sorted.get(i).distanceTo(sorted.get(j)) < metres) {
          return List.of(sorted.get(i), sorted.get(j));
        }
      }
    }
    return List.of();
  }

  /** Returns the {@link #ownPlaces}, or all places if every turbine is fixed. */
  public List<Integer> operatedPlaces() {
    List<Integer> own = ownPlaces();
    return own.isEmpty() ? IntStream.range(0, size()).boxed().toList() : own;
  }

  /**
   * Tells whether any turbines are a neighbour's, and so not among the {@link #operatedPlaces}.
   *
   * @since 0.3.0
   */
  public boolean hasNeighbours() {
    return operatedPlaces().size() < size();
  }
}
