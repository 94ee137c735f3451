package org.wakeline.host.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.wakeline.api.BadInputException;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Models;
import org.wakeline.api.Parameter;
import org.wakeline.api.Role;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.YawLaw;
import org.wakeline.host.solver.ModelSet;

/**
 * A parameter of a model that is in use, under a name that a setting can give it.
 *
 * @param name as {@code ID.KEY}
 * @param declared its type and range
 * @param value as it is now
 */
public record ModelParameter(String name, Parameter declared, String value) {
  /**
   * Returns those of a set's models, a sub-model's included. A name comes twice if two roles have
   * it, and a sub-model's parameter under each of its names.
   */
  public static List<ModelParameter> allIn(Models models, ModelSet set) {
    List<ModelParameter> all = new ArrayList<>();
    List<ModelInstance<?>> inUse =
        new ArrayList<>(
            List.of(set.deficit(), set.turbulence(), set.deficitSum(), set.turbulenceSum()));
    set.deflection().ifPresent(inUse::add);
    set.blockage().ifPresent(inUse::add);
    for (ModelInstance<?> model : inUse) {
      String id = model.info().id();
      for (Parameter own : model.info().parameters()) {
        String value = valueIn(model, own.name());
        all.add(new ModelParameter(id + "." + own.name(), own, value));
        if (own.type() == Parameter.Type.DEFICIT_MODEL) {
          for (Parameter inner : models.info(Role.DEFICIT, value).parameters()) {
            String key = own.name() + "." + inner.name();
            all.add(new ModelParameter(value + "." + inner.name(), inner, valueIn(model, key)));
            all.add(new ModelParameter(id + "." + key, inner, valueIn(model, key)));
            if (model.info().parameter(inner.name()).isEmpty()) {
              all.add(new ModelParameter(id + "." + inner.name(), inner, valueIn(model, key)));
            }
          }
        }
      }
    }
    set.yawLaw()
        .parameters()
        .forEach(
            (key, value) ->
                YawLaw.DECLARED.stream()
                    .filter(declared -> declared.name().equals(key))
                    .forEach(
                        declared ->
                            all.add(
                                new ModelParameter(
                                    YawLaw.ID + "." + key, declared, Numbers.exact(value)))));
    return all;
  }

  /** Returns the error for a name that is not among some parameters. */
  public static BadInputException missing(String name, List<ModelParameter> known) {
    List<String> names = known.stream().map(ModelParameter::name).distinct().toList();
    return new BadInputException(
        "%s is no parameter of the models in use. %s"
            .formatted(
                Numbers.quote(name),
                names.isEmpty()
                    ? "They have none."
                    : "Theirs are: " + String.join(", ", names) + "."));
  }

  private static String valueIn(ModelInstance<?> model, String key) {
    return Objects.requireNonNull(model.parameters().get(key));
  }
}
