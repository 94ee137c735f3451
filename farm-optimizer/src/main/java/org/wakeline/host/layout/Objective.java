package org.wakeline.host.layout;

/** Scores one layout while its turbines move, in MWh; more is better. Each task has its own. */
interface Objective {

  /** Starts over with a layout, which it then moves in place, and returns its score. */
  double reset(Layout layout);

  /** Takes a turbine up, to try it in several places. */
  void pickUp(int turbine);

  /** Returns the score with the lifted turbine at a place. */
  double trial(double east, double north);

  /** Sets the lifted turbine down. */
  void putDown(double east, double north);
}
