package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The directions, speeds and probabilities of a climate's flow cases. Nobody changes its arrays.
 */
final class CaseList implements Serializable {
  private static final long serialVersionUID = 1L;

  final boolean series;

  /** In degrees: the widest sector that one direction stands for. */
  final double sectorWidth;

  private final double[] directions;
  private final double[] speeds;

  /** One for each case, or none for a series of equally likely steps. */
  private final double[] probabilities;

  CaseList(double[] directions, double[] speeds, boolean series, double[] probabilities) {
    this.directions = directions.clone();
    this.speeds = speeds.clone();
    this.series = series;
    this.probabilities = probabilities;
    sectorWidth = findSectors().map(Sectors::widest).orElse(0.0);
  }

  int size() {
    return series ? speeds.length : probabilities.length;
  }

  double direction(int flowCase) {
    return directions[series ? flowCase : flowCase / speeds.length];
  }

  double speed(int flowCase) {
    return speeds[series ? flowCase : flowCase % speeds.length];
  }

  double probability(int flowCase) {
    return probabilities.length == 0 ? 1.0 / speeds.length : probabilities[flowCase];
  }

  double totalProbability() {
    return probabilities.length == 0 ? 1 : Arrays.stream(probabilities).sum();
  }

  double meanSpeed() {
    return IntStream.range(0, size()).mapToDouble(i -> probability(i) * speed(i)).sum()
        / totalProbability();
  }

  double[] directionBins() {
    return series ? Sectors.wholeDegrees() : directions.clone();
  }

  int directionBin(int flowCase) {
    return series
        ? Math.floorMod(Math.round(directions[flowCase]), Sectors.BINS)
        : flowCase / speeds.length;
  }

  double[] speedBins() {
    return series
        ? LongStream.rangeClosed(0, Math.round(Arrays.stream(speeds).max().orElseThrow()))
            .asDoubleStream()
            .toArray()
        : speeds.clone();
  }

  int speedBin(int flowCase) {
    return series ? (int) Math.round(speeds[flowCase]) : flowCase % speeds.length;
  }

  Optional<Sectors> findSectors() {
    return series
        ? SectorSpreading.sectorsOfSeries(directions, speeds)
        : SectorSpreading.sectorsOfRose(directions, speeds, probabilities);
  }

  /** Returns a checked value for each case. */
  double[] each(IntToDoubleFunction byCase, DoubleUnaryOperator check) {
    return IntStream.range(0, size()).mapToDouble(byCase).map(check).toArray();
  }
}
