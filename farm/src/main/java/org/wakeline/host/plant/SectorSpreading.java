package org.wakeline.host.plant;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the sectors that a climate's directions stand for, and spreads its cases over them. */
final class SectorSpreading {

  /** In degrees. A wake is about ten wide, so a coarser step hits or misses it by chance. */
  static final double COARSE_STEP = 5;

  // A series shows that it was recorded in sectors by returning often to a few directions.
  private static final int LEAST_STEPS_A_SECTOR = 10;

  /** A series' directions are counted in this many bins. */
  private static final int FINE_BINS = 3600;

  /** A direction with less than this share of the commonest one's steps is a stray. */
  private static final double STRAY_SHARE = 0.02;

  /** A shorter series repeats each step across its sector, until it has about this many cases. */
  private static final int CASES_OF_A_SERIES = 50_000;

  /** Multiples of the golden ratio fill the unit interval evenly, however many there are. */
  private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

  private SectorSpreading() {}

  /**
   * Returns the sectors of a rose, whose probabilities run through the speeds of each direction in
   * turn.
   */
  static Optional<Sectors> sectorsOfRose(
      double[] directions, double[] speeds, double[] probabilities) {
    SortedMap<Double, Double> windRun = new TreeMap<>();
    for (int direction = 0; direction < directions.length; direction++) {
      // A calm's direction is arbitrary, so each case counts by its speed.
      double run = 0;
      for (int speed = 0; speed < speeds.length; speed++) {
        run += probabilities[direction * speeds.length + speed] * speeds[speed];
      }
      windRun.merge(Sectors.normalised(directions[direction]), run, Double::sum);
    }
    return windRun.size() > 1
        ? Optional.of(new Sectors(directions, coarseStep(windRun)))
        : Optional.empty();
  }

  /** Returns the sectors of a series, if it was recorded in coarse ones. */
  static Optional<Sectors> sectorsOfSeries(double[] directions, double[] speeds) {
    int[] counts = new int[FINE_BINS];
    double[] examples = new double[FINE_BINS];
    for (int step = 0; step < directions.length; step++) {
      if (speeds[step] > 0) {
        double direction = Sectors.normalised(directions[step]);
        int bin = (int) Math.round(direction * FINE_BINS / 360) % FINE_BINS;
        counts[bin]++;
        examples[bin] = direction;
      }
    }
    double least = Math.max(1, STRAY_SHARE * Arrays.stream(counts).max().orElseThrow());
    SortedMap<Double, Double> common = new TreeMap<>();
    double held = 0;
    for (int bin = 0; bin < FINE_BINS; bin++) {
      if (counts[bin] >= least) {
        common.put(examples[bin], (double) counts[bin]);
        held += counts[bin];
      }
    }
    if (common.size() < DirectionGrid.LEAST_SECTORS
        || directions.length < LEAST_STEPS_A_SECTOR * common.size()
        || held < DirectionGrid.LEAST_SHARE * Arrays.stream(counts).sum()) {
      return Optional.empty();
    }
    OptionalDouble step = coarseStep(common);
    return step.isPresent()
        ? Optional.of(new Sectors(unboxed(common.keySet()), step))
        : Optional.empty();
  }

  static WindClimate of(WindClimate climate, Sectors sectors) {
    return climate.isSeries() ? ofSeries(climate, sectors) : ofRose(climate, sectors);
  }

  /** Each 1° bin takes the intensity and the stopped turbines of the nearest sector. */
  private static WindClimate ofRose(WindClimate rose, Sectors sectors) {
    double[] centres = rose.directionBins();
    double[] speeds = rose.speedBins();
    double[][] probabilities = new double[centres.length][speeds.length];
    for (int i = 0; i < rose.size(); i++) {
      probabilities[rose.directionBin(i)][rose.speedBin(i)] = rose.probability(i);
    }
    SectorShares shares = new SectorShares(sectors, centres);
    int count = speeds.length;
    return WindClimate.rose(Sectors.wholeDegrees(), speeds, shares.sweep(probabilities))
        .withConditionsOf(
            rose,
            i -> shares.nearest(i / count) * count + i % count,
            (i, there) ->
                there
                    .apply(shares.nearest(i / count) * count + i % count)
                    .withProbability(
                        shares.probability(
                            i / count,
                            sector -> there.apply(sector * count + i % count).probability())));
  }

  private static WindClimate ofSeries(WindClimate series, Sectors sectors) {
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
        .withConditionsOf(
            series,
            i -> i / copies,
            (i, there) -> {
              LocalWind step = there.apply(i / copies);
              return step.withProbability(step.probability() / copies);
            });
  }

  private static OptionalDouble coarseStep(SortedMap<Double, Double> weights) {
    return DirectionGrid.coarseStep(unboxed(weights.keySet()), unboxed(weights.values()));
  }

  private static double[] unboxed(Collection<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
