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
  private final List<SectorInflow> sectors;
  private final List<String> doubts;

  /**
   * The undisturbed wind of a case.
   *
   * @param speed at every hub that has no speed-up, in m/s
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
    this(name, credit, farm, inflow, observations, new double[farm.size()], List.of(), List.of());
  }

  private FarmCase(
      String name,
      String credit,
      Farm farm,
      Inflow inflow,
      List<FarmObservation> observations,
      double[] yaw,
      List<SectorInflow> sectors,
      List<String> doubts) {
    this.sectors = List.copyOf(sectors);
    this.doubts = List.copyOf(doubts);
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
        name,
        credit,
        farm,
        inflow,
        observations,
        YawTable.everywhere(angles).at(0, 0),
        sectors,
        doubts);
  }

  /** Returns each turbine's yaw, in degrees. */
  public double[] yaw() {
    return yaw.clone();
  }

  /**
   * Returns a copy whose wind differs by direction and turbine.
   *
   * @since 0.3.0
   */
  public FarmCase withSectors(List<SectorInflow> others) {
    others.forEach(
        sector ->
            Require.sameLength("turbines", farm.size(), "speed-ups", sector.speedUps().size()));
    return new FarmCase(name, credit, farm, inflow, observations, yaw, others, doubts);
  }

  /**
   * Returns how the wind differs by direction and turbine, if it does.
   *
   * @since 0.3.0
   */
  public List<SectorInflow> sectors() {
    return sectors;
  }

  /**
   * Returns a copy with these reasons to distrust it, each in whole sentences.
   *
   * @since 0.3.0
   */
  public FarmCase withDoubts(List<String> others) {
    return new FarmCase(name, credit, farm, inflow, observations, yaw, sectors, others);
  }

  /**
   * Returns the reasons to distrust it, which belong beside any score on it.
   *
   * @since 0.3.0
   */
  public List<String> doubts() {
    return doubts;
  }

  /**
   * Returns the case of the same farm, speed-ups and doubts in one class of wind.
   *
   * @param speed in m/s
   * @param intensity the ambient streamwise one, in every direction
   * @since 0.3.0
   */
  public FarmCase inClass(double speed, double intensity, List<FarmObservation> observed) {
    return new FarmCase(
        "%s, class %s m/s and %s"
            .formatted(name, Numbers.fixed(speed, 1), Numbers.fixed(intensity, 3)),
        credit,
        farm,
        new Inflow(speed, intensity, inflow.directionStd()),
        observed,
        yaw,
        sectors.stream()
            .map(sector -> new SectorInflow(sector.direction(), 1, sector.speedUps()))
            .toList(),
        doubts);
  }
}
