package org.wakeline.host.cli;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import picocli.CommandLine;

/**
 * Numbers on the command line: {@code a,b,c}, where each may be a range {@code from:to:step} that
 * includes its end.
 */
final class NumberList {

  private static final int MAX_SIZE = 1_000_000;

  private NumberList() {}

  static double[] parse(String option, String text) {
    DoubleStream.Builder values = DoubleStream.builder();
    try {
      for (String item : text.split(",", -1)) {
        double[] parts = Arrays.stream(item.split(":", -1)).mapToDouble(Wakeline::number).toArray();
        if (parts.length == 1) {
          values.add(parts[0]);
          continue;
        }
        double steps = parts.length == 3 ? Math.floor((parts[1] - parts[0]) / parts[2] + 1e-9) : -1;
        if (!(steps >= 0 && steps < MAX_SIZE && parts[2] > 0)) {
          throw new BadInputException(
              "%s %s must be a range FROM:TO:STEP that rises in at most %s steps, such as 0:359:1."
                  .formatted(option, Numbers.quote(item), MAX_SIZE));
        }
        // In decimal, so that 0:1:0.1 gives 0.3 and not 0.30000000000000004.
        for (int i = 0; i <= steps; i++) {
          values.add(
              BigDecimal.valueOf(parts[2])
                  .multiply(BigDecimal.valueOf(i))
                  .add(BigDecimal.valueOf(parts[0]))
                  .doubleValue());
        }
      }
    } catch (CommandLine.TypeConversionException e) {
      throw new BadInputException(option + ": " + e.getMessage() + ".", e);
    }
    return values.build().toArray();
  }

  /** Hands an option's value on, if it was given, and names the option in any complaint. */
  static void ifGiven(String option, @Nullable Double value, DoubleFunction<?> setter) {
    if (value != null) {
      Located.at(option, () -> setter.apply(value));
    }
  }
}
