package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;

/**
 * An intensity by direction and speed. A direction has the values of the nearest sector, or on an
 * edge the mean of both. They are interpolated in speed, and held beyond the ends. Immutable.
 */
public final class SectorTable implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * One value.
   *
   * @param direction the centre of its sector, in degrees
   * @param speed m/s
   * @param fraction from 0 to 1
   */
  public record Entry(double direction, double speed, double fraction) {
    /** Checks the ranges. */
    public Entry {
      new Wind(direction, speed, fraction);
    }
  }

  private final double[] centres;
  private final Curve[] bySpeed;

  /** Takes at least one entry, in any order. Sectors need not have the same speeds. */
  public SectorTable(List<Entry> entries) {
    SortedMap<Double, SortedMap<Double, Double>> sectors = new TreeMap<>();
    for (Entry entry : entries) {
      Double earlier =
          sectors
              .computeIfAbsent(Sectors.normalised(entry.direction()), centre -> new TreeMap<>())
              .put(entry.speed(), entry.fraction());
      if (earlier != null && earlier != entry.fraction()) {
        throw new BadInputException(
            "The bin at %s degrees and %s m/s has two values. Keep one."
                .formatted(Numbers.show(entry.direction()), Numbers.show(entry.speed())));
      }
    }
    if (sectors.isEmpty()) {
      throw new BadInputException("The table of turbulence has no value.");
    }
    centres = sectors.keySet().stream().mapToDouble(centre -> centre).toArray();
    bySpeed = sectors.values().stream().map(Curve::through).toArray(Curve[]::new);
  }

  /** Returns the value at a direction in degrees and a speed in m/s. */
  public double at(double direction, double speed) {
    int found = Arrays.binarySearch(centres, Sectors.normalised(direction));
    int after = (found >= 0 ? found : -found - 1) % centres.length;
    int before = Math.floorMod(after - 1, centres.length);
    double fromBefore = Sectors.normalised(direction - centres[before]);
    double toAfter = Sectors.normalised(centres[after] - direction);
    if (fromBefore == toAfter) {
      return (bySpeed[before].at(speed) + bySpeed[after].at(speed)) / 2;
    }
    return bySpeed[fromBefore < toAfter ? before : after].at(speed);
  }
}
