package org.wakeline.host.plant;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Finds the sectors that a climate's directions stand for, and spreads its cases over them. */
final class SectorSpreading {

  /** In degrees. A wake is about ten wide, so a coarser step hits or misses it by chance. */
  static final double COARSE_STEP = 5;

  // A series shows that it was recorded in sectors by returning often to a few directions.
  private static final int LEAST_SECTORS = 4;
  private static final int LEAST_STEPS_A_SECTOR = 10;

  /** A shorter series repeats each step across its sector, until it has about this many cases. */
  private static final int CASES_OF_A_SERIES = 50_000;

  /** Multiples of the golden ratio fill the unit interval evenly, however many there are. */
  private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

  private SectorSpreading() {}

  /** Returns the sectors of a rose, or of a series that was recorded in coarse ones. */
  static Optional<Sectors> find(double[] directions, boolean series) {
    if (!series) {
      return Optional.of(new Sectors(directions)).filter(sectors -> sectors.count() > 1);
    }
    Set<Double> seen = new HashSet<>();
    for (double direction : directions) {
      if (seen.add(Sectors.normalised(direction)) && seen.size() > 360 / COARSE_STEP) {
        return Optional.empty();
      }
    }
    Sectors sectors = new Sectors(seen.stream().mapToDouble(direction -> direction).toArray());
    boolean recordedSo =
        sectors.count() >= LEAST_SECTORS
            && directions.length >= LEAST_STEPS_A_SECTOR * sectors.count()
            && sectors.narrowestGap() > COARSE_STEP;
    return recordedSo ? Optional.of(sectors) : Optional.empty();
  }

  /** Each 1° bin takes the intensity and the stopped turbines of the nearest sector. */
  static WindClimate ofRose(WindClimate rose, Sectors sectors) {
    double[] centres = rose.directionBins();
    double[] speeds = rose.speedBins();
    double[][] probabilities = new double[centres.length][speeds.length];
    for (int i = 0; i < rose.size(); i++) {
      probabilities[rose.directionBin(i)][rose.speedBin(i)] = rose.probability(i);
    }
    WindClimate spread =
        WindClimate.rose(Sectors.wholeDegrees(), speeds, sectors.sweep(centres, probabilities));
    int[] nearest = new int[Sectors.BINS];
    Arrays.setAll(nearest, bin -> SiteWinds.nearest(centres, bin));
    return spread.withConditionsOf(
        rose, i -> nearest[spread.directionBin(i)] * speeds.length + spread.speedBin(i));
  }

  static WindClimate ofSeries(WindClimate series, Sectors sectors) {
    int copies =
        (int) Math.max(1, Math.min(sectors.widest(), (double) CASES_OF_A_SERIES / series.size()));
    double[] directions = new double[copies * series.size()];
    double[] speeds = new double[directions.length];
    double[] probabilities = new double[directions.length];
    for (int i = 0; i < directions.length; i++) {
      int step = i / copies;
      double from = sectors.from(series.direction(step));
      double across = (i % copies + (step + 1) * GOLDEN_RATIO % 1) / copies;
      directions[i] =
          Sectors.normalised(from + across * (sectors.to(series.direction(step)) - from));
      speeds[i] = series.speed(step);
      probabilities[i] = series.probability(step) / copies;
    }
    return WindClimate.series(directions, speeds, probabilities)
        .withConditionsOf(series, i -> i / copies);
  }
}
