package org.wakeline.host.records;

/**
 * Why a time step gives no ratio of power. A turbine that is missing, stopped or curtailed costs a
 * whole step only if no two others are left, one of them in free wind. Later versions may add to
 * these.
 */
public enum DropReason {
  CONFLICTING("a turbine has two records that differ"),
  INCOMPLETE("a turbine's power or speed is missing"),
  NO_DIRECTION("no direction is recorded"),
  NO_FREE_TURBINE("no recorded turbine stands in free wind"),
  OUTSIDE_BAND("the free speed is outside the band"),
  STOPPED("a turbine is stopped"),
  CURTAILED("a turbine is curtailed"),
  THIN_BIN("its bin has fewer than " + PowerRatios.LEAST_STEPS + " steps");

  private final String description;

  DropReason(String description) {
    this.description = description;
  }

  /** Returns the reason as a clause. */
  public String description() {
    return description;
  }
}
