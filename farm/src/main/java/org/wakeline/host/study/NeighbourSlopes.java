package org.wakeline.host.study;

import org.wakeline.api.Internal;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.solver.ReverseSweep;
import org.wakeline.host.solver.Scores;
import org.wakeline.host.solver.Workers;

/**
 * Gives the slopes of a weighted sum of the standard's effective intensities, in its smooth form.
 */
@Internal
public final class NeighbourSlopes {

  private final DamageModel model;
  private final Scores scores;

  /** Takes a result of the standard's method, and a weight for each of its intensities. */
  public NeighbourSlopes(EffectiveTurbulence turbulence, double[][] weights) {
    model = turbulence.tally.model;
    scores = turbulence.weighted(weights);
  }

  /** Returns a gradient with these slopes added, for the same turbines at any positions. */
  public Gradient addTo(Gradient gradient, Farm farm) {
    Gradient slopes =
        new ReverseSweep(new FarmSolver(farm, model.solver.models()), model.climate, scores)
            .ofAll(Workers.of(1));
    return gradient.plus(slopes.east(), slopes.north());
  }
}
