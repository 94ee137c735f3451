package org.wakeline.du.coupled;

import java.util.stream.DoubleStream;

/**
 * Steps the deficit and the TKE downstream together, in the variables of {@link Inflow}. Each step
 * is Crank-Nicolson, with the coefficients of an implicit half step.
 */
final class CoupledMarch {
  /** The ages at which cross-planes are kept. By the last one the wake is self-similar. */
  private static final double[] AGES =
      DoubleStream.iterate(0, age -> age < 1500, CoupledMarch::nextAge).toArray();

  /** A little over one half, which damps the ringing of Crank-Nicolson on long steps. */
  private static final double IMPLICIT_SHARE = 0.505;

  /**
   * Keeps the far tail out of the subnormal range, where arithmetic is slow. It is zero as a float.
   */
  private static final double FLOOR = 1e-100;

  private final CoupledClosure closure;
  private final Inflow inflow;
  private final StreamTubes tubes;

  // The terms of the equations: by face, and then by ring.
  private final double[] conductance;
  private final double[] production;
  private final double[] dissipationRate;
  private final double[] none;
  private final double[] sweep;

  private CoupledMarch(CoupledClosure closure, Inflow inflow) {
    this.closure = closure;
    this.inflow = inflow;
    tubes = new StreamTubes(inflow.rotorDeficit());
    conductance = new double[tubes.count];
    production = new double[tubes.count];
    dissipationRate = new double[tubes.count];
    none = new double[tubes.count];
    sweep = new double[tubes.count];
  }

  /** Returns the fields in rotor units. */
  static CoupledSolver.Fields of(CoupledClosure closure, Inflow inflow) {
    return new CoupledMarch(closure, inflow).run(inflow.rotorDeficit());
  }

  /**
   * Returns the fields over the first deficit and its square, which have a limit at zero thrust.
   */
  static CoupledSolver.Fields relative(CoupledClosure closure, Inflow inflow) {
    return new CoupledMarch(closure, inflow).run(1);
  }

  private static double nextAge(double age) {
    return age + (age < 60 ? 0.04 : 0.08) * (age + 5e-4);
  }

  private CoupledSolver.Fields run(double amplitude) {
    float[][] radii = new float[AGES.length][];
    float[][] deficits = new float[AGES.length][];
    float[][] tkes = new float[AGES.length][];
    double[] deficit = tubes.firstDeficit.clone();
    double[] tke = new double[tubes.count];
    double[] midDeficit = new double[tubes.count];
    double[] midTke = new double[tubes.count];
    for (int n = 0; ; n++) {
      tubes.fitTo(deficit);
      radii[n] = plane(0, tubes.centre);
      deficits[n] = plane(Math.min(1, tubes.onAxis(deficit)), deficit);
      tkes[n] = plane(Math.max(0, tubes.onAxis(tke)), tke);
      if (n == AGES.length - 1) {
        break;
      }
      double step = AGES[n + 1] - AGES[n];
      findTerms(AGES[n] + step / 4, deficit, tke);
      advance(deficit, midDeficit, step / 2, 1, none, none);
      advance(tke, midTke, step / 2, 1, production, dissipationRate);
      tubes.fitTo(midDeficit);
      findTerms(AGES[n] + step / 2, midDeficit, midTke);
      advance(deficit, deficit, step, IMPLICIT_SHARE, none, none);
      advance(tke, tke, step, IMPLICIT_SHARE, production, dissipationRate);
    }
    StreamTubeField.Stations stations =
        new StreamTubeField.Stations(AGES, radii, inflow.mixingRate());
    return new CoupledSolver.Fields(
        new StreamTubeField(stations, deficits, amplitude),
        new StreamTubeField(stations, tkes, amplitude * amplitude));
  }

  /** Finds the viscosity, production and dissipation of a state to which the tubes are fitted. */
  private void findTerms(double age, double[] deficit, double[] tke) {
    double shearIntegral = 0;
    double innerShear = 0;
    for (int j = 0; j < tubes.count; j++) {
      double drop = j + 1 < tubes.count ? deficit[j] - deficit[j + 1] : 0;
      double slope = drop * tubes.perGap[j];
      shearIntegral += slope * drop;
      production[j] = (innerShear + slope * slope) / 2;
      innerShear = slope * slope;
    }
    double axis = tubes.onAxis(deficit);
    double thickness = axis * axis / shearIntegral;
    double ambientShare = inflow.ambientShare();
    // This is the first deficit over the mixing rate.
    double ownScale = (1 - ambientShare) / (Inflow.OWN_RATE * closure.mixing());
    double eddySpeed = Math.sqrt(largest(tke) + closure.seed() * axis * axis);
    double viscosity =
        ownScale * closure.mixing() * thickness * eddySpeed
            - ambientShare * closure.eddy() * Math.expm1(-ambientShare * age / closure.eddy());
    double dissipation = ownScale * closure.dissipation() / thickness;
    for (int j = 0; j < tubes.count; j++) {
      conductance[j] = viscosity * tubes.face[j] * tubes.perGap[j];
      production[j] *= closure.production() * viscosity * tubes.area[j];
      dissipationRate[j] = dissipation * Math.sqrt(tke[j]) * tubes.area[j];
    }
  }

  /**
   * Takes one step of diffusion with a source and a sink, by the Thomas algorithm. The result may
   * overwrite the start.
   */
  private void advance(
      double[] from,
      double[] to,
      double step,
      double implicit,
      double[] source,
      double[] sinkRate) {
    double inward = 0;
    double inflowing = 0;
    double lastSweep = 0;
    double last = 0;
    for (int j = 0; j < tubes.count; j++) {
      double outward = step * conductance[j];
      double outflowing = j + 1 < tubes.count ? outward * (from[j] - from[j + 1]) : 0;
      double sink = step * sinkRate[j];
      // A stiff sink is taken more implicitly, so that it cannot remove more than there is.
      double explicitSink = Math.min((1 - implicit) * sink, tubes.flow[j]);
      double known =
          (tubes.flow[j] - explicitSink) * from[j]
              + (1 - implicit) * (inflowing - outflowing)
              + step * source[j];
      double perPivot =
          1
              / (tubes.flow[j]
                  + sink
                  - explicitSink
                  + implicit * (outward + inward * (1 - lastSweep)));
      lastSweep = implicit * outward * perPivot;
      last = (known + FLOOR + implicit * inward * last) * perPivot;
      sweep[j] = lastSweep;
      to[j] = last;
      inward = outward;
      inflowing = outflowing;
    }
    last = 0;
    for (int j = tubes.count - 1; j >= 0; j--) {
      last = to[j] + sweep[j] * last;
      // The solution is never negative, but a step can undershoot in a steep tail.
      to[j] = last > 0 ? last : 0;
    }
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = value > largest ? value : largest;
    }
    return largest;
  }

  /** A stored plane starts with the axis. */
  private static float[] plane(double onAxis, double[] values) {
    float[] plane = new float[values.length + 1];
    plane[0] = (float) onAxis;
    for (int j = 0; j < values.length; j++) {
      plane[j + 1] = (float) values[j];
    }
    return plane;
  }
}
