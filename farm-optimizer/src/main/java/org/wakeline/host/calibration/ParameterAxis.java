package org.wakeline.host.calibration;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Parameter;
import org.wakeline.host.compare.ModelParameter;
import org.wakeline.host.internal.Numbers;

/**
 * One fitted parameter as a coordinate of the search. It is 0 at the start, and a unit is about a
 * factor of e. Through {@code asinh} that holds for a range that includes zero too.
 */
final class ParameterAxis {
  /** Keeps an unbounded range finite. */
  private static final double LARGEST = 1e100;

  /** A narrow range is stretched to this many units. */
  private static final double LEAST_SPAN = 4;

  /** A coordinate this near an end lies on it. */
  private static final double ON_BOUND = 2e-3;

  private static final int DIGITS = 6;

  final String name;
  final double start;
  final double min;
  final double max;

  // The coordinates of min and max.
  final double lowest;
  final double highest;

  /** Below this size the axis is linear, and above it logarithmic. */
  private final double knee;

  private final double unit;

  private ParameterAxis(String name, double start, double usual, double min, double max) {
    this.name = name;
    this.start = start;
    this.min = min;
    this.max = max;
    double size = Math.max(Math.abs(start), Math.abs(usual));
    knee = min > 0 ? min : size > 0 ? size / 2 : Math.min(1, (max - min) / 20);
    unit = Math.min(1, (stretched(max) - stretched(min)) / LEAST_SPAN);
    lowest = (stretched(min) - stretched(start)) / unit;
    highest = (stretched(max) - stretched(start)) / unit;
  }

  /** Finds {@code ID.KEY} among the parameters in use. If two roles have it, both ranges hold. */
  static ParameterAxis of(String name, List<ModelParameter> inUse) {
    List<ModelParameter> named = inUse.stream().filter(each -> each.name().equals(name)).toList();
    if (named.isEmpty()) {
      throw ModelParameter.missing(
          name, inUse.stream().filter(each -> each.declared().min().isPresent()).toList());
    }
    double min = -LARGEST;
    double max = LARGEST;
    for (ModelParameter each : named) {
      Parameter declared = each.declared();
      if (declared.type() != Parameter.Type.NUMBER) {
        throw new BadInputException(
            "%s is %s, and only a number can be fitted.".formatted(name, declared.range()));
      }
      min = Math.max(min, declared.min().orElseThrow());
      max = Math.min(max, declared.max().orElseThrow());
    }
    if (!(min < max)) {
      throw new BadInputException(name + " can take only one value, so it cannot be fitted.");
    }
    ModelParameter first = named.get(0);
    return new ParameterAxis(
        name,
        Double.parseDouble(first.value()),
        Double.parseDouble(first.declared().defaultValue()),
        min,
        max);
  }

  /** Returns the value at a coordinate, to a few digits and within the range. */
  double valueAt(double coordinate) {
    if (coordinate == 0) {
      return start;
    }
    if (coordinate < lowest + ON_BOUND || coordinate > highest - ON_BOUND) {
      return coordinate < lowest + ON_BOUND ? min : max;
    }
    double value = knee * Math.sinh(stretched(start) + unit * coordinate);
    int digits = DIGITS - (int) Math.log10(unit);
    return Math.max(min, Math.min(max, Double.parseDouble(Numbers.show(value, digits))));
  }

  private double stretched(double value) {
    return FastMath.asinh(value / knee);
  }
}
