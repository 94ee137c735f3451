package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.WakeSource;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmFlow;

/**
 * The cells in which a turbine may be stopped, each one sector by one bin of speed, and those that
 * are. Edges have three decimals, so that a written table holds the very rules that were tried.
 */
final class StopGrid {
  /**
   * One turbine in one sector and bin of speed.
   *
   * @param turbine its place in the farm
   * @param speed the bin's place, rising
   * @param sector clockwise
   */
  record Cell(int turbine, int speed, int sector) implements Comparable<Cell> {
    private static final Comparator<Cell> ORDER =
        Comparator.comparingInt(Cell::turbine)
            .thenComparingInt(Cell::speed)
            .thenComparingInt(Cell::sector);

    @Override
    public int compareTo(Cell other) {
      return ORDER.compare(this, other);
    }

    /** The default would put a farm's cells into a few thousand buckets. */
    @Override
    public int hashCode() {
      return (turbine * 97 + speed) * 367 + sector;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cell cell
          && turbine == cell.turbine
          && speed == cell.speed
          && sector == cell.sector;
    }
  }

  /** Sectors that follow each other. The last is not among them, and may lie past north. */
  private record Run(int turbine, int from, int to) {}

  /** In degrees. Narrower stops in a series would pick out single steps. */
  private static final double WIDTH_IN_A_SERIES = 5;

  final Set<Cell> stopped = new HashSet<>();
  final int sectors;
  private final double origin;

  /** By turbine: where each bin but the first starts, in m/s at the hub. */
  private final double[][] speedEdges;

  StopGrid(Farm farm, WindClimate climate) {
    this(farm, climate, WIDTH_IN_A_SERIES);
  }

  /** Takes the width in degrees of the sectors of a series, which has none of its own. */
  StopGrid(Farm farm, WindClimate climate, double widthInASeries) {
    boolean inSectors = climate.sectorWidth() > 0;
    sectors =
        (int)
            Math.max(
                1,
                Math.round(
                    360 / (inSectors ? Math.max(1, climate.sectorWidth()) : widthInASeries)));
    origin = (inSectors ? climate.direction(0) : 0) - 180.0 / sectors;
    double[] bins = Arrays.stream(climate.speedBins()).sorted().distinct().toArray();
    Map<Double, double[]> byHeight = new HashMap<>();
    speedEdges =
        farm.turbines().stream()
            .map(
                turbine ->
                    byHeight.computeIfAbsent(
                        turbine.type().hubHeight(),
                        height -> edgesBetween(bins, climate.speedFactor(height))))
            .toArray(double[][]::new);
  }

  /** Returns the cell that a turbine is in. */
  Cell cellOf(FarmFlow flow, int turbine) {
    int found = Arrays.binarySearch(speedEdges[turbine], flow.speedTestedByRules(turbine));
    int sector = (int) Math.floor((flow.ambientDirection(turbine) - origin) * sectors / 360);
    return new Cell(turbine, found >= 0 ? found + 1 : -found - 1, Math.floorMod(sector, sectors));
  }

  /** Returns the cell some sectors further clockwise. */
  Cell turned(Cell cell, int by) {
    return new Cell(cell.turbine(), cell.speed(), Math.floorMod(cell.sector() + by, sectors));
  }

  /** Returns the stops as rules, with the cells that touch joined. */
  List<SectorManagement.Rule> rules() {
    Map<Run, BitSet> speedsOfRuns = new LinkedHashMap<>();
    for (Cell cell : new TreeSet<>(stopped)) {
      boolean starts = !stopped.contains(turned(cell, -1));
      int length = 1;
      while ((starts || cell.sector() == 0)
          && length < sectors
          && stopped.contains(turned(cell, length))) {
        length++;
      }
      if (starts || (cell.sector() == 0 && length == sectors)) {
        speedsOfRuns
            .computeIfAbsent(
                new Run(cell.turbine(), cell.sector(), cell.sector() + length), run -> new BitSet())
            .set(cell.speed());
      }
    }
    List<SectorManagement.Rule> rules = new ArrayList<>();
    speedsOfRuns.forEach(
        (run, speeds) -> {
          for (int from = speeds.nextSetBit(0);
              from >= 0;
              from = speeds.nextSetBit(speeds.nextClearBit(from))) {
            rules.add(rule(run, from, speeds.nextClearBit(from)));
          }
        });
    return rules;
  }

  /** Returns the number of bins of speed. */
  int speeds() {
    return Arrays.stream(speedEdges).mapToInt(edges -> edges.length + 1).max().orElseThrow();
  }

  /** Returns a block of cells as a rule. */
  SectorManagement.Rule rule(int turbine, StopBlock block) {
    return rule(
        new Run(turbine, block.sector(), block.sector() + block.width()),
        block.fromSpeed(),
        block.toSpeed());
  }

  private SectorManagement.Rule rule(Run run, int fromSpeed, int toSpeed) {
    double[] edges = speedEdges[run.turbine()];
    boolean circle = run.to() - run.from() == sectors;
    return new SectorManagement.Rule(
        run.turbine(),
        circle ? 0 : direction(run.from()),
        circle ? 360 : direction(run.to()),
        fromSpeed == 0 ? 0 : edges[fromSpeed - 1],
        toSpeed > edges.length ? Double.POSITIVE_INFINITY : edges[toSpeed - 1],
        0);
  }

  private double direction(int edge) {
    return Math.floorMod(Math.round(1000 * (origin + 360.0 * edge / sectors)), 360_000) / 1000.0;
  }

  private static double[] edgesBetween(double[] bins, double toHub) {
    return IntStream.range(1, bins.length)
        .mapToDouble(i -> Math.floor(1000 * toHub * (bins[i - 1] + bins[i]) / 2) / 1000)
        .filter(edge -> edge > 0 && edge <= WakeSource.MAX_SPEED)
        .distinct()
        .toArray();
  }
}
