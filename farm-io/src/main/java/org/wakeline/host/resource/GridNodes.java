package org.wakeline.host.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;

/**
 * A rectangular grid, which may be uneven and have holes. Values are bilinear between its nodes.
 */
public final class GridNodes implements MapNodes {

  /** One node, which stands for the whole site. */
  public static final GridNodes UNIFORM = new GridNodes(Axis.NONE, Axis.NONE, (x, y) -> true);

  private static final long serialVersionUID = 1L;

  /** In m. Positions are rounded, so a turbine this far over the edge stands on it. */
  private static final double EDGE = 0.01;

  private final Axis eastings;
  private final Axis northings;

  /** For each node by its ranks, the nearest that has values. It is empty if all have. */
  private final int[] nearestKnown;

  /** The predicate tells by its indices whether a node has values. */
  public GridNodes(Axis eastings, Axis northings, BiPredicate<Integer, Integer> known) {
    this.eastings = eastings;
    this.northings = northings;
    int rows = northings.size();
    int[] nodes =
        IntStream.range(0, eastings.size() * rows)
            .filter(node -> known.test(eastings.index(node / rows), northings.index(node % rows)))
            .toArray();
    if (nodes.length == 0) {
      throw new BadInputException("The grid has no node with values.");
    }
    nearestKnown = nodes.length == eastings.size() * rows ? new int[0] : spreadFrom(nodes);
  }

  /** Returns the axis of x. */
  public Axis eastings() {
    return eastings;
  }

  /** Returns the axis of y. */
  public Axis northings() {
    return northings;
  }

  @Override
  public boolean varies() {
    return eastings.size() * northings.size() > 1;
  }

  @Override
  public List<Part> around(double east, double north) {
    List<Part> parts = knownAround(east, north);
    if (!parts.isEmpty()) {
      return parts;
    }
    int node = nearestKnown[nearest(east, north)];
    return List.of(
        new Part(
            eastings.index(node / northings.size()), northings.index(node % northings.size()), 1));
  }

  /** Returns each node that has values. */
  @Override
  public Stream<Part> known() {
    int rows = northings.size();
    return IntStream.range(0, eastings.size() * rows)
        .filter(this::isKnown)
        .mapToObj(node -> new Part(eastings.index(node / rows), northings.index(node % rows), 1));
  }

  @Override
  public boolean covers(double east, double north) {
    return eastings.holds(east, EDGE, 0)
        && northings.holds(north, EDGE, 0)
        && isKnown(nearest(east, north));
  }

  /**
   * Returns this grid, and refuses a farm with a turbine that stands more than a cell from any node
   * with values.
   */
  public GridNodes holding(Farm farm) {
    farm.turbines().forEach(this::requireNear);
    return this;
  }

  private void requireNear(Turbine turbine) {
    if (!eastings.holds(turbine.x(), 0, 1) || !northings.holds(turbine.y(), 0, 1)) {
      throw new BadInputException(
              "Turbine %s stands at (%s, %s), outside the grid, whose x runs from %s and y from %s."
                  .formatted(
                      Numbers.quote(turbine.id()),
                      Numbers.show(turbine.x(), 10),
                      Numbers.show(turbine.y(), 10),
                      eastings.describe(),
                      northings.describe()))
          .advising(
              "Give both in the same coordinates; for a layout in degrees, name the grid's with"
                  + " %s.",
              Setter.CRS);
    }
    if (knownAround(turbine.x(), turbine.y()).isEmpty()) {
      throw new BadInputException(
          "Turbine %s stands where the grid has no values. Move it, or fill the grid."
              .formatted(Numbers.quote(turbine.id())));
    }
  }

  private List<Part> knownAround(double east, double north) {
    double column = eastings.rank(east);
    double row = northings.rank(north);
    List<Part> parts = new ArrayList<>(4);
    for (int i = (int) column; i <= Math.ceil(column); i++) {
      for (int j = (int) row; j <= Math.ceil(row); j++) {
        double weight = (1 - Math.abs(column - i)) * (1 - Math.abs(row - j));
        if (weight > 0 && isKnown(i * northings.size() + j)) {
          parts.add(new Part(eastings.index(i), northings.index(j), weight));
        }
      }
    }
    return parts;
  }

  private int nearest(double east, double north) {
    return (int)
        (Math.round(eastings.rank(east)) * northings.size() + Math.round(northings.rank(north)));
  }

  private boolean isKnown(int node) {
    return nearestKnown.length == 0 || nearestKnown[node] == node;
  }

  /** A breadth-first search from all known nodes at once. */
  private int[] spreadFrom(int[] known) {
    int rows = northings.size();
    int[] nearest = new int[eastings.size() * rows];
    Arrays.fill(nearest, -1);
    Arrays.stream(known).forEach(node -> nearest[node] = node);
    int[] queue = Arrays.copyOf(known, nearest.length);
    int end = known.length;
    for (int head = 0; head < end; head++) {
      int node = queue[head];
      for (int next :
          new int[] {
            node - rows,
            node + rows,
            node % rows > 0 ? node - 1 : -1,
            node % rows < rows - 1 ? node + 1 : -1
          }) {
        if (next >= 0 && next < nearest.length && nearest[next] < 0) {
          nearest[next] = nearest[node];
          queue[end++] = next;
        }
      }
    }
    return nearest;
  }
}
