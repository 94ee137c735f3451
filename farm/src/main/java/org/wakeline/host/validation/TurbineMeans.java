package org.wakeline.host.validation;

import java.util.Arrays;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FlowProbe;

/** What a farm case may observe at each turbine: in one flow, or as a weighted mean of several. */
final class TurbineMeans {
  final double[] watts;
  final double[] freeWatts;
  final double[] intensities;

  // Squared streamwise intensities over the undisturbed speed, less the ambient one.
  final double[] addedAtHub;
  final double[] addedOverRotor;

  /** Starts at 0. */
  TurbineMeans(int turbines) {
    watts = new double[turbines];
    freeWatts = new double[turbines];
    intensities = new double[turbines];
    addedAtHub = new double[turbines];
    addedOverRotor = new double[turbines];
  }

  /**
   * Reads one flow. The added turbulence takes a second search for wakes, so it can be left out.
   */
  TurbineMeans(FarmFlow flow, boolean withAdded) {
    this(flow.farm().size());
    Arrays.setAll(watts, flow::watts);
    Arrays.setAll(intensities, flow::streamwiseIntensity);
    System.arraycopy(flow.grossWatts(), 0, freeWatts, 0, freeWatts.length);
    if (withAdded) {
      FlowProbe probe = new FlowProbe(flow);
      for (int place = 0; place < watts.length; place++) {
        Turbine turbine = flow.farm().turbine(place);
        double unit = TurbulenceIntensity.streamwiseToTke(1, flow.ambientSpeed(place));
        addedAtHub[place] =
            probe.at(turbine.x(), turbine.y(), turbine.type().hubHeight()).addedTke() / unit;
        addedOverRotor[place] = (flow.tke(place) - flow.ambientTke(place)) / unit;
      }
    }
  }

  void add(double weight, TurbineMeans flow) {
    for (int turbine = 0; weight > 0 && turbine < watts.length; turbine++) {
      watts[turbine] += weight * flow.watts[turbine];
      freeWatts[turbine] += weight * flow.freeWatts[turbine];
      intensities[turbine] += weight * flow.intensities[turbine];
      addedAtHub[turbine] += weight * flow.addedAtHub[turbine];
      addedOverRotor[turbine] += weight * flow.addedOverRotor[turbine];
    }
  }
}
