package org.wakeline.host.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.host.study.Fatigue;
import picocli.CommandLine.Option;

/** How effective turbulence is formed. */
final class FatigueOptions {

  private static final double BLADES = 10;

  @Option(
      names = "--woehler",
      paramLabel = "M",
      description = "Woehler exponent: about 4 for steel, 10 for blades. Default: 10.")
  private @Nullable Double exponent;

  @Option(
      names = "--rotor",
      paramLabel = "mean|worst",
      description = "The rotor's mean turbulence (default), or that of its worst point.")
  private Fatigue.@Nullable Rotor rotor;

  @Option(
      names = "--ti-std",
      paramLabel = "FRACTION",
      description = "Standard deviation of the ambient intensity; 1.28 times it is added.")
  private @Nullable Double deviation;

  Fatigue fatigue() {
    Fatigue fatigue =
        NumberList.checked(
                "--woehler", () -> Fatigue.woehler(Objects.requireNonNullElse(exponent, BLADES)))
            .with(Objects.requireNonNullElse(rotor, Fatigue.Rotor.MEAN));
    return NumberList.checked(
        "--ti-std", () -> fatigue.withAmbientDeviation(Objects.requireNonNullElse(deviation, 0.0)));
  }

  static void noticeWeaknesses(FarmCommand.Job job, Console console) {
    if (job.choice().id(Role.ADDED_TURBULENCE).equals("none")) {
      console.notice(
          new Notice(
              "no turbulence",
              "The turbulence model is none, so effective turbulence is just the ambient value,"
                  + " whatever the layout. Choose one with --turbulence."));
    }
    // A wake is about ten degrees wide, so a coarser rose hits or misses it by chance.
    int directions = job.plant().climate().directionBins().length;
    if (directions < 72) {
      console.notice(
          new Notice(
              "coarse rose",
              "The climate has only "
                  + directions
                  + " direction(s), which hit or miss narrow wakes by chance. Effective turbulence"
                  + " needs steps of 5 degrees or less."));
    }
  }
}
