package org.wakeline.host.records;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.validation.DirectionBin;

/** One bin of directions: which turbines it leaves in free wind, and which could affect which. */
final class Bin {
  /** In degrees. It is added to a bin for the error of the recorded direction. */
  private static final double MARGIN = 3;

  final int index;
  final DirectionBin directions;

  /** The places of the recorded turbines that stand in free wind, by the standard. */
  final int[] unwaked;

  private final TurbineRecords records;
  private final BitSet free = new BitSet();
  private final BitSet clear = new BitSet();

  /** By turbine: the recorded ones whose wakes could reach it. */
  private final int[][] upwind;

  private Bin(TurbineRecords records, int index, double width) {
    this.records = records;
    this.index = index;
    directions = new DirectionBin(index * width, width / 2);
    Farm farm = records.farm();
    upwind = new int[farm.size()][];
    for (int turbine : records.recorded()) {
      int[] all =
          WakeSectors.couldAffect(
              farm, turbine, new DirectionBin(index * width, width / 2 + MARGIN));
      free.set(turbine, WakeSectors.isUnwaked(farm, turbine, directions));
      clear.set(turbine, all.length == 0);
      upwind[turbine] = Arrays.stream(all).filter(records::isRecorded).toArray();
    }
    unwaked = free.stream().toArray();
  }

  /** Returns bins of a width in degrees. The first is centred on north. */
  static List<Bin> all(TurbineRecords records, double width) {
    return IntStream.range(0, (int) Math.rint(360 / width))
        .mapToObj(i -> new Bin(records, i, width))
        .toList();
  }

  /** Returns the bin of a direction in degrees, or null for NaN. */
  static @Nullable Bin of(List<Bin> all, double direction) {
    return Double.isNaN(direction)
        ? null
        : all.get(Math.floorMod(Math.round(direction * all.size() / 360), all.size()));
  }

  boolean isUnwaked(int turbine) {
    return free.get(turbine);
  }

  /** Tells whether a turbine stands between the wakes, if not by the standard's margin. */
  boolean isClear(int turbine) {
    return clear.get(turbine);
  }

  /** Tells whether a recorded turbine runs freely, and so does every one that could affect it. */
  boolean isUsable(int step, int turbine) {
    boolean usable = records.runs(step, turbine);
    for (int i = 0; usable && i < upwind[turbine].length; i++) {
      usable = records.runs(step, upwind[turbine][i]);
    }
    return usable;
  }

  List<Integer> reference() {
    return Arrays.stream(unwaked).boxed().toList();
  }
}
