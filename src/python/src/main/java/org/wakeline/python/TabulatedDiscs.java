package org.wakeline.python;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;
import org.wakeline.tabulation.AmbientTable;
import org.wakeline.tabulation.ModelTables;
import org.wakeline.tabulation.Places;
import org.wakeline.tabulation.Rotor;
import org.wakeline.tabulation.SourceList;
import org.wakeline.tabulation.Tabulator;
import org.wakeline.tabulation.Tasks;

/**
 * Gives a host's solver a plug-in's means over discs from the tables of our own, since its author
 * need write no fast ones. It is for one call.
 */
final class TabulatedDiscs {

  /**
   * With fewer sources in a call, as in no fine rose, the errors of tables would not average out.
   */
  private static final int LEAST_SOURCES = 576;

  /** Unlike rotors are fitted only if a call has at most this many heights, and as many discs. */
  private static final int MOST_SIZES = 5;

  private record Pair(Rotor source, Rotor target) {}

  private final ModelTables tables;
  private final SeparatedWake table;
  private final boolean ofDeficit;
  private final boolean fitsUnlike;
  private final Map<Pair, Optional<Places>> known = new HashMap<>();
  private final float[] ofPlace;

  // Of the present source.
  private Rotor rotor = new Rotor(0, 0);
  private float[] ofSource = new float[0];
  private double intensity;
  private double unit;

  // Of the last disc, since the next is mostly alike.
  private Pair last = new Pair(rotor, rotor);
  private Optional<Places> lastPlaces = Optional.empty();

  private TabulatedDiscs(
      ModelTables tables, SeparatedWake table, boolean ofDeficit, boolean fitsUnlike) {
    this.tables = tables;
    this.table = table;
    this.ofDeficit = ofDeficit;
    this.fitsUnlike = fitsUnlike;
    ofPlace = new float[table.terms()];
  }

  /** Takes a call's count of sources, and the heights and the diameters of its discs. */
  static Optional<TabulatedDiscs> of(
      WakeModel model,
      ModelTables tables,
      boolean ofDeficit,
      int sources,
      double[] heights,
      double[] discs) {
    return sources < LEAST_SOURCES || Arrays.stream(discs).allMatch(disc -> disc == 0)
        ? Optional.empty()
        : model
            .separated()
            .or(() -> tables.made(Tasks.ON_ALL_CORES))
            .map(
                table ->
                    new TabulatedDiscs(tables, table, ofDeficit, areFew(heights) && areFew(discs)));
  }

  /** Makes a source the present one, or returns false if the table does not cover it. */
  boolean take(WakeSource source) {
    intensity = source.turbulence().total();
    if (!source.shedsWake()
        || source.thrustCoefficient() > Tabulator.MOST_THRUST
        || !table.coversIntensity(intensity)
        || (table instanceof AmbientTable ambient
            && !ambient.covers(
                intensity,
                source.speed(),
                source.ambientSpeed(),
                source.ambientTurbulence().tke(source.ambientSpeed())))) {
      return false;
    }
    rotor = new Rotor(source.diameter(), source.hubHeight());
    ofSource = new SourceList(List.of(source)).factorsIn(table);
    unit = ofDeficit ? source.speed() : 1;
    return true;
  }

  /**
   * Returns the mean over a disc behind that source, or NaN if no table serves it. Lengths are in
   * m.
   */
  double mean(double x, double y, double z, double disc) {
    double distance = x / rotor.diameter();
    if (disc == 0 || placesOf(disc, rotor.hubHeight() + z).isEmpty()) {
      return Double.NaN;
    }
    double offset = Math.abs(y) / rotor.diameter();
    if (offset >= table.reach(intensity, distance) + rotor.overhangOf(last.target())) {
      return 0;
    }
    if (!table.coversDistance(distance) || !Tabulator.coversDistance(distance)) {
      return Double.NaN;
    }
    lastPlaces.orElseThrow().at(distance, offset, ofPlace, 0);
    double sum = 0;
    for (int term = 0; term < ofPlace.length; term++) {
      sum += ofPlace[term] * ofSource[term];
    }
    // The errors of faint wakes must not give a deficit below 0.
    return ofDeficit && sum < 0 ? 0 : sum / unit;
  }

  private Optional<Places> placesOf(double disc, double height) {
    if (disc != last.target().diameter()
        || height != last.target().hubHeight()
        || !rotor.equals(last.source())) {
      last = new Pair(rotor, new Rotor(disc, height));
      lastPlaces =
          fitsUnlike || rotor.equals(last.target())
              ? known.computeIfAbsent(
                  last,
                  pair -> tables.places(table, pair.source(), pair.target(), Tasks.ON_ALL_CORES))
              : Optional.empty();
    }
    return lastPlaces;
  }

  private static boolean areFew(double[] values) {
    Set<Double> seen = new HashSet<>();
    for (int at = 0; at < values.length && seen.size() <= MOST_SIZES; at++) {
      if (at == 0 || values[at] != values[at - 1]) {
        seen.add(values[at] + 0.0);
      }
    }
    return seen.size() <= MOST_SIZES;
  }
}
