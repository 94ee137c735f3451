package org.wakeline.host.backend;

import java.util.Optional;
import java.util.function.Consumer;
import org.wakeline.api.Notice;
import org.wakeline.host.layout.LayoutProblem;
import org.wakeline.host.layout.Task;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.study.AnnualEnergy;

/**
 * Runs the long part of {@code aep} and {@code optimize}. Its picocli options, if any, are added to
 * those of {@code aep}.
 */
public interface Backend {
  /**
   * What the user said about the wind on the command line.
   *
   * @param intensity the streamwise intensity
   * @param density whether the air density was given
   * @param shear whether the shear was given
   * @param file whether a file of wind was given besides the system
   * @param spread whether sectors are to be spread
   */
  record GivenWind(
      Optional<Double> intensity, boolean density, boolean shear, boolean file, boolean spread) {}

  /**
   * Checks its options before anything is read, and returns a stand-in if it reads the wind itself.
   */
  Optional<WindClimate> ownWind(GivenWind given);

  /** Solves the flow cases. */
  AnnualEnergy annualEnergy(Job job, GivenWind given, Consumer<Notice> notices);

  /** Returns what runs a search's tasks. */
  Task.Runner searchRunner(Job job, LayoutProblem problem);
}
