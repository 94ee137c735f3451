package org.wakeline.host.wake;

import org.wakeline.api.ModelInstance;
import org.wakeline.api.Role;
import org.wakeline.api.WakeModel;
import org.wakeline.host.solver.ModelSet;

/** What is observed behind a turbine, and scored. */
public enum Quantity {
  /**
   * Over the squared hub speed. Errors are shares of the ambient TKE plus the largest observation.
   */
  ADDED_TKE(Role.ADDED_TURBULENCE),
  /** Over the hub speed, and so are its errors. */
  DEFICIT(Role.DEFICIT);

  @SuppressWarnings("ImmutableEnumChecker") // A role is immutable.
  private final Role<?> role;

  Quantity(Role<?> role) {
    this.role = role;
  }

  /** Returns the role of the models that predict it. */
  public Role<?> role() {
    return role;
  }

  /** Returns the model of a set that predicts it. */
  public ModelInstance<? extends WakeModel> modelIn(ModelSet models) {
    return this == DEFICIT ? models.deficit() : models.turbulence();
  }

  /** Returns its name in a sentence. */
  @Override
  public String toString() {
    return this == DEFICIT ? "deficit" : "added TKE";
  }
}
