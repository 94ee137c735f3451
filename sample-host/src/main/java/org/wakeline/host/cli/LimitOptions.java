package org.wakeline.host.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Located;
import org.wakeline.host.study.TurbulenceClass;
import org.wakeline.host.study.TurbulenceLimit;
import picocli.CommandLine.Option;

/** Limits on effective turbulence. */
final class LimitOptions {
  @Option(
      names = "--max-effective-ti",
      paramLabel = "LIST",
      description =
          "Limit on effective intensity at every speed. In optimize, several such as 0.16:0.2:0.01"
              + " make a sweep.")
  private @Nullable String flatLimits;

  @Option(
      names = "--turbulence-class",
      paramLabel = "CLASS",
      split = ",",
      description = "Limit by the curve of class A+, A, B or C. In optimize, several make a sweep.")
  private List<String> classes = new ArrayList<>();

  /** Loosest first. */
  List<TurbulenceLimit> limits() {
    if (flatLimits == null) {
      return classes.stream()
          .map(TurbulenceClass::named)
          .sorted()
          .distinct()
          .map(TurbulenceLimit.class::cast)
          .toList();
    }
    if (!classes.isEmpty()) {
      throw new BadInputException("Give --max-effective-ti or --turbulence-class, not both.");
    }
    return Arrays.stream(NumberList.parse("--max-effective-ti", flatLimits))
        .boxed()
        .sorted(Comparator.reverseOrder())
        .distinct()
        .<TurbulenceLimit>map(
            limit -> Located.at("--max-effective-ti", () -> new TurbulenceLimit.Flat(limit)))
        .toList();
  }
}
