package org.wakeline.host.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Internal;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeSource;

/**
 * The mean and the standard deviation of a series' intensity, in twelve sectors and bins of 1 m/s.
 * A thin bin takes those of all directions at its speed. If they are too few as well, the speeds
 * beside it join until there are enough.
 */
@Internal
public final class TurbulenceBins {
  /** With fewer steps, a standard deviation is uncertain by more than an eighth. */
  private static final int LEAST_STEPS = 30;

  private static final int SECTORS = 12;
  private static final double WIDTH = 360.0 / SECTORS;

  /** Weighted moments, which are summed so that equal values have a deviation of exactly 0. */
  private static final class Moments {
    int steps;
    double weight;
    double mean;
    double squares;

    void add(int moreSteps, double moreWeight, double theirMean, double theirSquares) {
      if (moreWeight > 0) {
        double shift = theirMean - mean;
        double share = moreWeight / (weight + moreWeight);
        squares += theirSquares + shift * shift * weight * share;
        mean += shift * share;
        weight += moreWeight;
        steps += moreSteps;
      }
    }

    double deviation() {
      return steps < 2 ? 0 : Math.sqrt(squares / weight * steps / (steps - 1));
    }
  }

  private final NavigableMap<Long, Moments[]> bySpeed = new TreeMap<>();

  /**
   * Bins a series that has an intensity.
   *
   * @param place the wind at one place of a site where it varies, or null
   */
  public TurbulenceBins(WindClimate series, @Nullable IntFunction<LocalWind> place) {
    for (int step = 0; step < series.size(); step++) {
      Wind wind = series.wind(step);
      LocalWind here =
          place != null ? place.apply(step) : LocalWind.uniform(series.probability(step));
      Moments[] sectors =
          bySpeed.computeIfAbsent(
              Math.round(here.speedUp() * wind.speed()),
              speed -> Stream.generate(Moments::new).limit(SECTORS).toArray(Moments[]::new));
      sectors[Math.floorMod(Math.round((wind.direction() + here.turning()) / WIDTH), SECTORS)].add(
          1, here.probability(), here.streamwiseIntensity().orElse(wind.streamwiseIntensity()), 0);
    }
  }

  /** Returns the means, at whole speeds. */
  public SectorTable mean() {
    return table(moments -> moments.mean);
  }

  /** Returns the standard deviations, at whole speeds. */
  public SectorTable deviation() {
    return table(Moments::deviation);
  }

  /** Returns the rule, and how many bins it was needed for. */
  public Notice notice() {
    IntSummaryStatistics thin =
        bySpeed.values().stream()
            .flatMap(Arrays::stream)
            .filter(bin -> bin.steps > 0)
            .mapToInt(bin -> bin.steps < LEAST_STEPS ? 1 : 0)
            .summaryStatistics();
    return new Notice(
        "binned turbulence",
        "The ambient intensity and its deviation are those of the series, in %s sectors and bins of 1 m/s. %s of the %s bins that occur have fewer than %s steps, and take the values of all directions, at that speed or around it."
            .formatted(SECTORS, thin.getSum(), thin.getCount(), LEAST_STEPS));
  }

  private SectorTable table(ToDoubleFunction<Moments> value) {
    List<SectorTable.Entry> entries = new ArrayList<>();
    bySpeed.forEach(
        (speed, sectors) -> {
          Moments pooled = around(speed);
          for (int sector = 0; sector < SECTORS; sector++) {
            Moments used = sectors[sector].steps < LEAST_STEPS ? pooled : sectors[sector];
            entries.add(
                new SectorTable.Entry(
                    sector * WIDTH,
                    Math.min(WakeSource.MAX_SPEED, speed.doubleValue()),
                    value.applyAsDouble(used)));
          }
        });
    return new SectorTable(entries);
  }

  private Moments around(long speed) {
    for (long reach = 0; ; reach++) {
      Moments pooled = new Moments();
      Collection<Moments[]> near =
          bySpeed.subMap(speed - reach, true, speed + reach, true).values();
      near.stream()
          .flatMap(Arrays::stream)
          .forEach(bin -> pooled.add(bin.steps, bin.weight, bin.mean, bin.squares));
      if (pooled.steps >= LEAST_STEPS || near.size() == bySpeed.size()) {
        return pooled;
      }
    }
  }
}
