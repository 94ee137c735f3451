package org.wakeline.tabulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;

/**
 * Compares a table with its model, on wakes that no fit saw. They have any speed and ambient wind,
 * and are met on both sides, so a model fails if it reads what tables cannot.
 */
final class Trial {

  private static final int SOURCES = 24;
  private static final int OFFSETS = 16;

  /**
   * In diameters. Offsets go this far past a table's reach, where the model must have no wake left.
   */
  private static final double BEYOND = 0.5;

  /** In diameters. */
  private static final double[] DISTANCES = {2.3, 3.4, 5.1, 7.3, 11, 19, 43};

  private final FieldKind kind;

  private final SeparatedWake table;
  private final double overhang;
  private final List<WakeSource> sources = new ArrayList<>();

  Trial(FieldKind kind, SeparatedWake table, Rotor source, Rotor target) {
    this.kind = kind;
    this.table = table;
    overhang = source.overhangOf(target);
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < SOURCES; i++) {
      double speed = random.nextDouble(4, 20);
      double intensity = 0.04 * Math.pow(6, random.nextDouble());
      sources.add(
          WakeSource.builder()
              .diameter(source.diameter())
              .hubHeight(source.hubHeight())
              .thrustCoefficient(SourceGrid.MOST_THRUST * (i + 0.7) / SOURCES)
              .speed(speed)
              .turbulence(TurbulenceIntensity.total(intensity))
              .ambient(
                  speed * random.nextDouble(1, 1.4),
                  TurbulenceIntensity.total(
                      Math.max(0.03, intensity * random.nextDouble(0.4, 0.7))))
              .build());
    }
  }

  /**
   * Tells whether some factors of places give the model's means at every distance. Both are taken
   * times a scale.
   */
  boolean passes(Places places, Means means, double scale) {
    int terms = table.terms();
    float[] ofSources = new SourceList(sources).factorsIn(table);
    float[] ofPlace = new float[terms];
    float[] ofLike = new float[terms];
    List<DoubleBinaryOperator> exact = sources.stream().map(means::behind).toList();
    boolean passes = true;
    for (double x : DISTANCES) {
      double squares = 0;
      double errors = 0;
      double sizes = 0;
      double bias = 0;
      for (int i = 0; i < SOURCES; i++) {
        WakeSource source = sources.get(i);
        double reach = table.reach(source.turbulence().total(), x) + overhang;
        for (int step = 0; step < OFFSETS; step++) {
          double offset = (reach + BEYOND) * (step + (i * 7 % SOURCES + 0.5) / SOURCES) / OFFSETS;
          places.at(x, offset, ofPlace, 0);
          table.ofPlace(x, offset, ofLike, 0);
          double sum = 0;
          double like = 0;
          for (int term = 0; offset < reach && term < terms; term++) {
            sum += scale * ofPlace[term] * ofSources[i * terms + term];
            like += ofLike[term] * ofSources[i * terms + term];
          }
          double mean = scale * exact.get(i).applyAsDouble(x, step % 2 == 0 ? offset : -offset);
          // A rotor that a wake all but misses needs no more digits than one that it hits.
          double size = Math.max(Math.abs(mean), Math.abs(like));
          squares += size * size;
          errors += (sum - mean) * (sum - mean);
          sizes += size;
          bias += sum - mean;
        }
      }

      double slack = 1 + x / Factorisation.TYPICAL_DISTANCE;
      passes &=
          Math.sqrt(errors) <= slack * kind.mostError * Math.sqrt(squares)
              && Math.abs(bias) <= slack * kind.mostBias * sizes;
    }

    return passes;
  }
}
