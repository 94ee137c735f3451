package org.wakeline.python;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.backend.Job;
import org.wakeline.host.cli.Project;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.StabilityClass;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Extremes;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.ReverseSweep;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.EnergyTally;
import org.wakeline.host.study.TurbulenceClass;

/** The studies of a {@link Project}, as named arrays that Python copies in one step each. */
public final class StudyBridge {

  /**
   * What a study gives.
   *
   * @param arrays by the names of the command's JSON, with the last index running fastest
   * @param notices topics and messages in turn
   */
  public record Answer(Map<String, double[]> arrays, List<String> notices) {}

  private static final Map<String, ToDoubleBiFunction<FarmFlow, Integer>> AT_TURBINES =
      new LinkedHashMap<>();

  static {
    AT_TURBINES.put("speed_ms", FarmFlow::speed);
    AT_TURBINES.put("ambient_speed_ms", FarmFlow::ambientSpeed);
    AT_TURBINES.put("power_w", FarmFlow::watts);
    AT_TURBINES.put("ct", FarmFlow::thrustCoefficient);
    AT_TURBINES.put("tke_m2s2", FarmFlow::tke);
    AT_TURBINES.put("ambient_tke_m2s2", FarmFlow::ambientTke);
    AT_TURBINES.put(
        "added_tke_m2s2", (flow, turbine) -> flow.tke(turbine) - flow.ambientTke(turbine));
    AT_TURBINES.put("ti_streamwise", FarmFlow::streamwiseIntensity);
    AT_TURBINES.put("yaw_deg", FarmFlow::yaw);
  }

  private final Project project;
  private final Farm farm;

  /** Takes the options of the command. */
  public StudyBridge(ClassLoader loader, String[] arguments) {
    project = Project.of(loader, List.of(arguments));
    farm = project.job().plant().farm();
  }

  /** Returns the turbines' ids. */
  public List<String> ids() {
    return farm.turbines().stream().map(Turbine::id).toList();
  }

  /** Returns the names of the turbulence classes. */
  public List<String> classes() {
    return Stream.of(TurbulenceClass.values()).map(TurbulenceClass::toString).toList();
  }

  /** Returns the ids and the parameters of the deficit and the turbulence. */
  public List<String> models() {
    ModelSet models = project.job().models();
    return Stream.of(models.deficit(), models.turbulence()).map(Object::toString).toList();
  }

  /** Returns the turbines' places and sizes, in m. */
  public Answer turbines() {
    return answer(
        Map.of(
            "x",
            farm.x(),
            "y",
            farm.y(),
            "diameter",
            each(turbine -> farm.turbine(turbine).type().diameter()),
            "hub_height",
            each(turbine -> farm.turbine(turbine).type().hubHeight())),
        List.of());
  }

  /** Solves a layout in each of some directions at each of some speeds. */
  public Answer flow(double[] x, double[] y, double[] directions, double[] speeds) {
    WindClimate.requireSize((long) directions.length * speeds.length);
    SiteWinds site = project.winds();
    FarmSolver solver = project.solverAt(x, y);
    return flows(
        directions.length * speeds.length,
        number ->
            solver.solve(site, directions[number / speeds.length], speeds[number % speeds.length]),
        new LinkedHashMap<>(),
        site.notices());
  }

  /** Solves it in every case of its climate. */
  public Answer cases(double[] x, double[] y) {
    WindClimate climate = project.forEnergy().plant().climate();
    Map<String, double[]> arrays = new LinkedHashMap<>();
    Map.<String, IntToDoubleFunction>of(
            "direction",
            climate::direction,
            "speed",
            climate::speed,
            "probability",
            climate::probability)
        .forEach(
            (name, value) ->
                arrays.put(name, IntStream.range(0, climate.size()).mapToDouble(value).toArray()));
    FarmSolver solver = project.solverAt(x, y);
    return flows(climate.size(), number -> solver.solve(climate, number), arrays, List.of());
  }

  /** Returns a layout's annual energy, and perhaps its gradient. */
  public Answer energy(double[] x, double[] y, boolean withGradient) {
    Job job = project.forEnergy();
    FarmSolver solver = project.solverAt(x, y);
    WindClimate climate = job.plant().climate();
    Map<String, double[]> arrays = new LinkedHashMap<>();
    List<Notice> notices = new ArrayList<>();
    AnnualEnergy energy;
    if (withGradient) {
      EnergyTally tally = new EnergyTally(farm, climate);
      Gradient gradient =
          new ReverseSweep(
                  solver,
                  climate,
                  AnnualEnergy.scores(climate),
                  project.variables(),
                  project.workers())
              .ofAll(project.workers(), () -> new EnergyTally(farm, climate), tally);
      energy = tally.result(job.models());
      arrays.put("gradient_mwh_per_m", byAxis(gradient));
      gradient
          .by(Gradient.By.HUB_HEIGHT)
          .ifPresent(slopes -> arrays.put("height_gradient_mwh_per_m", slopes));
      gradient.by(Gradient.By.YAW).ifPresent(slopes -> arrays.put("gradient_mwh_per_deg", slopes));
      notices.addAll(job.models().gradientNotices());
    } else {
      energy = AnnualEnergy.of(solver, climate, project.workers());
    }
    arrays.put("net_mwh", each(energy::netMwh));
    arrays.put("gross_mwh", each(energy::grossMwh));
    arrays.put(
        "management_loss_mwh",
        each(turbine -> energy.ofTurbines(List.of(turbine)).managementLossMwh()));
    arrays.put(
        "blockage_loss_mwh",
        each(turbine -> energy.ofTurbines(List.of(turbine)).blockageLossMwh()));
    arrays.put("direction", energy.directions());
    arrays.put("net_mwh_by_direction", energy.netMwhByDirection());
    arrays.put("gross_mwh_by_direction", energy.grossMwhByDirection());
    if (!StabilityClass.split(climate).isEmpty()) {
      List<AnnualEnergy.Yield> parts =
          Stream.of(StabilityClass.values()).map(energy::ofStability).toList();
      arrays.put(
          "net_mwh_by_stability", parts.stream().mapToDouble(AnnualEnergy.Yield::netMwh).toArray());
      arrays.put(
          "gross_mwh_by_stability",
          parts.stream().mapToDouble(AnnualEnergy.Yield::grossMwh).toArray());
    }
    notices.addAll(energy.notices());
    return answer(arrays, notices);
  }

  /**
   * Returns its effective turbulence, and with a softness above 0 the gradient of the smooth
   * maximum.
   */
  public Answer turbulence(double[] x, double[] y, double softness) {
    Job job = project.forTurbulence();
    EffectiveTurbulence result =
        EffectiveTurbulence.of(
            project.solverAt(x, y), job.plant().climate(), project.fatigue(), project.workers());
    double[] speeds =
        IntStream.range(0, farm.size())
            .mapToObj(result::speeds)
            .flatMapToDouble(Arrays::stream)
            .sorted()
            .distinct()
            .toArray();
    double[] intensities = new double[farm.size() * speeds.length];
    Arrays.fill(intensities, Double.NaN);
    for (int turbine = 0; turbine < farm.size(); turbine++) {
      double[] own = result.speeds(turbine);
      double[] values = result.intensities(turbine);
      for (int i = 0; i < own.length; i++) {
        intensities[turbine * speeds.length + Arrays.binarySearch(speeds, own[i])] = values[i];
      }
    }
    Map<String, double[]> arrays =
        new LinkedHashMap<>(Map.of("speed", speeds, "effective_ti", intensities));
    Map<TurbulenceClass, double[]> margins = new EnumMap<>(TurbulenceClass.class);
    Stream.of(TurbulenceClass.values())
        .forEach(limit -> margins.put(limit, margins(result, limit)));
    arrays.put("margin", margins.values().stream().flatMapToDouble(Arrays::stream).toArray());
    if (!project.classes().isEmpty()) {
      arrays.put(
          "own_margin",
          each(
              turbine ->
                  Optional.ofNullable(project.classes().get(turbine))
                      .map(margins::get)
                      .map(all -> all[turbine])
                      .orElse(Double.NaN)));
    }
    if (softness != 0) {
      Gradient gradient =
          project.evaluator(job).turbulenceGradient(x, y, softness, project.workers());
      arrays.put("smooth_max_effective_ti", new double[] {gradient.value()});
      arrays.put("gradient_effective_ti_per_m", byAxis(gradient));
    }
    return answer(arrays, result.notices());
  }

  /** A margin that seems to hold in a wake too near for the model is not known. */
  private double[] margins(EffectiveTurbulence result, TurbulenceClass limit) {
    List<OptionalDouble> excess = result.excess(limit);
    return each(
        turbine -> {
          double margin = -excess.get(turbine).orElse(Double.NaN);
          return margin >= 0 && result.isWakedTooNear(turbine, limit) ? Double.NaN : margin;
        });
  }

  private Answer flows(
      int count, IntFunction<FarmFlow> solve, Map<String, double[]> arrays, List<Notice> ofSite) {
    if ((long) count * farm.size() > Integer.MAX_VALUE / Double.BYTES) {
      throw new BadInputException(
          "%s cases of %s turbines are too many for one array. Ask for fewer."
              .formatted(count, farm.size()));
    }
    AT_TURBINES.keySet().forEach(name -> arrays.put(name, new double[count * farm.size()]));
    Extremes extremes = new Extremes();
    project
        .workers()
        .inOrder(
            count,
            solve,
            (number, flow) -> {
              extremes.add(number, flow);
              AT_TURBINES.forEach(
                  (name, value) ->
                      System.arraycopy(
                          each(turbine -> value.applyAsDouble(flow, turbine)),
                          0,
                          Objects.requireNonNull(arrays.get(name)),
                          number * farm.size(),
                          farm.size()));
            });
    return answer(
        arrays,
        Stream.concat(ofSite.stream(), extremes.notices(project.job().models()).stream()).toList());
  }

  private double[] each(IntToDoubleFunction byTurbine) {
    return IntStream.range(0, farm.size()).mapToDouble(byTurbine).toArray();
  }

  private static double[] byAxis(Gradient gradient) {
    return DoubleStream.concat(Arrays.stream(gradient.east()), Arrays.stream(gradient.north()))
        .toArray();
  }

  private Answer answer(Map<String, double[]> arrays, List<Notice> notices) {
    return new Answer(
        arrays,
        project.notices(notices).stream()
            .flatMap(notice -> Stream.of(notice.topic(), notice.message()))
            .toList());
  }
}
