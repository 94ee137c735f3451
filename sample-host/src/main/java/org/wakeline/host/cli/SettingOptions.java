package org.wakeline.host.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.YawLaw;
import picocli.CommandLine.Option;

/** The deficit model and the parameters, which every command that runs a model takes. */
final class SettingOptions {

  @Option(
      names = "--deficit",
      paramLabel = "ID",
      description = "The deficit model. Where it can, it drives the TKE model too.")
  private @Nullable String deficit;

  @Option(
      names = "--deflection",
      paramLabel = "ID",
      description = "Where the wake of a yawed rotor goes. Default: side-flow.")
  private @Nullable String deflection;

  @Option(
      names = "--set",
      paramLabel = "ID.KEY=VALUE",
      description = "Set a model's parameter; see 'wakeline models'.")
  private List<String> settings = new ArrayList<>();

  ModelChoice applyTo(ModelChoice base) {
    ModelChoice choice = deficit == null ? base : base.with(Role.DEFICIT, deficit);
    choice = deflection == null ? choice : choice.with(Role.DEFLECTION, deflection);
    for (String setting : settings) {
      String[] parts = split("--set", setting);
      if (choice.settings().containsKey(parts[0])) {
        throw new BadInputException("--set gives " + parts[0] + " twice. Keep one.");
      }
      choice = choice.withSetting(parts[0], parts[1]);
    }
    return choice;
  }

  Optional<String> deflection() {
    return Optional.ofNullable(deflection);
  }

  /** Tells the user of options for yaw, in a run that has none. */
  void noticeIfUnyawed(boolean yawed, Console console) {
    String ofDeflection = ModelChoice.defaults().id(Role.DEFLECTION) + ".";
    if (!yawed
        && (deflection != null
            || settings.stream()
                .anyMatch(
                    each -> each.startsWith(YawLaw.ID + ".") || each.startsWith(ofDeflection)))) {
      console.notice(
          new Notice(
              "no yaw",
              "No turbine is yawed, so the deflection and the law of yaw change nothing."));
    }
  }

  Optional<String> deficit() {
    return Optional.ofNullable(deficit);
  }

  /** Splits {@code ID.KEY=VALUE} at the equals sign. */
  static String[] split(String option, String setting) {
    if (!setting.matches("[^.=]+\\.[^=]+=.*")) {
      throw new BadInputException(
          "%s %s must read ID.KEY=VALUE, such as bastankhah-du.solver=march."
              .formatted(option, Numbers.quote(setting)));
    }
    return setting.split("=", 2);
  }
}
