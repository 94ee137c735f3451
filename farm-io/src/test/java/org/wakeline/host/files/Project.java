package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Models;
import org.wakeline.api.Role;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;

/**
 * A small project with a random mix of features. It writes itself as a user's files, in any of
 * several forms that must all give one result.
 */
final class Project {
  enum Feature {
    TYPES,
    HEIGHTS,
    SHEAR,
    TURBULENCE_TABLE,
    RULES,
    YAW,
    BLOCKAGE,
    NEIGHBOUR,
    TERRAIN,
    STANDARD_METHOD
  }

  enum WindKind {
    SERIES,
    ROSE,
    WEIBULL,
    GRID
  }

  /**
   * One way to state the project.
   *
   * @param order seeds the order of every file's rows; 0 keeps it
   * @param turn of the whole site and its wind, in degrees clockwise
   * @param east of the origin, in m
   * @param north of the origin, in m
   * @param split whether each rule, step and type is given as two
   * @param half of the wind that is kept, 0 or 1; or -1 for all of it
   */
  record Form(long order, int turn, double east, double north, boolean split, int half) {
    static final Form PLAIN = new Form(0, 0, 0, 0, false, -1);
  }

  /** What one turbine gets. The gradient is in the frame of the plain form. */
  record Outcome(
      double grossMwh, double netMwh, List<Double> intensities, double byEast, double byNorth) {}

  private static final Models MODELS = Models.discover();
  private static final List<String> PRESETS =
      List.of("bastankhah-du", "bastankhah-du", "coupled", "niayifar-2016", "ishihara-qian-2018");
  private static final int TURBINES = 5;

  /** A model fills its tables as it is used, so projects share it. */
  private static final Map<ModelChoice, ModelSet> BUILT = new ConcurrentHashMap<>();

  final WindKind wind;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final String preset;
  private final long seed;

  Project(long seed) {
    this.seed = seed;
    SplittableRandom random = new SplittableRandom(seed);
    Arrays.stream(Feature.values()).filter(feature -> random.nextInt(5) < 2).forEach(features::add);
    wind = WindKind.values()[random.nextInt(WindKind.values().length)];
    preset = PRESETS.get(random.nextInt(PRESETS.size()));
  }

  /** Returns each turbine's outcome by its id. */
  Map<String, Outcome> solve(Form form, Path folder, int threads) {
    Plant plant = read(form, folder).plant();
    ModelChoice choice =
        ModelChoice.preset(preset)
            .with(Role.BLOCKAGE, has(Feature.BLOCKAGE) ? "self-similar" : "none");
    Fatigue fatigue =
        Fatigue.woehler(10)
            .with(has(Feature.STANDARD_METHOD) ? Fatigue.Method.IEC : Fatigue.Method.WAKES);
    Farm farm = plant.farm();
    LayoutEvaluator evaluator =
        new LayoutEvaluator(
            farm,
            plant.climate(),
            BUILT.computeIfAbsent(choice, key -> ModelSet.of(MODELS, key)),
            fatigue);
    LayoutEvaluator.Evaluation result = evaluator.evaluate(farm.x(), farm.y(), Workers.of(threads));
    Gradient slopes = evaluator.netMwhGradient(farm.x(), farm.y(), Workers.of(threads));
    Map<String, Outcome> outcomes = new TreeMap<>();
    for (int i = 0; i < farm.size(); i++) {
      double[] back = turned(slopes.east()[i], slopes.north()[i], -form.turn());
      outcomes.put(
          farm.turbine(i).id(),
          new Outcome(
              result.energy().grossMwh(i),
              result.energy().netMwh(i),
              Arrays.stream(result.turbulence().intensities(i)).boxed().toList(),
              back[0],
              back[1]));
    }
    return outcomes;
  }

  private PlantFiles read(Form form, Path folder) {
    PlantReader reader =
        new PlantReader()
            .layout(
                table(
                    form,
                    folder,
                    "layout.csv",
                    "id,x,y,type,hub_height,elevation,farm,fixed",
                    layout(form)));
    for (String type : List.of("small", "twin", "large")) {
      boolean large = type.equals("large");
      reader.turbine(
          Pair.write(
              folder,
              type + ".csv",
              "speed,power (kW),ct,diameter,hub_height|3.5,30,0.82,%s,90|8,%s,0.8,,|12,%s,0.5,,|18.5,%3$s,0.2,,"
                  .formatted(large ? 130 : 100, large ? 1800 : 1100, large ? 5000 : 3000)));
    }
    reader.wind(
        switch (wind) {
          case SERIES ->
              table(form, folder, "wind.csv", "direction,speed,ti,frequency,time", series(form));
          case ROSE -> table(form, folder, "wind.csv", "direction,speed,frequency", rose(form));
          case WEIBULL ->
              table(
                  form,
                  folder,
                  "wind.csv",
                  "direction,frequency,weibull_a,weibull_k",
                  weibull(form));
          case GRID -> table(form, folder, "wind.wrg", "2 2 0 0 3000", grid(form));
        });
    if (has(Feature.SHEAR)) {
      reader.shear(0.2).windHeight(80);
    }
    if (has(Feature.TURBULENCE_TABLE)) {
      reader.ambientTurbulence(
          table(
              form,
              folder,
              "ti.csv",
              "direction,speed,ti,ti_std",
              rows(
                  8,
                  i ->
                      "%s,%s,%s,0.02"
                          .formatted(
                              bearing(form, 90 * (i / 2)),
                              4 + 12 * (i % 2),
                              0.16 - 0.07 * (i % 2) - 0.004 * i))));
    } else if (wind != WindKind.SERIES) {
      reader.streamwiseIntensity(0.09);
    }
    if (has(Feature.RULES)) {
      reader.sectorManagement(
          table(
              form,
              folder,
              "rules.csv",
              "turbine,direction_from,direction_to,speed_from,speed_to,max_power_kW",
              rules(form)));
    }
    if (has(Feature.YAW)) {
      reader.yawTable(
          table(
              form,
              folder,
              "yaw.csv",
              "direction,speed,T0,T3",
              rows(
                  12,
                  i ->
                      "%s,%s,%s,-12"
                          .formatted(
                              bearing(form, 251 + 10 * (i / 3)), 5 + (i % 3) * (i % 3), 5 + i))));
    }
    return (has(Feature.TERRAIN) ? reader.terrainDistance() : reader).read();
  }

  private List<String> layout(Form form) {
    Random random = new Random(seed);
    return rows(
        TURBINES,
        i -> {
          double[] place =
              placed(
                  form,
                  520 * (i % 3) + 90 * random.nextDouble(),
                  480 * (i - i % 3) / 3.0 + 90 * random.nextDouble());
          String type =
              has(Feature.TYPES) && i % 2 == 1
                  ? "large"
                  : form.split() && i % 4 == 0 ? "twin" : "small";
          boolean neighbour = has(Feature.NEIGHBOUR) && i >= 3;
          return "T%s,%s,%s,%s,%s,%s,%s,%s"
              .formatted(
                  i,
                  place[0],
                  place[1],
                  type,
                  has(Feature.HEIGHTS) ? 85 + 11 * i : 90,
                  40 * (i % 2),
                  neighbour ? "theirs" : form.split() && i == 1 ? "also ours" : "ours",
                  neighbour);
        });
  }

  private List<String> series(Form form) {
    Random random = new Random(seed);
    // The standard's method pools bins that have few steps, so their number counts there.
    int copies = form.split() && !has(Feature.STANDARD_METHOD) ? 2 : 1;
    List<String> rows = new ArrayList<>();
    for (int step = 0; step < 40; step++) {
      String values =
          "%s,%s,%s,%s"
              .formatted(
                  bearing(form, 230 + 0.25 * random.nextInt(320) + 0.125),
                  3 + 12 * random.nextDouble(),
                  0.05 + 0.1 * random.nextDouble(),
                  share(form, step, 1.0 / 40) / copies);
      for (int copy = 0; copy < copies; copy++) {
        rows.add(values + "," + (copies * step + copy));
      }
    }
    return rows;
  }

  private List<String> rose(Form form) {
    return rows(
        72 * 8,
        i ->
            "%s,%s,%s"
                .formatted(
                    bearing(form, 5 * (i / 8)),
                    4.25 + 1.5 * (i % 8),
                    share(form, i / 8, (1 + 0.5 * Math.sin(i)) / (72 * 8))));
  }

  /** Two sectors of twelve have wind, which keeps the sweep short. */
  private List<String> weibull(Form form) {
    return rows(
        12,
        i ->
            "%s,%s,%s,2.2"
                .formatted(
                    bearing(form, 30 * i),
                    share(form, i, i == 8 || i == 9 ? 0.5 : 0),
                    7 + 0.25 * i));
  }

  private List<String> grid(Form form) {
    return rows(
        4,
        node -> {
          double[] place = placed(form, -500 + 3000 * (node % 2), -1000 + 1500 * (node - node % 2));
          StringBuilder line =
              new StringBuilder(
                  "p %s %s %s 80 9 2 500 12"
                      .formatted(Math.rint(place[0]), Math.rint(place[1]), 30 * node));
          for (int written = 0; written < 12; written++) {
            int sector = Math.floorMod(written - form.turn() / 30, 12);
            line.append(
                " %s %s %s"
                    .formatted(
                        sector == 8 ? 400 + 50 * node : sector == 9 ? 600 - 50 * node : 0,
                        70 + 7 * node + sector,
                        200 + 10 * node));
          }
          return line.toString();
        });
  }

  private List<String> rules(Form form) {
    String derated = "T2 T3,%s,%s,,,700".formatted(bearing(form, 200), bearing(form, 262));
    return Stream.concat(
            Stream.of(derated),
            (form.split()
                    ? Stream.of(List.of(255, 270), List.of(270, 291))
                    : Stream.of(List.of(255, 291)))
                .map(
                    range ->
                        "T1,%s,%s,5,9.5,"
                            .formatted(bearing(form, range.get(0)), bearing(form, range.get(1)))))
        .toList();
  }

  private boolean has(Feature feature) {
    return features.contains(feature);
  }

  private static double share(Form form, int row, double share) {
    return form.half() < 0 || row % 2 == form.half() ? share : 0;
  }

  private static double bearing(Form form, double degrees) {
    return (degrees + form.turn()) % 360;
  }

  private static double[] placed(Form form, double east, double north) {
    double[] place = turned(east, north, form.turn());
    return new double[] {place[0] + form.east(), place[1] + form.north()};
  }

  private static double[] turned(double east, double north, double degrees) {
    double angle = Math.toRadians(degrees);
    return new double[] {
      east * Math.cos(angle) + north * Math.sin(angle),
      north * Math.cos(angle) - east * Math.sin(angle)
    };
  }

  private static List<String> rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).toList();
  }

  private static Path table(Form form, Path folder, String name, String header, List<String> rows) {
    List<String> lines = new ArrayList<>(rows);
    if (form.order() != 0) {
      Collections.shuffle(lines, new Random(form.order()));
    }
    return Pair.write(folder, name, header + "|" + String.join("|", lines));
  }

  @Override
  public String toString() {
    return "%s in a %s with %s, seed %s".formatted(preset, wind, features, seed);
  }
}
