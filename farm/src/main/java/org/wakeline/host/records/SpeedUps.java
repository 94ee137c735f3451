package org.wakeline.host.records;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.WindVariation;
import org.wakeline.host.validation.SectorInflow;

/** Each turbine's undisturbed speed over the farm's, by bin of directions. */
final class SpeedUps {
  /** A smaller speed-up is applied without a notice. */
  private static final double NOTABLE = 0.02;

  /** By bin and turbine. */
  private final double[][] factors;

  private SpeedUps(double[][] factors) {
    this.factors = factors;
  }

  /** Takes those of a climate at a speed in m/s, if its speeds vary over the site. */
  static Optional<SpeedUps> ofSite(
      Farm farm, WindClimate climate, List<Bin> bins, double speed, Findings findings) {
    if (climate.variation().isEmpty()) {
      return Optional.empty();
    }
    SiteWinds site = new SiteWinds(climate);
    WindVariation variation = climate.variation().orElseThrow();
    List<IntFunction<LocalWind>> atHubs =
        farm.turbines().stream()
            .map(turbine -> variation.at(turbine.x(), turbine.y(), turbine.type().hubHeight()))
            .toList();
    double[][] factors = new double[bins.size()][];
    for (Bin bin : bins) {
      int[] alike = site.casesLike(bin.directions.centre(), speed);
      double[] own = new double[farm.size()];
      Arrays.setAll(
          own,
          turbine ->
              climate.speedFactor(farm.turbine(turbine).type().hubHeight())
                  * Arrays.stream(alike)
                      .mapToDouble(flowCase -> atHubs.get(turbine).apply(flowCase).speedUp())
                      .average()
                      .orElseThrow());
      double mean = Arrays.stream(own).average().orElseThrow();
      factors[bin.index] = Arrays.stream(own).map(factor -> rounded(factor / mean)).toArray();
    }
    if (Arrays.stream(factors).flatMapToDouble(Arrays::stream).allMatch(factor -> factor == 1)) {
      return Optional.empty();
    }
    findings.note(
        "site speed-ups",
        "Each turbine has the speed-up of the system's wind, by direction. Any turning of that wind"
            + " is not used.");
    return Optional.of(new SpeedUps(factors));
  }

  /**
   * Estimates one for each turbine, from its power in the directions that leave it in free wind.
   */
  static SpeedUps estimated(
      TurbineRecords records, List<Bin> bins, IntFunction<@Nullable Bin> binAt, Findings findings) {
    TurbineFactors fit =
        new TurbineFactors(
            records,
            binAt,
            (step, turbine) -> {
              RisingCurve curve = records.curve(turbine);
              double power = records.watts(step, turbine);
              return curve.tellsSpeed(power) ? curve.speedAt(power) : Double.NaN;
            });
    double[] own =
        IntStream.range(0, records.farm().size())
            .mapToDouble(turbine -> rounded(fit.of(turbine)))
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(own).summaryStatistics();
    if (range.getMax() - range.getMin() > NOTABLE) {
      findings.note(
          "speed-ups",
          "In free wind the turbines' power shows speed-ups from %s to %s, which the case holds. Each is taken to be the same in every direction."
              .formatted(Numbers.fixed(range.getMin(), 3), Numbers.fixed(range.getMax(), 3)));
      List<String> unknown =
          Arrays.stream(records.recorded())
              .filter(turbine -> !fit.isKnown(turbine))
              .mapToObj(turbine -> Numbers.quote(records.farm().turbine(turbine).id()))
              .toList();
      if (!unknown.isEmpty()) {
        findings.doubt(
            "unknown speed-ups",
            "The wind differs over the site, but %s turbine(s) are too seldom in free wind to show their speed-up, and are given none: %s. A system whose wind varies over the site would give it."
                .formatted(unknown.size(), Numbers.firstFew(unknown)));
      }
    }
    return new SpeedUps(Collections.nCopies(bins.size(), own).toArray(double[][]::new));
  }

  double of(Bin bin, int turbine) {
    return factors[bin.index][turbine];
  }

  /** Returns a bin's inflow, with a factor on the intensity. */
  SectorInflow inflow(Bin bin, double intensityFactor) {
    return new SectorInflow(
        bin.directions.centre(),
        rounded(intensityFactor),
        Arrays.stream(factors[bin.index]).boxed().toList());
  }

  private static double rounded(double factor) {
    return Math.rint(factor * 1e4) / 1e4;
  }
}
