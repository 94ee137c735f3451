package org.wakeline.host.wasp;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.input.Atmosphere;
import org.wakeline.host.input.OwnHeights;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.resource.Axis;
import org.wakeline.host.resource.GridNodes;
import org.wakeline.host.resource.MapNodes;
import org.wakeline.host.resource.NodeTerrain;
import org.wakeline.host.resource.SiteField;
import org.wakeline.host.resource.TurbineNodes;
import org.wakeline.host.resource.WeibullFields;
import org.wakeline.host.text.NumberArray;

/**
 * Lays the points of a WAsP resource out, by their own positions: on a grid, or at the turbines.
 */
public final class WaspResource {

  /**
   * Points that fill less of the grid of their eastings and northings are scattered, unless the
   * file states its cell.
   */
  private static final double LEAST_FILL = 0.25;

  private final Path path;
  private final WaspPoints points;
  private final Consumer<Notice> notices;
  private final double[] eastings;
  private final double[] northings;

  /** The heights that the places share, which are none if each place has its own. */
  private final double[] levels;

  /** One point at each place. */
  private final int[] places;

  private WaspResource(Path path, Consumer<Notice> notices) {
    this.path = path;
    this.notices = notices;
    points = new WaspPoints(path);
    eastings = distinct(points.east);
    northings = distinct(points.north);
    long[] sorted = IntStream.range(0, points.count).mapToLong(this::node).sorted().toArray();
    long[] nodes =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
            .mapToLong(i -> sorted[i])
            .toArray();
    places = new int[nodes.length];
    IntStream.range(0, points.count)
        .forEach(point -> places[Arrays.binarySearch(nodes, node(point))] = point);
    double[] heights = distinct(points.heights);
    levels = heights.length > 1 && places.length == points.count ? new double[0] : heights;
  }

  /** Reads a file. */
  public static WindInput read(Path path, Consumer<Notice> notices) {
    WaspResource resource = new WaspResource(path, notices);
    if (resource.points.lacksPoints()) {
      notices.accept(
          new Notice(
              "holes",
              path
                  + ": the file has fewer points than its first line states. If it is not masked,"
                  + " it is cut short."));
    }
    return new WindInput(
        Atmosphere.UNKNOWN,
        Arrays.stream(resource.levels).boxed().toList(),
        true,
        request -> Located.at(path, () -> resource.cases(request)));
  }

  private WindResource cases(WindInput.Request request) {
    // A regular layout's points make a grid too, but say nothing of the ground between them.
    boolean few =
        places.length > 1
            && points.cell.isEmpty()
            && (places.length <= 2 * request.farm().size() || !isGrid());
    Optional<TurbineNodes> atTurbines =
        few
            ? TurbineNodes.byPosition(
                request.farm(),
                Arrays.stream(places)
                    .mapToObj(point -> new Area.Point(points.east[point], points.north[point]))
                    .toList())
            : Optional.empty();
    if (atTurbines.isPresent()) {
      if (levels.length == 0) {
        OwnHeights.check(
            path,
            atTurbines.get(),
            Arrays.stream(places).mapToDouble(point -> points.heights[point]).toArray(),
            request,
            notices);
      }
      long[] nodes = Arrays.stream(places).mapToLong(this::node).toArray();
      return on(
          atTurbines.get(),
          index(places.length, point -> Arrays.binarySearch(nodes, node(point))),
          1,
          request);
    }
    if (!isGrid() || levels.length == 0) {
      throw new BadInputException(
          "its points make no rectangular grid, and some turbine stands at none of them. Give a"
              + " point at each turbine, or a grid, in the layout's coordinates.");
    }
    int[] pointOf = index(eastings.length * northings.length, point -> (int) node(point));
    GridNodes grid =
        new GridNodes(
            new Axis(eastings),
            new Axis(northings),
            (x, y) ->
                IntStream.range(0, levels.length)
                    .anyMatch(
                        level -> pointOf[(x * northings.length + y) * levels.length + level] >= 0));
    return on(grid.holding(request.farm()), pointOf, northings.length, request);
  }

  private boolean isGrid() {
    double nodes = (double) eastings.length * northings.length;
    boolean line =
        Math.min(eastings.length, northings.length) == 1
            && places.length > 1
            && points.cell.isEmpty();
    return !line
        && nodes * Math.max(1, levels.length) * points.sectors <= WindClimate.MAX_CASES
        && (places.length >= LEAST_FILL * nodes || points.cell.orElse(0) > 0)
        && (places.length > Math.max(eastings.length, northings.length) || places.length == nodes);
  }

  /**
   * Returns the point at each place and level, or -1 where there is none, or none with any wind.
   */
  private int[] index(int placeCount, IntUnaryOperator placeOf) {
    int levelCount = Math.max(1, levels.length);
    int[] pointOf = new int[placeCount * levelCount];
    Arrays.fill(pointOf, -1);
    for (int point = 0; point < points.count; point++) {
      int node =
          placeOf.applyAsInt(point) * levelCount
              + Math.max(0, Arrays.binarySearch(levels, points.heights[point]));
      if (pointOf[node] >= 0) {
        throw new BadInputException(
            "the point (%s, %s) is there twice at %s m. Keep one."
                .formatted(
                    Numbers.show(points.east[point], 10),
                    Numbers.show(points.north[point], 10),
                    Numbers.show(points.heights[point])));
      }
      pointOf[node] = total(points.values, points.sectors, point) > 0 ? point : -1;
    }
    return pointOf;
  }

  /**
   * The fields read the file's whole numbers as they are asked, which takes a quarter of the memory
   * of doubles.
   */
  private WindResource on(MapNodes map, int[] pointOf, int rows, WindInput.Request request) {
    int sectors = points.sectors;
    int levelCount = Math.max(1, levels.length);
    short[] values = points.values;
    double[] elevations = points.elevations;
    int[] totals =
        IntStream.range(0, points.count).map(point -> total(values, sectors, point)).toArray();
    SiteField.Strides strides =
        new SiteField.Strides(rows * levelCount * sectors, levelCount * sectors, sectors, 1, 0);
    List<SiteField> fields =
        IntStream.range(0, 3)
            .mapToObj(
                column ->
                    new SiteField(
                        index -> {
                          int point = pointOf[index / sectors];
                          double value =
                              point < 0
                                  ? Double.NaN
                                  : values[3 * (point * sectors + index % sectors) + column];
                          if (column == 0) {
                            return point < 0 ? value : Math.max(0, value) / totals[point];
                          }
                          return value > 0 ? value / (column == 1 ? 10 : 100) : Double.NaN;
                        },
                        strides))
            .toList();
    NumberArray ground =
        node ->
            IntStream.range(node, node + levelCount)
                .map(each -> pointOf[each])
                .filter(point -> point >= 0)
                .mapToDouble(point -> elevations[point])
                .findFirst()
                .orElse(Double.NaN);
    WeibullFields weibull =
        new WeibullFields(
            request.nodes(map, levels),
            IntStream.range(0, sectors).mapToObj(sector -> 360.0 * sector / sectors).toList(),
            fields.get(0),
            fields.get(1),
            fields.get(2));
    for (Turbine turbine : request.farm().turbines()) {
      if (weibull.at(turbine.x(), turbine.y(), turbine.type().hubHeight()).stream()
          .allMatch(sector -> sector.probability() == 0)) {
        throw new BadInputException(
            "there is no wind at turbine " + Numbers.quote(turbine.id()) + " and its hub height.");
      }
    }
    return WindResource.of(
        weibull,
        Optional.empty(),
        Optional.of(
            new NodeTerrain(
                map,
                new SiteField(
                    ground, new SiteField.Strides(rows * levelCount, levelCount, 0, 0, 0)))),
        request.farm());
  }

  /** The frequencies are rounded, so each point's are scaled by their sum. */
  private static int total(short[] values, int sectors, int point) {
    int total = 0;
    for (int sector = 0; sector < sectors; sector++) {
      total += Math.max(0, values[3 * (point * sectors + sector)]);
    }
    return total;
  }

  private long node(int point) {
    return (long) Arrays.binarySearch(eastings, points.east[point]) * northings.length
        + Arrays.binarySearch(northings, points.north[point]);
  }

  private double[] distinct(double[] values) {
    double[] sorted = Arrays.stream(values, 0, points.count).sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .mapToDouble(i -> sorted[i])
        .toArray();
  }
}
