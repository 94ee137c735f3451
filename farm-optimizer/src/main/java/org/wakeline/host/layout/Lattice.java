package org.wakeline.host.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;

/**
 * A turned and sheared grid, whose outer points are pulled onto the boundary. Good layouts lie near
 * such grids, since a grid that dodges the main winds does so for every turbine at once.
 *
 * @param cell the side of a square of one cell's area, in m
 * @param turn of the rows, in radians
 * @param stretch the spacing along a row over that between rows
 * @param shear how far each row is shifted, in spacings
 * @param along the offset of the site's centre along a row, in spacings
 * @param across the same across the rows
 * @param snap points inside the site and this close to its edge move onto it, in cells
 */
record Lattice(
    double cell,
    double turn,
    double stretch,
    double shear,
    double along,
    double across,
    double snap) {

  private static final int MAX_POINTS_A_TURBINE = 400;

  private record Spot(Coordinate place, double pulled) {}

  static Lattice random(FeasibleRegion region, int turbines, SplittableRandom random) {
    boolean centred = random.nextBoolean();
    return new Lattice(
        Math.sqrt(region.area / turbines * random.nextDouble(0.95, 1.2 + 3 / Math.sqrt(turbines))),
        random.nextDouble(Math.PI),
        Math.exp(random.nextDouble(-1.1, 0.2)),
        random.nextDouble(-0.5, 0.5),
        centred ? random.nextInt(2) / 2.0 : random.nextDouble(),
        centred ? random.nextInt(2) / 2.0 : random.nextDouble(),
        Math.max(0, random.nextDouble(-0.2, 0.5)));
  }

  /** Equilateral triangles at the least spacing. */
  static Lattice densest(double spacing, SplittableRandom random) {
    double stretch = 2 / Math.sqrt(3);
    return new Lattice(
        spacing * (1 + 1e-6) / Math.sqrt(stretch),
        random.nextDouble(Math.PI),
        stretch,
        0.5,
        random.nextDouble(),
        random.nextDouble(),
        0);
  }

  /** Returns a copy of a layout with each group's turbines on its lattice, if they all fit. */
  static Optional<Layout> place(
      List<Lattice> lattices, Constraints constraints, Layout base, SplittableRandom random) {
    Layout layout = base.copy();
    for (int i = 0; i < lattices.size(); i++) {
      List<Integer> turbines = constraints.groups.get(i).turbines();
      Optional<Layout> points =
          lattices.get(i).layout(constraints.groups.get(i).region(), turbines.size(), random);
      if (points.isEmpty()) {
        return Optional.empty();
      }
      for (int j = 0; j < turbines.size(); j++) {
        layout.put(turbines.get(j), points.get().x[j], points.get().y[j]);
      }
    }
    return Repair.relocate(layout, constraints, random);
  }

  Lattice varied(SplittableRandom random) {
    double size = Math.exp(random.nextDouble(-5.5, -2.5));
    return new Lattice(
        cell * Math.exp(size * random.nextGaussian()),
        turn + size * random.nextGaussian(),
        stretch * Math.exp(size * random.nextGaussian()),
        shear + size * random.nextGaussian(),
        along + 2 * size * random.nextGaussian(),
        across + 2 * size * random.nextGaussian(),
        Math.abs(snap + 2 * size * random.nextGaussian()));
  }

  /**
   * Returns the points that have least far to be pulled, if there are enough. They may be too close
   * together.
   */
  private Optional<Layout> layout(FeasibleRegion region, int turbines, SplittableRandom random) {
    double step = cell * Math.sqrt(stretch);
    double rowStep = cell / Math.sqrt(stretch);
    double radius = region.box.getDiameter() / 2 + cell;
    if (4 * radius * radius > MAX_POINTS_A_TURBINE * turbines * cell * cell) {
      return Optional.empty();
    }
    List<Spot> spots = new ArrayList<>();
    Coordinate centre = region.box.centre();
    double cosine = Math.cos(turn);
    double sine = Math.sin(turn);
    for (int row = (int) Math.floor(-radius / rowStep - across);
        (row + across) * rowStep < radius;
        row++) {
      double v = (row + across) * rowStep;
      double shift = along + shear * (row + across);
      for (int column = (int) Math.floor(-radius / step - shift);
          (column + shift) * step < radius;
          column++) {
        double u = (column + shift) * step;
        add(
            new Coordinate(centre.x + u * cosine - v * sine, centre.y + u * sine + v * cosine),
            region,
            spots,
            random);
      }
    }
    if (spots.size() < turbines) {
      return Optional.empty();
    }
    spots.sort(Comparator.comparingDouble(Spot::pulled));
    List<Spot> kept = spots.subList(0, turbines);
    return Optional.of(
        new Layout(
            kept.stream().mapToDouble(spot -> spot.place().x).toArray(),
            kept.stream().mapToDouble(spot -> spot.place().y).toArray()));
  }

  private void add(
      Coordinate point, FeasibleRegion region, List<Spot> spots, SplittableRandom random) {
    if (Math.abs(point.x - region.box.centre().x) > region.box.getWidth() / 2 + cell
        || Math.abs(point.y - region.box.centre().y) > region.box.getHeight() / 2 + cell) {
      return;
    }
    Coordinate edge = region.nearestEdge(point);
    double distance =
        edge == null ? Double.POSITIVE_INFINITY : Math.sqrt(Outline.distanceSquared(edge, point));
    if (region.allows(point)) {
      // With too many points inside, chance decides which are dropped.
      spots.add(
          new Spot(edge != null && distance < snap * cell ? edge : point, -random.nextDouble()));
    } else if (edge != null && distance < cell) {
      spots.add(new Spot(edge, distance));
    }
  }
}
