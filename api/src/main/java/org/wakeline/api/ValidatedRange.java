package org.wakeline.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The conditions in which a model was tested. Outside them it still answers, but extrapolates.
 * Immutable.
 */
public final class ValidatedRange {

  /** What a range can limit. Later versions may add to these. */
  public enum Quantity {
    /** {@link WakeSource#thrustCoefficient}. */
    THRUST_COEFFICIENT,
    /** The total intensity at the rotor. */
    TOTAL_INTENSITY,
    /** The streamwise intensity at the rotor. */
    STREAMWISE_INTENSITY,
    /** The undisturbed streamwise intensity. */
    AMBIENT_STREAMWISE_INTENSITY,
    /** The distance downstream, in rotor diameters. */
    DISTANCE
  }

  private record Limit(Quantity quantity, double min, double max) {}

  private final List<Limit> limits;

  private ValidatedRange(List<Limit> limits) {
    this.limits = limits;
  }

  /** Returns the range of a model whose authors state none. */
  public static ValidatedRange unstated() {
    return new ValidatedRange(List.of());
  }

  /** Returns a range with one closed limit, whose {@code max} may be infinite. */
  public static ValidatedRange of(Quantity quantity, double min, double max) {
    return unstated().and(quantity, min, max);
  }

  /** Returns a copy with one more limit. */
  public ValidatedRange and(Quantity quantity, double min, double max) {
    if (!(min <= max)) {
      throw new IllegalArgumentException("The range of " + quantity + " is empty.");
    }
    return new ValidatedRange(
        Stream.concat(limits.stream(), Stream.of(new Limit(quantity, min, max))).toList());
  }

  /**
   * Returns the least value of a quantity that was tested, if the range limits it.
   *
   * @since 0.3.0
   */
  public OptionalDouble least(Quantity quantity) {
    return limits.stream()
        .filter(limit -> limit.quantity() == quantity)
        .mapToDouble(Limit::min)
        .max();
  }

  /** Returns one notice that lists every limit that these sources and distances pass. */
  Optional<Notice> check(String id, List<WakeSource> sources, double nearest, double farthest) {
    StringJoiner passed = new StringJoiner("; ");
    for (Limit limit : limits) {
      double[] values =
          sources.stream()
              .flatMapToDouble(source -> values(limit.quantity(), source, nearest, farthest))
              .sorted()
              .toArray();
      // The slack keeps a value that was rounded across its limit from counting.
      if (values.length > 0
          && (values[0] < limit.min() * (1 - 1e-9)
              || values[values.length - 1] > limit.max() * (1 + 1e-9))) {
        passed.add(
            "%s %s (validated %s)"
                .formatted(
                    label(limit.quantity()),
                    span(values[0], values[values.length - 1]),
                    span(limit.min(), limit.max())));
      }
    }
    return passed.length() == 0
        ? Optional.empty()
        : Optional.of(
            new Notice(
                id + " range", id + " extrapolates beyond its validated range: " + passed + "."));
  }

  private static DoubleStream values(
      Quantity quantity, WakeSource source, double nearest, double farthest) {
    return switch (quantity) {
      case THRUST_COEFFICIENT -> DoubleStream.of(source.thrustCoefficient());
      case TOTAL_INTENSITY -> DoubleStream.of(source.turbulence().total());
      case STREAMWISE_INTENSITY -> DoubleStream.of(source.turbulence().streamwise());
      case AMBIENT_STREAMWISE_INTENSITY -> DoubleStream.of(source.ambientTurbulence().streamwise());
      case DISTANCE -> DoubleStream.of(nearest, farthest).filter(x -> x > 0);
    };
  }

  private static String label(Quantity quantity) {
    return switch (quantity) {
      case THRUST_COEFFICIENT -> "CT";
      case DISTANCE -> "x/D";
      default -> quantity.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }

  private static String span(double min, double max) {
    if (max == Double.POSITIVE_INFINITY) {
      return "from " + brief(min);
    }
    return brief(min).equals(brief(max)) ? brief(min) : brief(min) + " to " + brief(max);
  }

  private static String brief(double value) {
    return Checks.show(BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue());
  }

  /** Returns the limits in words, or "not stated". */
  @Override
  public String toString() {
    return limits.isEmpty()
        ? "not stated"
        : limits.stream()
            .map(limit -> label(limit.quantity()) + " " + span(limit.min(), limit.max()))
            .collect(Collectors.joining(", "));
  }
}
