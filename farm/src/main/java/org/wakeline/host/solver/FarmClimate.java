package org.wakeline.host.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.WindVariation;

/** A climate at the hubs of one farm. It makes the {@link Ambient} of each flow case. */
final class FarmClimate {

  /** A bin of speed is tested against the rules in this many parts. */
  private static final int PARTS = 4;

  private final WindClimate climate;
  private final FarmSolver solver;
  private final Farm farm;
  private final List<TurbineType> types;
  private final @Nullable WindVariation variation;
  private final @Nullable Terrain terrain;
  private final List<IntFunction<LocalWind>> atHubs = new ArrayList<>();
  private final @Nullable HubIntensities intensities;
  private final IntFunction<@Nullable SpeedBin> bins;
  private final Ambient.Rules rules;
  private boolean outsideResource;

  FarmClimate(WindClimate climate, FarmSolver solver) {
    this.solver = solver;
    farm = solver.farm();
    if (climate.management().leastFarmSize() > farm.size()) {
      throw new BadInputException(
          "Turbine number %s has a rule of sector management, but the farm has only %s."
              .formatted(climate.management().leastFarmSize(), farm.size()));
    }
    this.climate = climate;

    types = farm.types();
    rules = new Ambient.Rules(climate.management(), 1, 1);
    variation = climate.variation().orElse(null);
    terrain = climate.terrain().orElse(null);
    bins = SpeedBin.of(climate, farm);
    intensities = climate.hasTabledIntensity() ? new HubIntensities(climate, farm) : null;
    outsideResource = intensities != null && intensities.lacksStation;
    for (Turbine turbine : farm.turbines()) {
      if (variation != null) {
        atHubs.add(variation.at(turbine.x(), turbine.y(), turbine.type().hubHeight()));
        outsideResource |= !variation.coverage().covers(turbine.x(), turbine.y());
      }
      outsideResource |= terrain != null && !terrain.coverage().covers(turbine.x(), turbine.y());
    }
  }

  /** Returns a case of the climate. */
  Ambient in(int flowCase) {
    Ambient ambient =
        ambient(
            climate.wind(flowCase),
            climate.probability(flowCase),
            climate.stopped(flowCase),
            cases -> cases.apply(flowCase));
    ambient.bin = bins.apply(flowCase);
    return ambient.withYaw(climate.yaw().in(climate, flowCase));
  }

  /**
   * Returns a direction in degrees by which cases can be batched. It differs among them as that at
   * the tallest hub does.
   */
  double direction(int flowCase) {
    return climate.boundaryLayerVaries()
        ? climate.wind(flowCase).directionAt(solver.tallestHub)
        : climate.direction(flowCase);
  }

  /** Returns a wind that need not be one of the climate's cases. */
  Ambient in(SiteWinds site, double direction, double speed) {
    int[] alike = variation == null ? new int[0] : site.casesLike(direction, speed);
    Wind wind = site.at(direction, speed);
    return ambient(wind, 0, site.stopped(direction, speed), cases -> mean(cases, alike))
        .withYaw(climate.yaw().at(wind));
  }

  /** Tells whether a case occurs, and some turbine runs or has thrust in it. */
  boolean matters(int flowCase, Ambient ambient) {
    if (!ambient.varies()) {
      boolean acts = false;
      for (TurbineType type : types) {
        acts |= acts(type, ambient.speed(null, type.hubHeight()));
      }
      return acts && climate.probability(flowCase) > 0;
    }
    boolean occurs = false;
    boolean acts = false;
    for (int turbine = 0; turbine < farm.size(); turbine++) {
      LocalWind here = Objects.requireNonNull(ambient.atHub(turbine));
      TurbineType type = farm.turbine(turbine).type();
      occurs |= here.probability() > 0;
      double speed = ambient.speed(here, type.hubHeight());
      double toEdge = ambient.bin == null ? 0 : ambient.bin.width * speed / 2;
      acts = acts || acts(type, speed - toEdge) || acts(type, speed + toEdge);
    }
    return occurs && acts;
  }

  /** Tells whether no faster case of a Weibull sweep in the same direction can matter either. */
  boolean isPastEveryCutOut(Ambient ambient) {
    boolean past = climate.hasSpeedUps() && ambient.bin != null;
    for (int turbine = 0; past && turbine < farm.size(); turbine++) {
      TurbineType type = farm.turbine(turbine).type();
      past =
          type.standstillThrust() == 0
              && ambient.speed(ambient.atHub(turbine), type.hubHeight())
                      * (1 - climate.speedBinWidth() / ambient.wind.speed())
                  > type.cutOut();
    }
    return past;
  }

  /** Returns a case whole, or else the parts of its bin of speed in which the rules differ. */
  List<Ambient> parts(Ambient whole) {
    if (climate.management().isEmpty() || climate.speedBinWidth() == 0 || whole.wind.speed() == 0) {
      return List.of(whole);
    }
    Map<List<Double>, Ambient.Rules> byLimits = new LinkedHashMap<>();
    for (int part = 0; part < PARTS; part++) {
      Ambient.Rules here =
          new Ambient.Rules(
              climate.management(),
              1 + ((part + 0.5) / PARTS - 0.5) * climate.speedBinWidth() / whole.wind.speed(),
              1.0 / PARTS);
      byLimits.merge(
          limits(whole.with(here)),
          here,
          (first, next) ->
              new Ambient.Rules(
                  first.management(), first.speedFactor(), first.share() + next.share()));
    }
    return byLimits.values().stream().map(whole::with).toList();
  }

  private List<Double> limits(Ambient ambient) {
    return IntStream.range(0, climate.management().leastFarmSize())
        .mapToObj(
            turbine ->
                ambient.maxWatts(
                    turbine,
                    ambient.speed(
                        ambient.atHub(turbine), farm.turbine(turbine).type().hubHeight())))
        .toList();
  }

  private Ambient ambient(
      Wind wind,
      double probability,
      BitSet stopped,
      Function<IntFunction<LocalWind>, LocalWind> pick) {
    WindVariation field = variation;
    List<LocalWind> winds = new ArrayList<>(atHubs.size());
    for (IntFunction<LocalWind> atHub : atHubs) {
      winds.add(pick.apply(atHub));
    }
    Ambient.Local local =
        field == null
            ? null
            : new Ambient.Local(
                winds, (east, north, height) -> pick.apply(field.at(east, north, height)));
    Wind ofCase = wind;
    if (intensities != null && local == null && intensities.areAlike()) {
      ofCase = intensities.applyTo(wind);
    } else if (intensities != null) {
      LocalWind same = LocalWind.uniform(probability);
      local =
          intensities.applyTo(
              wind,
              local != null
                  ? local
                  : new Ambient.Local(
                      Collections.nCopies(farm.size(), same), (east, north, height) -> same));
    }
    return new Ambient(solver, ofCase, stopped, rules, local, terrain, outsideResource);
  }

  private static boolean acts(TurbineType type, double speed) {
    return (speed >= type.cutIn() && speed <= type.cutOut()) || type.thrustCoefficient(speed) != 0;
  }

  private static LocalWind mean(IntFunction<LocalWind> cases, int[] alike) {
    List<LocalWind> winds = Arrays.stream(alike).mapToObj(cases).toList();
    return new LocalWind(
        winds.stream().mapToDouble(LocalWind::speedUp).average().orElseThrow(),
        winds.stream().mapToDouble(LocalWind::turning).average().orElseThrow(),
        winds.stream().flatMapToDouble(wind -> wind.streamwiseIntensity().stream()).average(),
        winds.stream().mapToDouble(LocalWind::probability).average().orElseThrow());
  }
}
