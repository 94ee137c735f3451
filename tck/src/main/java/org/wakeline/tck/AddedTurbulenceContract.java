package org.wakeline.tck;

import java.util.Map;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.Role;
import org.wakeline.api.WakeSource;

/** The contract of a provider of added turbulence. */
public abstract class AddedTurbulenceContract extends WakeModelContract<AddedTurbulenceModel> {

  /** Tests the provider of this id, with these parameters. */
  protected AddedTurbulenceContract(String id, Map<String, String> parameters) {
    super(Role.ADDED_TURBULENCE, id, parameters);
  }

  @Override
  final boolean isPossible(double value) {
    return Double.isFinite(value);
  }

  @Override
  final double separatedUnit(WakeSource source) {
    return 1;
  }

  @Override
  final double undisturbed(WakeSource source) {
    return source.ambientTurbulence().tke(source.ambientSpeed());
  }
}
