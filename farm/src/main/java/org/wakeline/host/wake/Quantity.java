package org.wakeline.host.wake;

import org.wakeline.api.Role;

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
}
