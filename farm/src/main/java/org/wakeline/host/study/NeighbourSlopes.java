package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.wakeline.api.Internal;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Gradient;

/**
 * Guides a search under the standard's method: it estimates the slopes of a weighted sum of
 * effective intensities by the turbines' positions. Every CT is that of the undisturbed speed,
 * every turbine runs, and the step at 10 D is not seen.
 */
@Internal
public final class NeighbourSlopes {
  private static final int SECTORS = 36;

  /** A speed with less than this share of its turbine's weight is not worth its time. */
  private static final double LEAST_SHARE = 0.02;

  /** The reference wind in one bin of speed, by sector. */
  private static final class Rose {
    final double[] time = new double[SECTORS];
    final double[] intensityTimesTime = new double[SECTORS];
    double total;
  }

  /** One turbine at one speed in m/s, with the weight of its mean damage there. */
  private record Term(double speed, Rose rose, double weight) {}

  private final NeighbourDamage model;
  private final List<List<Term>> terms = new ArrayList<>();

  /** Takes a result of the standard's method, and a weight for each of its intensities. */
  public NeighbourSlopes(EffectiveTurbulence turbulence, double[][] weights) {
    model = (NeighbourDamage) turbulence.tally.model;
    Map<Integer, Rose> roses = roses(model.climate);
    double exponent = model.fatigue.woehlerExponent();
    for (int turbine = 0; turbine < weights.length; turbine++) {
      double least = LEAST_SHARE * Math.abs(Arrays.stream(weights[turbine]).sum());
      double[] speeds = turbulence.speeds(turbine);
      terms.add(new ArrayList<>());
      for (int i = 0; i < speeds.length; i++) {
        int bin = turbulence.binsOf[turbine][i];
        double mean = turbulence.tally.bin(bin).meanDamage(turbine);
        Rose rose = roses.get(bin);
        if (Math.abs(weights[turbine][i]) > least && mean >= Double.MIN_NORMAL && rose != null) {
          terms
              .get(turbine)
              .add(
                  new Term(
                      speeds[i],
                      rose,
                      weights[turbine][i] * Math.pow(mean, 1 / exponent) / (exponent * mean)));
        }
      }
    }
  }

  /** Returns a gradient with these slopes added, for the same turbines at any positions. */
  public Gradient addTo(Gradient gradient, Farm farm) {
    double[] east = new double[farm.size()];
    double[] north = new double[farm.size()];
    for (int turbine = 0; turbine < farm.size(); turbine++) {
      if (!terms.get(turbine).isEmpty()) {
        NeighbourArcs arcs = new NeighbourArcs(farm, turbine);
        for (Term term : terms.get(turbine)) {
          new AtTurbine(farm, turbine, term, east, north).add(arcs);
        }
      }
    }
    return gradient.plus(east, north);
  }

  private static Map<Integer, Rose> roses(WindClimate climate) {
    Map<Integer, Rose> roses = new HashMap<>();
    for (int flowCase = 0; flowCase < climate.size(); flowCase++) {
      double time = climate.probability(flowCase);
      if (time > 0) {
        Rose rose = roses.computeIfAbsent(climate.speedBin(flowCase), bin -> new Rose());
        int sector = sectorOf(climate.direction(flowCase));
        rose.time[sector] += time;
        rose.intensityTimesTime[sector] += time * climate.wind(flowCase).streamwiseIntensity();
        rose.total += time;
      }
    }
    return roses;
  }

  private static int sectorOf(double direction) {
    return Math.floorMod((int) Math.floor(direction * SECTORS / 360), SECTORS);
  }

  /** Adds the slopes of one term. */
  private final class AtTurbine {
    private final Farm farm;
    private final int turbine;
    private final Term term;
    private final double[] east;
    private final double[] north;
    private final IntToDoubleFunction thrust;

    AtTurbine(Farm farm, int turbine, Term term, double[] east, double[] north) {
      this.farm = farm;
      this.turbine = turbine;
      this.term = term;
      this.east = east;
      this.north = north;
      thrust = source -> farm.turbine(source).type().thrustCoefficient(term.speed());
    }

    /**
     * A neighbour's distance sets the damage within its arcs, and its bearing moves their edges.
     */
    void add(NeighbourArcs arcs) {
      NeighbourArcs.Neighbour before =
          NeighbourDamage.strongest(arcs.in(arcs.size() - 1), thrust, -1);
      for (int arc = 0; arc < arcs.size(); arc++) {
        NeighbourArcs.Neighbour here = NeighbourDamage.strongest(arcs.in(arc), thrust, -1);
        double edge = arcs.from(arc);
        NeighbourArcs.Neighbour owner = here != null && here.hasEdgeAt(edge) ? here : before;
        if (owner != null && !Objects.equals(before, here)) {
          double unwaked = unwaked(edge);
          move(
              owner,
              0,
              perDegree(edge)
                  * (model.damageBehind(before, thrust, unwaked)
                      - model.damageBehind(here, thrust, unwaked)));
        }
        if (here != null) {
          double middle = (edge + arcs.to(arc)) / 2;
          move(
              here,
              perDegree(middle) * (arcs.to(arc) - edge) * damageSlope(here, unwaked(middle)),
              0);
        }
        before = here;
      }
    }

    private double damageSlope(NeighbourArcs.Neighbour neighbour, double unwaked) {
      double ct = thrust.applyAsDouble(neighbour.turbine());
      double added = neighbour.added(ct);
      return model.fatigue.woehlerExponent()
          * model.damageBehind(neighbour, thrust, unwaked)
          * added
          * neighbour.addedSlope(ct)
          / (added * added + unwaked * unwaked);
    }

    private double perDegree(double direction) {
      return term.weight()
          * term.rose().time[sectorOf(direction)]
          / term.rose().total
          * SECTORS
          / 360;
    }

    private double unwaked(double direction) {
      double time = term.rose().time[sectorOf(direction)];
      return model.ambient.inside(
          turbine,
          direction,
          term.speed(),
          time > 0 ? term.rose().intensityTimesTime[sectorOf(direction)] / time : 0);
    }

    /** Takes slopes by the neighbour's distance in diameters, and by its bearing in degrees. */
    private void move(NeighbourArcs.Neighbour neighbour, double byDistance, double byBearing) {
      double diameter = farm.turbine(neighbour.turbine()).type().diameter();
      double outward = byDistance / diameter;
      double clockwise = Math.toDegrees(byBearing) / (neighbour.distance() * diameter);
      double sine = Math.sin(Math.toRadians(neighbour.bearing()));
      double cosine = Math.cos(Math.toRadians(neighbour.bearing()));
      east[neighbour.turbine()] += outward * sine + clockwise * cosine;
      east[turbine] -= outward * sine + clockwise * cosine;
      north[neighbour.turbine()] += outward * cosine - clockwise * sine;
      north[turbine] -= outward * cosine - clockwise * sine;
    }
  }
}
