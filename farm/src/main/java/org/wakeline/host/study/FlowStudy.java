package org.wakeline.host.study;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Extremes;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Workers;

/**
 * The flow in chosen winds, at the turbines and at some points. Each wind has the site's intensity
 * and shear. Cases are solved as they are asked for, so that a long list takes no memory.
 */
public final class FlowStudy {

  /**
   * A place at which to read the flow, in m.
   *
   * @param east of the origin
   * @param north of the origin
   * @param height above ground
   */
  public record Point(double east, double north, double height) {}

  /**
   * One solved case.
   *
   * @param flow at the turbines
   * @param samples at the points, in their order
   */
  public record Case(FarmFlow flow, List<FarmFlow.Sample> samples) {}

  private static final int MOST_KEPT = 4096;

  private final FarmSolver solver;
  private final SiteWinds site;
  private final double[] directions;
  private final double[] speeds;
  private final List<Point> points;

  /** A report asks for each case several times, so the first ones are kept while memory allows. */
  private final Map<Integer, SoftReference<Case>> kept = new ConcurrentHashMap<>();

  /** Takes every direction in degrees with every speed in m/s, the speed running fastest. */
  public FlowStudy(
      FarmSolver solver,
      WindClimate climate,
      double[] directions,
      double[] speeds,
      List<Point> points) {
    WindClimate.requireSize((long) directions.length * speeds.length);
    this.solver = solver;
    this.site = new SiteWinds(climate);
    this.directions = directions.clone();
    this.speeds = speeds.clone();
    this.points = List.copyOf(points);
  }

  /** Returns the number of cases. */
  public int size() {
    return directions.length * speeds.length;
  }

  /** Returns the points. */
  public List<Point> points() {
    return points;
  }

  /** Returns a case's undisturbed wind. */
  public Wind wind(int flowCase) {
    return site.at(directions[flowCase / speeds.length], speeds[flowCase % speeds.length]);
  }

  /** Solves a case. */
  public Case solve(int flowCase) {
    Case solved =
        Optional.ofNullable(kept.get(flowCase))
            .map(SoftReference::get)
            .orElseGet(() -> solveAnew(flowCase));
    if (flowCase < MOST_KEPT) {
      kept.put(flowCase, new SoftReference<>(solved));
    }
    return solved;
  }

  private Case solveAnew(int flowCase) {
    FarmFlow flow =
        solver.solve(site, directions[flowCase / speeds.length], speeds[flowCase % speeds.length]);
    return new Case(
        flow,
        points.stream()
            .map(point -> flow.at(point.east(), point.north(), point.height()))
            .toList());
  }

  /** Solves every case, and returns what was assumed, clamped or extrapolated. */
  public List<Notice> notices(Workers workers) {
    Extremes extremes = new Extremes();
    Set<Notice> atPoints = new LinkedHashSet<>();
    workers.inOrder(
        size(),
        this::solve,
        (index, solved) -> {
          extremes.add(index, solved.flow());
          atPoints.addAll(solved.flow().noticesAt(solved.samples()));
        });
    List<Notice> notices = new ArrayList<>(site.notices());
    notices.addAll(extremes.notices(solver.models()));
    notices.addAll(atPoints);
    return List.copyOf(notices);
  }
}
