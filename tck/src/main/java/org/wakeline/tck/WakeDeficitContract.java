package org.wakeline.tck;

import java.util.Map;
import org.wakeline.api.Role;
import org.wakeline.api.WakeDeficitModel;

/** The contract of a deficit provider. Its values must also lie from 0 to 1. */
public abstract class WakeDeficitContract extends WakeModelContract<WakeDeficitModel> {

  /** Tests the provider of this id, with these parameters. */
  protected WakeDeficitContract(String id, Map<String, String> parameters) {
    super(Role.DEFICIT, id, parameters);
  }

  @Override
  final boolean isPossible(double value) {
    return value >= 0 && value <= 1;
  }
}
