package org.wakeline.host.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;

/**
 * The large-farm correction of IEC 61400-1:2005, Annex D. The standard speaks of rows, so this is
 * our reading for any layout: a turbine's row is the line to its nearest neighbour, and the
 * conditions are tested for each direction.
 */
final class LargeFarm {
  /** The correction needs more turbines than this between a turbine and the farm's edge. */
  private static final int MOST_BEFORE = 5;

  /** In diameters. In a closer row across the wind it applies at any depth. */
  private static final double CLOSE_ROW = 3;

  /** A turbine stands in another row if it lies more than 30° off the line of this one. */
  private static final double SINE_OFF_THE_ROW = 0.5;

  private final Farm farm;

  /** By turbine: the spacing in its row times that between the rows, in square diameters. */
  private final double[] areas;

  /** By turbine: the whole degrees in which it is corrected. */
  private final BitSet[] directions;

  LargeFarm(Farm farm) {
    this.farm = farm;
    areas = new double[farm.size()];
    directions = new BitSet[farm.size()];
    Arrays.setAll(directions, this::survey);
  }

  /** Returns the mean intensity of a turbine, in a wind in degrees and m/s. */
  double raise(int turbine, double direction, double speed, double mean) {
    if (!directions[turbine].get(Math.floorMod(Math.round(direction), 360))) {
      return mean;
    }
    double thrust = farm.turbine(turbine).type().thrustCoefficient(speed);
    double ofFarm = 0.36 / (1 + 0.2 * Math.sqrt(areas[turbine] / thrust));
    return (Math.hypot(ofFarm, mean) + mean) / 2;
  }

  Notice notice() {
    return new Notice(
        "large farm",
        "The large-farm correction applies to %s of %s turbines, in the directions in which more than %s stand before them, or their row lies across the wind and is closer than %s D."
            .formatted(
                Arrays.stream(directions).filter(each -> !each.isEmpty()).count(),
                farm.size(),
                MOST_BEFORE,
                Numbers.show(CLOSE_ROW)));
  }

  /** Notes a turbine's area, and returns its directions. A single row has none. */
  private BitSet survey(int turbine) {
    BitSet corrected = new BitSet();
    Turbine here = farm.turbine(turbine);
    List<Turbine> others =
        farm.turbines().stream().filter(other -> other.distanceTo(here) > 0).toList();
    Comparator<Turbine> byDistance = Comparator.comparingDouble(here::distanceTo);
    Turbine inRow = others.stream().min(byDistance).orElse(here);
    double row = NeighbourArcs.bearing(here, inRow);
    ToDoubleFunction<Turbine> sine = other -> sineBetween(row, NeighbourArcs.bearing(here, other));
    Optional<Turbine> inNextRow =
        others.stream()
            .filter(other -> sine.applyAsDouble(other) > SINE_OFF_THE_ROW)
            .min(byDistance);
    if (inNextRow.isEmpty()) {
      return corrected;
    }
    double diameter = here.type().diameter();
    double area =
        here.distanceTo(inRow)
            * here.distanceTo(inNextRow.get())
            * sine.applyAsDouble(inNextRow.get());
    areas[turbine] = area / (diameter * diameter);
    int[] before = turbinesBefore(here, others, Math.sqrt(area));
    boolean close = here.distanceTo(inRow) < (CLOSE_ROW - NeighbourArcs.ROUNDING) * diameter;
    for (int direction = 0; direction < before.length; direction++) {
      corrected.set(
          direction,
          before[direction] > MOST_BEFORE
              || (close && sineBetween(row, direction) > Math.sqrt(0.5)));
    }
    return corrected;
  }

  /** Counts, for each whole degree, the turbines upwind in a strip of some width in m. */
  private static int[] turbinesBefore(Turbine here, List<Turbine> others, double width) {
    int[] counts = new int[360];
    for (Turbine other : others) {
      double bearing = NeighbourArcs.bearing(here, other);
      double half = Math.toDegrees(Math.asin(Math.min(1, width / 2 / here.distanceTo(other))));
      for (int direction = (int) Math.ceil(bearing - half);
          direction <= bearing + half;
          direction++) {
        counts[Math.floorMod(direction, 360)]++;
      }
    }
    return counts;
  }

  private static double sineBetween(double first, double second) {
    return Math.abs(Math.sin(Math.toRadians(first - second)));
  }
}
