package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.internal.Require;

/**
 * The flow cases of a year, each with its probability: a rose of directions by speeds, with the
 * speed running fastest, or a series of steps. The intensity must be given before it is solved.
 */
public final class WindClimate implements Serializable {

  public static final int MAX_CASES = 20_000_000;

  private static final long serialVersionUID = 1L;

  final Conditions conditions;
  private final CaseList cases;

  private WindClimate(CaseList cases) {
    this(cases, new Conditions());
  }

  private WindClimate(CaseList cases, Conditions conditions) {
    this.cases = cases;
    this.conditions = conditions;
  }

  /**
   * Makes a rose from the joint probability of each direction in degrees and speed in m/s. They are
   * used as given.
   */
  public static WindClimate rose(double[] directions, double[] speeds, double[][] probabilities) {
    double[] flat = ClimateChecks.checkRose(directions, speeds, probabilities);
    return new WindClimate(new CaseList(directions, speeds, false, flat));
  }

  /**
   * Makes a rose of 1° bins from the joint probability of each sector, given by its centre in
   * degrees, and each speed in m/s.
   */
  public static WindClimate sectors(double[] centres, double[] speeds, double[][] probabilities) {
    ClimateChecks.checkRose(centres, speeds, probabilities);
    SectorShares shares = new SectorShares(ClimateChecks.checkSectors(centres), centres);
    return rose(Sectors.wholeDegrees(), speeds, shares.sweep(probabilities));
  }

  /** Sweeps Weibull sectors in bins of 1° and 1 m/s, centred on whole numbers. */
  public static WindClimate weibull(List<WeibullSector> sectors) {
    return WeibullSweep.uniform(sectors);
  }

  /**
   * Sweeps Weibull sectors that vary over the site, by the speed-up method. A case's speed is that
   * of the reference, which should be the windiest place in each sector.
   */
  public static WindClimate weibull(List<WeibullSector> reference, WeibullMap map) {
    return WeibullSweep.varying(reference, map);
  }

  /**
   * Makes a series of equally likely steps, from each one's direction in degrees and speed in m/s.
   */
  public static WindClimate series(double[] directions, double[] speeds) {
    ClimateChecks.checkSteps(directions, speeds);
    return new WindClimate(new CaseList(directions, speeds, true, new double[0]));
  }

  /** Makes a series whose steps each have their own share of the year, which is used as given. */
  public static WindClimate series(double[] directions, double[] speeds, double[] probabilities) {
    ClimateChecks.checkSteps(directions, speeds);
    Require.sameLength("steps", speeds.length, "probabilities", probabilities.length);
    ClimateChecks.checkProbabilities(probabilities);
    return new WindClimate(new CaseList(directions, speeds, true, probabilities.clone()));
  }

  /**
   * Makes a series whose steps have all other conditions of this climate's first case, such as its
   * shear, its rules and its yaw.
   *
   * @since 0.3.0
   */
  public WindClimate withSteps(double[] directions, double[] speeds, double[] probabilities) {
    WindClimate steps = series(directions, speeds, probabilities);
    return steps.withConditionsOf(
        this, step -> 0, (step, there) -> there.apply(0).withProbability(steps.probability(step)));
  }

  /** Refuses a count of cases that no climate may have. */
  public static void requireSize(long cases) {
    ClimateChecks.checkSize(cases);
  }

  /** Returns a copy with one streamwise intensity, a fraction, for all cases and places. */
  public WindClimate withIntensity(double streamwise) {
    double checked = TurbulenceIntensity.streamwise(streamwise).streamwise();
    return with(copy -> copy.replaceIntensities(new double[] {checked}));
  }

  /** Returns a copy with a streamwise intensity for each case, by its number. */
  public WindClimate withIntensity(IntToDoubleFunction byCase) {
    double[] checked = cases.each(byCase, ti -> TurbulenceIntensity.streamwise(ti).streamwise());
    return with(copy -> copy.replaceIntensities(checked));
  }

  /** Returns a copy with this shear. */
  public WindClimate withShear(Shear other) {
    return with(copy -> copy.shear = other);
  }

  /**
   * Returns a copy with a boundary layer for each case, by its number.
   *
   * @since 0.3.0
   */
  public WindClimate withBoundaryLayer(IntFunction<BoundaryLayer> byCase) {
    return with(copy -> copy.replaceLayers(size(), byCase));
  }

  /**
   * Returns a copy in which some turbines are switched off. For each case's number, the function
   * gives their places in the farm. They make no power, and have only their standstill thrust.
   */
  public WindClimate withStopped(IntFunction<BitSet> byCase) {
    return with(copy -> copy.stops = new Stops(size(), byCase));
  }

  /**
   * Returns a copy in which the air's density varies. For each case's number, the function gives it
   * over the density at which the turbines' curves hold.
   */
  public WindClimate withDensityRatio(IntToDoubleFunction byCase) {
    return with(copy -> copy.densityRatios = cases.each(byCase, Wind::checkDensityRatio));
  }

  /** Returns a copy in which these rules stop or derate turbines. */
  public WindClimate withManagement(SectorManagement rules) {
    return with(copy -> copy.management = rules);
  }

  /**
   * Returns a copy whose wind varies over the site. Give the intensity first, since it replaces the
   * local ones.
   */
  public WindClimate withVariation(WindVariation variation) {
    return with(copy -> copy.variation = variation);
  }

  /**
   * Returns a copy in which a wake's distance is measured up and down the slope, not on the map.
   */
  public WindClimate withTerrain(Terrain terrain) {
    return with(copy -> copy.terrain = terrain);
  }

  /**
   * Returns a copy with the intensity of these tables, and with their deviation for effective
   * turbulence. Each hub reads them in its own undisturbed wind. Give the shear first.
   *
   * @param hubHeight in m, for which {@link #wind} gives the intensity
   */
  public WindClimate withTurbulence(SiteTurbulence tables, double hubHeight) {
    return withIntensity(
            i -> tables.meanAt(conditions.wind(i, direction(i), speed(i), 0), hubHeight))
        .with(copy -> copy.tabulate(tables, hubHeight));
  }

  /**
   * Tells whether the {@linkplain #turbulence tables} give the mean intensity too.
   *
   * @since 0.3.0
   */
  public boolean hasTabledIntensity() {
    return conditions.tabledHeight > 0;
  }

  /** Returns a copy in which turbines are yawed. */
  public WindClimate withYaw(Yaw yaw) {
    return with(copy -> copy.yaw = yaw.requireCases(size()));
  }

  /** Returns how the turbines are yawed. */
  public Yaw yaw() {
    return conditions.yaw;
  }

  /** Returns the tables of ambient turbulence, if the climate has any. */
  public Optional<SiteTurbulence> turbulence() {
    return Optional.ofNullable(conditions.turbulence);
  }

  /** Tells whether the air's density varies. */
  public boolean hasDensityRatios() {
    return conditions.densityRatios.length > 0;
  }

  /** Returns a case's air density, over that at which the turbines' curves hold. */
  public double densityRatio(int flowCase) {
    return hasDensityRatios() ? conditions.densityRatios[flowCase] : 1;
  }

  /** Returns the rules that stop or derate turbines. */
  public SectorManagement management() {
    return conditions.management;
  }

  /** Returns how the wind varies over the site, if it does. */
  public Optional<WindVariation> variation() {
    return Optional.ofNullable(conditions.variation);
  }

  /** Returns the terrain along which distances are measured, if they are. */
  public Optional<Terrain> terrain() {
    return Optional.ofNullable(conditions.terrain);
  }

  /** Tells whether any turbine is switched off in any case. */
  public boolean hasStops() {
    return !conditions.stops.isEmpty();
  }

  /** Returns the places in the farm of the turbines that are switched off in a case. */
  public BitSet stopped(int flowCase) {
    return conditions.stops.in(flowCase);
  }

  /**
   * Returns the width in degrees of the widest sector that one direction stands for. It is 0 for a
   * lone direction, and for a series that was not recorded in sectors.
   */
  public double sectorWidth() {
    return cases.sectorWidth;
  }

  /**
   * Tells whether the sectors are wider than 5°, so that their centres hit or miss wakes by chance.
   */
  public boolean isCoarse() {
    return sectorWidth() > SectorSpreading.COARSE_STEP + 1e-6;
  }

  /**
   * Returns this climate with each sector's wind spread evenly across it, if any is wider than 1°.
   */
  public WindClimate spread() {
    return sectorWidth() <= 1 + 1e-6
        ? this
        : SectorSpreading.of(this, cases.findSectors().orElseThrow());
  }

  /**
   * Returns the width in m/s of the bins in which Weibull sectors were swept. It is 0 for any other
   * climate.
   */
  public double speedBinWidth() {
    return conditions.speedBinWidth;
  }

  /**
   * Tells whether each place scales those bins by a speed-up of its own.
   *
   * @since 0.3.0
   */
  public boolean hasSpeedUps() {
    return conditions.speedUps;
  }

  /** Returns the number of cases. */
  public int size() {
    return cases.size();
  }

  /** Tells whether this is a series, not a rose. */
  public boolean isSeries() {
    return cases.series;
  }

  /** Tells whether the intensity has been given. */
  public boolean hasIntensity() {
    return conditions.intensities.length > 0;
  }

  /** Returns the intensity, if it is the same in every case. */
  public OptionalDouble uniformIntensity() {
    return conditions.intensities.length == 1
        ? OptionalDouble.of(conditions.intensities[0])
        : OptionalDouble.empty();
  }

  /** Returns the shear. */
  public Shear shear() {
    return conditions.shear;
  }

  /**
   * Returns the speed at a positive height in m, over a case's own. It is a typical one where the
   * cases differ in it.
   *
   * @since 0.3.0
   */
  public double speedFactor(double height) {
    return conditions.typicalWind(0, 0).speedFactor(height);
  }

  /**
   * Returns the boundary layer, with the median of each part that differs among the cases.
   *
   * @since 0.3.0
   */
  public BoundaryLayer boundaryLayer() {
    return conditions.typicalLayer;
  }

  /**
   * Returns a case's boundary layer.
   *
   * @since 0.3.0
   */
  public BoundaryLayer boundaryLayer(int flowCase) {
    return conditions.layer(flowCase);
  }

  /**
   * Tells whether the cases differ in their boundary layer.
   *
   * @since 0.3.0
   */
  public boolean boundaryLayerVaries() {
    return conditions.layers.length > 0;
  }

  /** Returns a case's direction, in degrees. */
  public double direction(int flowCase) {
    return cases.direction(flowCase);
  }

  /** Returns a case's speed, in m/s. */
  public double speed(int flowCase) {
    return cases.speed(flowCase);
  }

  /** Returns a case's share of the year. */
  public double probability(int flowCase) {
    return cases.probability(flowCase);
  }

  /** Returns a case. */
  public Wind wind(int flowCase) {
    return conditions.wind(flowCase, direction(flowCase), speed(flowCase));
  }

  /** Returns the directions by which results are grouped: a rose's own, or whole degrees. */
  public double[] directionBins() {
    return cases.directionBins();
  }

  /** Returns a case's place among the {@link #directionBins}. */
  public int directionBin(int flowCase) {
    return cases.directionBin(flowCase);
  }

  /** Returns the speeds by which results are grouped: a rose's own, or whole m/s. */
  public double[] speedBins() {
    return cases.speedBins();
  }

  /** Returns a case's place among the {@link #speedBins}. */
  public int speedBin(int flowCase) {
    return cases.speedBin(flowCase);
  }

  /** Returns the mean of the cases' speeds, in m/s. */
  public double meanSpeed() {
    return cases.meanSpeed();
  }

  /** Returns the sum of the probabilities. */
  public double totalProbability() {
    return cases.totalProbability();
  }

  /** Returns a copy in which each case has the conditions of one of another climate's. */
  WindClimate withConditionsOf(
      WindClimate other, IntUnaryOperator caseThere, DerivedVariation.Rule local) {
    return new WindClimate(cases, other.conditions.ofCases(size(), caseThere, local));
  }

  WindClimate with(Consumer<Conditions> change) {
    return new WindClimate(cases, conditions.changed(change));
  }
}
