package org.wakeline.host.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Notice;
import org.wakeline.api.SourceInput;
import org.wakeline.api.WakeModel;

/** Tells the user of the models that do not read an input which is in use. */
public final class LackedInputs {
  private LackedInputs() {}

  /** Returns one notice for each such input, among those of the air and any yaw. */
  public static List<Notice> notices(
      Set<SourceInput> ofAir, boolean yawed, List<ModelInstance<? extends WakeModel>> models) {
    List<Notice> notices = new ArrayList<>();
    Set<SourceInput> inUse = new TreeSet<>(ofAir);
    if (yawed) {
      inUse.add(SourceInput.YAW);
    }
    for (SourceInput input : inUse) {
      List<String> lacking =
          models.stream()
              .filter(
                  model ->
                      !model.info().id().equals("none")
                          && !ProviderGuard.on(model, model.model()::inputs).contains(input))
              .map(model -> model.info().id())
              .distinct()
              .toList();
      String name = input.name().toLowerCase(Locale.ROOT);
      if (!lacking.isEmpty()) {
        notices.add(
            new Notice(
                "lacks " + name,
                "These models do not read the %s: %s.%s"
                    .formatted(name, String.join(", ", lacking), whatRemains(input))));
      }
    }
    return notices;
  }

  private static String whatRemains(SourceInput input) {
    return switch (input) {
      case YAW ->
          " Their wakes have the yawed rotor's thrust and are moved sideways, but keep their"
              + " shape.";
      case VEER ->
          " Their wakes are sheared sideways, but neither recover faster nor add more turbulence"
              + " for that.";
      case STABILITY ->
          " Their wakes feel it only through the turbulence intensity, the shear and the veer of"
              + " the wind.";
      default -> "";
    };
  }
}
