package org.wakeline.host.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Site;

/**
 * Where the turbines of one lease may stand: in its boundaries, in no exclusion, and where the wind
 * is known. Immutable.
 */
final class FeasibleRegion {

  /**
   * In m: how far a point is moved past an edge, so that rounding cannot leave it on the wrong
   * side.
   */
  private static final double NUDGE = 1e-5;

  private static final int SURVEY_POINTS = 40_000;

  final Envelope box = new Envelope();

  /** In m², estimated. */
  final double area;

  /** Whether some ground of the lease is lost because the wind is not known there. */
  final boolean lacksWind;

  private final Coverage coverage;
  private final List<Outline> boundaries;
  private final List<Outline> exclusions;
  private final List<Outline> all;

  /** Allowed points, evenly spread. */
  private final List<Coordinate> survey = new ArrayList<>();

  FeasibleRegion(Site site, Coverage coverage) {
    this.coverage = coverage;
    boundaries = site.boundaries().stream().map(Outline::of).toList();
    exclusions = site.exclusions().stream().map(Outline::of).toList();
    all = Stream.concat(boundaries.stream(), exclusions.stream()).toList();

    SplittableRandom random = new SplittableRandom(0);
    double sum = 0;
    boolean lost = false;
    // Each boundary is surveyed on its own, since small plots may lie far apart.
    for (Area boundary : site.boundaries()) {
      Envelope plot = new Envelope();
      boundary.outline().forEach(corner -> plot.expandToInclude(corner.x(), corner.y()));
      box.expandToInclude(plot);
      int points = Math.max(100, SURVEY_POINTS / boundaries.size());
      List<Coordinate> leased =
          Stream.generate(
                  () ->
                      new Coordinate(
                          plot.getMinX() + plot.getWidth() * random.nextDouble(),
                          plot.getMinY() + plot.getHeight() * random.nextDouble()))
              .limit(points)
              .filter(this::isLeased)
              .toList();
      List<Coordinate> allowed =
          leased.stream().filter(point -> coverage.covers(point.x, point.y)).toList();
      lost |= allowed.size() < leased.size();
      survey.addAll(allowed);
      sum += plot.getArea() * allowed.size() / points;
    }
    area = sum;
    lacksWind = lost;
    if (survey.isEmpty()) {
      throw new BadInputException(
          "No feasible layout was found: "
              + (lost
                  ? "the boundary lies outside the wind resource's grid."
                  : "the exclusions leave no ground inside the boundary."));
    }
  }

  boolean allows(Coordinate point) {
    return isLeased(point) && coverage.covers(point.x, point.y);
  }

  /**
   * Returns the point if it is allowed, or else the nearest allowed one on an edge, if there is
   * one.
   */
  @Nullable Coordinate pullIn(Coordinate point) {
    return allows(point) ? point : nearestEdge(point);
  }

  @Nullable Coordinate nearestEdge(Coordinate point) {
    Coordinate best = null;
    for (Outline outline : all) {
      Coordinate edge = outline.nearestOnEdge(point);
      if (best == null
          || Outline.distanceSquared(edge, point) < Outline.distanceSquared(best, point)) {
        Coordinate allowed = justAllowed(edge);
        best = allowed != null ? allowed : best;
      }
    }
    return best;
  }

  Coordinate anywhere(SplittableRandom random) {
    return survey.get(random.nextInt(survey.size()));
  }

  private boolean isLeased(Coordinate point) {
    return anyContains(boundaries, point) && !anyContains(exclusions, point);
  }

  private @Nullable Coordinate justAllowed(Coordinate edge) {
    for (int corner = 0; corner < 4; corner++) {
      Coordinate nudged =
          new Coordinate(
              edge.x + (corner < 2 ? NUDGE : -NUDGE), edge.y + (corner % 2 == 0 ? NUDGE : -NUDGE));
      if (allows(nudged)) {
        return nudged;
      }
    }
    return null;
  }

  private static boolean anyContains(List<Outline> outlines, Coordinate point) {
    for (int i = 0; i < outlines.size(); i++) {
      if (outlines.get(i).contains(point)) {
        return true;
      }
    }
    return false;
  }
}
