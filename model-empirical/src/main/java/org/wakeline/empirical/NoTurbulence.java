package org.wakeline.empirical;

import java.util.List;
import java.util.Set;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AddedTurbulenceProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Settings;
import org.wakeline.api.WakeField;

/** Leaves the turbulence at its ambient value. */
public final class NoTurbulence extends EmpiricalProvider implements AddedTurbulenceProvider {

  /** For ServiceLoader. */
  public NoTurbulence() {
    super(ModelInfo.of("none", "Adds no turbulence", "None needed"));
  }

  @Override
  public AddedTurbulenceModel create(Settings settings) {
    return new FormulaModel(Set.of(), List.of(), source -> WakeField.none());
  }
}
