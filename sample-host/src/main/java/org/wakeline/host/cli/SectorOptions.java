package org.wakeline.host.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Notice;
import org.wakeline.host.backend.Job;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.WindClimate;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How the directions of a coarse rose are solved. */
final class SectorOptions {

  @Option(
      names = "--sectors",
      paramLabel = "spread|as-given",
      converter = Word.class,
      description =
          "Spread each direction of a rose over its sector, or solve it as given. Only optimize,"
              + " steer, report and the method iec spread by default.")
  private ModelChoice.@Nullable Directions directions;

  /** Tells whether the flag asks for spreading. */
  boolean asksToSpread() {
    return directions == ModelChoice.Directions.SPREAD;
  }

  /** The flag beats the preset or the saved models, and those beat the command's own default. */
  Job applyTo(Job job, ModelChoice.Directions byDefault, Console console) {
    ModelChoice.Directions used = chosen(job).orElse(byDefault);
    Plant plant = job.plant();
    WindClimate spread =
        used == ModelChoice.Directions.SPREAD ? plant.climate().spread() : plant.climate();
    if (!spread.equals(plant.climate())) {
      console.notice(
          new Notice(
              "spread",
              "The wind comes in steps of %s degrees. Each is spread evenly over its sector."
                  .formatted(Numbers.show(plant.climate().sectorWidth(), 3))));
    } else if (directions != null && plant.climate().spread().equals(plant.climate())) {
      console.notice(
          new Notice(
              "spread",
              "--sectors changes nothing, since this wind has no sectors wider than 1 degree."
                  + " Weibull and .tab sectors are always spread."));
    }
    noticeIfUnlikeYaw(plant.climate(), used, console);
    return job.with(spread).with(used);
  }

  /** Angles gain most in the directions that they were found for. */
  private static void noticeIfUnlikeYaw(
      WindClimate given, ModelChoice.Directions used, Console console) {
    OptionalDouble step = given.yaw().directionStep();
    if (step.isEmpty() || given.sectorWidth() <= 1 + 1e-6) {
      return;
    }
    boolean finer = step.getAsDouble() < given.sectorWidth() - 1e-6;
    if (finer == (used == ModelChoice.Directions.AS_GIVEN)) {
      console.notice(
          new Notice(
              "yaw sectors",
              "The table of yaw has steps of %s degrees, and the wind of %s, which are %s here. If steer made the table, it did otherwise, so its gain differs. For the same gain, give --sectors %s."
                  .formatted(
                      Numbers.show(step.getAsDouble(), 3),
                      Numbers.show(given.sectorWidth(), 3),
                      finer ? "not spread" : "spread",
                      finer ? "spread" : "as-given")));
    }
  }

  private Optional<ModelChoice.Directions> chosen(Job job) {
    return Optional.ofNullable(directions).or(job.choice()::directions);
  }

  static final class Word implements CommandLine.ITypeConverter<ModelChoice.Directions> {
    @Override
    public ModelChoice.Directions convert(String word) {
      return switch (word.toLowerCase(Locale.ROOT)) {
        case "spread" -> ModelChoice.Directions.SPREAD;
        case "as-given" -> ModelChoice.Directions.AS_GIVEN;
        default ->
            throw new CommandLine.TypeConversionException(
                Numbers.quote(word) + " must be spread or as-given");
      };
    }
  }
}
