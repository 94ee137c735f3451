package org.wakeline.host.validation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;

/**
 * A farm in one speed and intensity, without shear, and what was observed in it by direction.
 * Immutable.
 */
public final class FarmCase implements ObservedCase {
  private final String name;
  private final String credit;
  private final Farm farm;
  private final Inflow inflow;
  private final List<FarmObservation> observations;
  private final double[] yaw;

  /**
   * The undisturbed wind of a case.
   *
   * @param speed at every hub, in m/s
   * @param streamwiseIntensity a fraction
   * @param directionStd the uncertainty of the recorded direction, as a standard deviation in
   *     degrees; 0 for a simulation
   */
  public record Inflow(double speed, double streamwiseIntensity, double directionStd) {
    /** Checks the ranges. */
    public Inflow {
      Require.within("wind speed", speed, 0, WakeSource.MAX_SPEED, " m/s");
      TurbulenceIntensity.streamwise(streamwiseIntensity);
      Require.within("direction's standard deviation", directionStd, 0, 90, " degrees");
    }
  }

  /** Makes a case with at least one observation, in a wind in which every turbine makes power. */
  public FarmCase(
      String name, String credit, Farm farm, Inflow inflow, List<FarmObservation> observations) {
    this(name, credit, farm, inflow, observations, new double[farm.size()]);
  }

  private FarmCase(
      String name,
      String credit,
      Farm farm,
      Inflow inflow,
      List<FarmObservation> observations,
      double[] yaw) {
    this.yaw = yaw;
    this.name = name;
    this.credit = credit;
    this.farm = farm;
    this.inflow = inflow;
    this.observations = List.copyOf(observations);
    if (observations.isEmpty()) {
      throw new BadInputException("The farm case " + Numbers.quote(name) + " has no observations.");
    }
    for (TurbineType type : farm.types()) {
      if (!(type.watts(inflow.speed()) > 0)) {
        throw new BadInputException(
            "The turbine type %s makes no power at %s m/s. Give a speed at which it runs."
                .formatted(Numbers.quote(type.name()), Numbers.show(inflow.speed())));
      }
    }
    for (FarmObservation each : observations) {
      Stream.concat(each.turbines().stream(), each.reference().stream())
          .forEach(
              place ->
                  Require.within("place of an observed turbine", place, 0, farm.size() - 1, ""));
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String credit() {
    return credit;
  }

  /** Returns the turbines. */
  public Farm farm() {
    return farm;
  }

  /** Returns the undisturbed wind. */
  public Inflow inflow() {
    return inflow;
  }

  /** Returns what was observed. */
  public List<FarmObservation> observations() {
    return observations;
  }

  /** Returns what these models give for each observation. */
  public FarmPrediction predict(ModelSet models, Workers workers) {
    return new FarmPrediction(this, models, workers);
  }

  @Override
  public List<Residuals> residuals(ModelSet models) {
    return predict(models, Workers.of(1)).residuals();
  }

  /** Returns the places of an observation's turbines, which are all if it names none. */
  public List<Integer> turbinesOf(FarmObservation observation) {
    return observation.turbines().isEmpty()
        ? IntStream.range(0, farm.size()).boxed().toList()
        : observation.turbines();
  }

  /** Returns a copy with each turbine yawed by an angle in degrees, in every direction. */
  public FarmCase withYaw(double... angles) {
    Require.sameLength("turbines", farm.size(), "yaw angles", angles.length);
    return new FarmCase(
        name, credit, farm, inflow, observations, YawTable.everywhere(angles).at(0, 0));
  }

  /** Returns each turbine's yaw, in degrees. */
  public double[] yaw() {
    return yaw.clone();
  }
}
