package org.wakeline.host.plant;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wakeline.host.internal.Require;

/**
 * Sweeps Weibull sectors in bins of 1° and 1 m/s, and over a site by the speed-up method.
 *
 * <p>A place's speed-up S is its mean speed in a sector over the reference's. In the case of speed
 * U it sees S U, for as long as its own distribution lies from S (U - 0.5) to S (U + 0.5). So a
 * windy place gains through S alone, and not again through its weights.
 */
final class WeibullSweep implements WindVariation {

  private static final long serialVersionUID = 1L;

  /** In m/s. The rest of the tail is put into this bin. */
  private static final int FASTEST_BIN = 40;

  /** The same over a site, so that a place with half the reference's speed still passes cut-out. */
  private static final int FASTEST_VARYING_BIN = 60;

  private static final int SPEEDS = FASTEST_VARYING_BIN + 1;

  private final WeibullMap map;
  private final double[] referenceMeans;
  private final SectorShares shares;

  /** By bin of direction, the sector whose speed-up it has. */
  private final int[] sectorOfBin = new int[Sectors.BINS];

  private WeibullSweep(List<WeibullSector> reference, WeibullMap map) {
    double[] centres = centres(reference);
    this.map = map;
    this.referenceMeans = reference.stream().mapToDouble(WeibullSector::meanSpeed).toArray();
    this.shares = new SectorShares(Sectors.declared(centres), centres);
    // A bin on an edge goes with the sector before it, wherever north lies.
    Arrays.setAll(sectorOfBin, bin -> SiteWinds.nearest(centres, bin - 1e-6));
  }

  static WindClimate uniform(List<WeibullSector> sectors) {
    return swept(sectors, FASTEST_BIN);
  }

  static WindClimate varying(List<WeibullSector> reference, WeibullMap map) {
    return swept(reference, FASTEST_VARYING_BIN)
        .withVariation(new WeibullSweep(reference, map))
        .with(conditions -> conditions.speedUps = !map.isUniform());
  }

  @Override
  public IntFunction<LocalWind> at(double east, double north, double height) {
    List<WeibullSector> here = map.at(east, north, height);
    Require.sameLength(
        "sectors of the reference", referenceMeans.length, "at a place", here.size());
    double[] speedUps = new double[here.size()];
    for (int sector = 0; sector < speedUps.length; sector++) {
      double mean = here.get(sector).meanSpeed();
      speedUps[sector] = mean > 0 && referenceMeans[sector] > 0 ? mean / referenceMeans[sector] : 1;
    }
    return flowCase -> {
      int bin = flowCase / SPEEDS;
      int speed = flowCase % SPEEDS;
      double speedUp = speedUps[sectorOfBin[bin]];
      return new LocalWind(
          speedUp,
          0,
          OptionalDouble.empty(),
          shares.probability(
              bin, sector -> inBin(here.get(sector), speedUp, speed, FASTEST_VARYING_BIN)));
    };
  }

  @Override
  public double meanSpeed(double east, double north, double height) {
    double run = 0;
    double total = 0;
    for (WeibullSector sector : map.at(east, north, height)) {
      run += sector.probability() * sector.meanSpeed();
      total += sector.probability();
    }
    return total > 0 ? run / total : 0;
  }

  @Override
  public Coverage coverage() {
    return map.coverage();
  }

  private static WindClimate swept(List<WeibullSector> sectors, int fastest) {
    return WindClimate.sectors(
            centres(sectors),
            IntStream.rangeClosed(0, fastest).asDoubleStream().toArray(),
            sectors.stream()
                .map(
                    sector ->
                        IntStream.rangeClosed(0, fastest)
                            .mapToDouble(speed -> inBin(sector, 1, speed, fastest))
                            .toArray())
                .toArray(double[][]::new))
        .with(conditions -> conditions.speedBinWidth = 1);
  }

  private static double inBin(WeibullSector sector, double speedUp, int speed, int fastest) {
    return sector.exceeding(speedUp * (speed - 0.5))
        - (speed < fastest ? sector.exceeding(speedUp * (speed + 0.5)) : 0);
  }

  private static double[] centres(List<WeibullSector> sectors) {
    return sectors.stream().mapToDouble(WeibullSector::direction).toArray();
  }
}
