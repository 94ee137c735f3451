package org.wakeline.host.plant;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The stability of the air, by its Obukhov length.
 *
 * @since 0.3.0
 */
public enum StabilityClass {
  /** A negative length of up to 500 m in size. */
  UNSTABLE,
  /** A length of over 500 m in size, or none. */
  NEUTRAL,
  /** A positive length of up to 500 m. */
  STABLE;

  private static final double NEUTRAL_LENGTH = 500;

  /** Returns the class of a wind. */
  public static StabilityClass of(Wind wind) {
    double length = wind.boundaryLayer().obukhovLength().orElse(Double.POSITIVE_INFINITY);
    return Math.abs(length) > NEUTRAL_LENGTH ? NEUTRAL : length > 0 ? STABLE : UNSTABLE;
  }

  /**
   * Returns the part of a climate in each class that occurs. Its cases keep their shares of the
   * year. There are none unless the Obukhov length varies.
   */
  public static Map<StabilityClass, WindClimate> split(WindClimate climate) {
    Map<StabilityClass, WindClimate> parts = new EnumMap<>(StabilityClass.class);
    if (!climate.boundaryLayerVaries()
        || IntStream.range(0, climate.size())
                .mapToObj(i -> climate.boundaryLayer(i).obukhovLength())
                .distinct()
                .limit(2)
                .count()
            < 2) {
      return parts;
    }
    for (StabilityClass each : values()) {
      int[] cases =
          IntStream.range(0, climate.size()).filter(i -> of(climate.wind(i)) == each).toArray();
      if (Arrays.stream(cases).anyMatch(i -> climate.probability(i) > 0)) {
        parts.put(each, climate.isSeries() ? someSteps(climate, cases) : someCells(climate, cases));
      }
    }
    return parts;
  }

  /** Returns its name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static WindClimate someSteps(WindClimate series, int[] steps) {
    return WindClimate.series(
            Arrays.stream(steps).mapToDouble(series::direction).toArray(),
            Arrays.stream(steps).mapToDouble(series::speed).toArray(),
            Arrays.stream(steps).mapToDouble(series::probability).toArray())
        .withConditionsOf(series, i -> steps[i], (i, there) -> there.apply(steps[i]));
  }

  private static WindClimate someCells(WindClimate rose, int[] cells) {
    double[][] probabilities = new double[rose.directionBins().length][rose.speedBins().length];
    Arrays.stream(cells)
        .forEach(i -> probabilities[rose.directionBin(i)][rose.speedBin(i)] = rose.probability(i));
    return WindClimate.rose(rose.directionBins(), rose.speedBins(), probabilities)
        .withConditionsOf(
            rose,
            i -> i,
            (i, there) ->
                Arrays.binarySearch(cells, i) >= 0
                    ? there.apply(i)
                    : there.apply(i).withProbability(0));
  }
}
