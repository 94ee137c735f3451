package org.wakeline.host.layout;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.WindVariation;

/**
 * How the wind of a {@link CoarseClimate} varies over the site: each lumped case has the sum of its
 * cases' probabilities, and the mean of the rest.
 */
final class CoarseVariation implements WindVariation {

  private static final long serialVersionUID = 1L;

  /** A trial moves one turbine, so the others' places are asked for again and again. */
  private static final int MOST_PLACES_KEPT = 1024;

  private final WindVariation full;
  private final int[] lumpOfCase;
  private final double[] keptShare;
  private final int lumps;
  private final Map<List<Double>, LocalWind[]> byPlace = new ConcurrentHashMap<>();

  /** The arrays give each full case's lumped case, and the share of its probability that counts. */
  CoarseVariation(WindVariation full, int[] lumpOfCase, double[] keptShare, int lumps) {
    this.full = full;
    this.lumpOfCase = lumpOfCase;
    this.keptShare = keptShare;
    this.lumps = lumps;
  }

  @Override
  public IntFunction<LocalWind> at(double east, double north, double height) {
    if (byPlace.size() > MOST_PLACES_KEPT) {
      byPlace.clear();
    }
    LocalWind[] winds =
        byPlace.computeIfAbsent(
            List.of(east, north, height), place -> lumped(full.at(east, north, height)));
    return lump -> winds[lump];
  }

  @Override
  public double meanSpeed(double east, double north, double height) {
    return full.meanSpeed(east, north, height);
  }

  @Override
  public Coverage coverage() {
    return full.coverage();
  }

  private LocalWind[] lumped(IntFunction<LocalWind> cases) {
    double[] probabilities = new double[lumps];
    double[] speedUps = new double[lumps];
    double[] turnings = new double[lumps];
    double[] intensities = new double[lumps];
    for (int i = 0; i < lumpOfCase.length; i++) {
      LocalWind wind = cases.apply(i);
      double probability = keptShare[i] * wind.probability();
      probabilities[lumpOfCase[i]] += probability;
      speedUps[lumpOfCase[i]] += probability * wind.speedUp();
      turnings[lumpOfCase[i]] += probability * wind.turning();
      intensities[lumpOfCase[i]] += probability * wind.streamwiseIntensity().orElse(Double.NaN);
    }
    LocalWind[] winds = new LocalWind[lumps];
    for (int lump = 0; lump < lumps; lump++) {
      double total = probabilities[lump];
      double intensity = intensities[lump] / total;
      winds[lump] =
          new LocalWind(
              total > 0 ? speedUps[lump] / total : 1,
              total > 0 ? Math.IEEEremainder(turnings[lump] / total, 360) : 0,
              Double.isNaN(intensity)
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(Math.min(1, intensity)),
              Math.min(1, total));
    }
    return winds;
  }
}
