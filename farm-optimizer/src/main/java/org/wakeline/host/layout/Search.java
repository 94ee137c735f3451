package org.wakeline.host.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Internal;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceLimit;

/**
 * What the tasks of one problem share within a process, and how each is run. Safe across threads.
 */
@Internal
public final class Search {

  private static final int COARSE_DIRECTIONS = 72;
  private static final int CHECKS_A_REFINEMENT = 4;
  private static final int TRIALS_A_MOVE = 8;

  final LayoutProblem problem;
  final Leases leases;
  final Constraints constraints;
  final PairModels pairModels;
  final PairModel pairs;
  final LayoutEvaluator full;

  final ModelSet models;
  private @Nullable PairModel damage;
  private final double turbineMwh;
  private final Optional<ResourceModel> resource;
  private final Map<List<Double>, LayoutEvaluator> coarseBySpeeds = new ConcurrentHashMap<>();
  private final AtomicBoolean stopped = new AtomicBoolean();

  /** Finds where each turbine may stand, and tabulates the wakes. */
  public Search(LayoutProblem problem, ModelSet models) {
    Plant plant = problem.plant();
    this.problem = problem;
    this.models = models;
    leases = new Leases(plant);
    constraints = new Constraints(leases, problem.minSpacing());
    resource =
        plant
            .climate()
            .variation()
            .map(variation -> new ResourceModel(plant.farm(), plant.climate(), variation));
    pairModels = new PairModels(plant, models, constraints.box.getDiameter() * 1.001 + 1);
    pairs = pairModels.energy();
    full = new LayoutEvaluator(leases.farm(), plant.climate(), models, problem.fatigue());
    turbineMwh =
        IntStream.range(0, pairs.downEast.length)
            .mapToDouble(direction -> pairs.value(direction, 0, 0))
            .sum();
  }

  /** Runs a task on the caller's thread. */
  public Task.Result run(Task task) {
    EffortBudget budget = new EffortBudget(task.effort, stopped::get);
    SplittableRandom random = new SplittableRandom(task.seed);
    List<Candidate> found;
    if (isStopped()) {
      found = List.of();
    } else if (task.work instanceof Task.Screening screening) {
      found = screen(task, screening.layoutsKept(), budget, random);
    } else if (task.work instanceof Task.Annealing annealing) {
      Annealer annealer =
          new Annealer(constraints, byPairs(task), random, TRIALS_A_MOVE, turbineMwh);
      found = List.of(annealer.run(task.start, annealing.temperature(), budget, 1));
    } else {
      found = List.of(refine(task, ((Task.Refining) task.work).temperature(), budget, random));
    }
    return new Task.Result(found, budget.evaluations());
  }

  void stop() {
    stopped.set(true);
  }

  /** Tells whether the search has been asked to end. */
  public boolean isStopped() {
    return stopped.get();
  }

  Candidate check(Layout layout, @Nullable TurbulenceLimit limit, Workers workers) {
    return Candidate.checked(layout, full.evaluate(layout.x, layout.y, workers), limit);
  }

  /**
   * Returns the effective intensity by pairs at which a checked layout would just meet its limit.
   */
  double limitByPairs(Candidate checked) {
    PairObjective byPairs = new PairObjective(damage(), total -> 0, leases.farm().ownPlaces());
    byPairs.reset(checked.layout());
    return Math.max(
        1e-3,
        Math.pow(byPairs.highestTotal(), 1 / problem.fatigue().woehlerExponent())
            - checked.worst());
  }

  private Objective byPairs(Task task) {
    Objective wakes =
        new PairObjective(
            pairs, mwh -> mwh, IntStream.range(0, task.start.size()).boxed().toList());
    Objective energy =
        resource.isPresent() ? new SumObjective(wakes, resource.get().objective()) : wakes;
    if (task.limit == null) {
      return energy;
    }
    // Near the limit, intensity rises by 1 / m of the damage's share.
    double exponent = problem.fatigue().woehlerExponent();
    double allowed = Math.pow(task.limitByPairs, exponent);
    double price = SolverObjective.PENALTY / 2 * turbineMwh * task.limitByPairs / exponent;
    return new SumObjective(
        energy,
        new PairObjective(
            damage(),
            total -> total > allowed ? -price * Math.log(total / allowed) : 0,
            leases.farm().ownPlaces()));
  }

  private synchronized PairModel damage() {
    if (damage == null) {
      damage = pairModels.damage(problem.fatigue().woehlerExponent());
    }
    return damage;
  }

  /**
   * Draws lattices at random for half of the effort, then varies the best, each within its own
   * family.
   */
  private List<Candidate> screen(
      Task task, int layoutsKept, EffortBudget budget, SplittableRandom random) {
    record Family(List<Lattice> lattices, Candidate candidate) {}

    int size = task.start.size();
    Objective objective = byPairs(task);
    List<Family> best = new ArrayList<>();
    for (double spent = budget.spent(); spent < 1; spent = budget.spent()) {
      int parent = spent > 0.5 && !best.isEmpty() ? random.nextInt(best.size()) : -1;
      List<Lattice> lattices =
          parent < 0
              ? constraints.groups.stream()
                  .map(group -> Lattice.random(group.region(), group.turbines().size(), random))
                  .toList()
              : best.get(parent).lattices().stream()
                  .map(lattice -> lattice.varied(random))
                  .toList();
      Lattice.place(lattices, constraints, task.start, random)
          .ifPresent(
              layout -> {
                Family found =
                    new Family(lattices, Candidate.estimated(layout, objective.reset(layout)));
                int rival = parent < 0 ? best.size() - 1 : parent;
                if (parent < 0 && best.size() < layoutsKept) {
                  best.add(found);
                } else if (found.candidate().score() > best.get(rival).candidate().score()) {
                  best.set(rival, found);
                }
                best.sort(Comparator.comparing(Family::candidate, Candidate.BEST_FIRST));
              });
      budget.count(size / 2 + 1);
    }
    return best.stream().map(Family::candidate).toList();
  }

  private Candidate refine(
      Task task, double temperature, EffortBudget budget, SplittableRandom random) {
    Layout layout = task.start;
    LayoutEvaluator.Evaluation evaluation = full.evaluate(layout.x, layout.y);
    Candidate best = Candidate.checked(layout, evaluation, task.limit);
    SolverObjective objective =
        new SolverObjective(
            coarse(evaluation.turbulence(), task.limit), task.limit, turbineMwh, layout);
    Annealer annealer = new Annealer(constraints, objective, random, 1, turbineMwh);
    // Against the clock, each stage ends in time for its check, and checks take at most a third.
    double checkShare = task.effort.timed ? budget.spent() : 0;
    int stages = (int) Math.max(1, Math.min(CHECKS_A_REFINEMENT, 1 / (3 * checkShare) - 1));
    for (int stage = 1; stage <= stages; stage++) {
      double until = (double) stage / stages - checkShare;
      if (budget.spent() < until) {
        if (task.limit != null) {
          objective.calibrate(layout, Candidate.ownExcess(evaluation.turbulence(), task.limit));
        }
        layout = annealer.run(layout, temperature, budget, until).layout();
        evaluation = full.evaluate(layout.x, layout.y);
        best = best.orBetter(Candidate.checked(layout, evaluation, task.limit));
      }
    }
    return best;
  }

  /**
   * Wakes cost energy only up to a little past rated speed, so three speeds do, and the one at
   * which the limit binds.
   */
  private LayoutEvaluator coarse(EffectiveTurbulence turbulence, @Nullable TurbulenceLimit limit) {
    Plant plant = problem.plant();
    TurbineType type = plant.farm().turbine(0).type();
    double toHub = plant.climate().shear().factor(type.hubHeight()) * typicalSpeedUp();
    double rated = type.ratedSpeed();
    double[] bins = plant.climate().speedBins();
    DoubleStream wanted =
        DoubleStream.concat(
            DoubleStream.of(0.55 * rated, 0.75 * rated, 0.95 * rated),
            limit == null ? DoubleStream.empty() : bindingSpeed(turbulence, limit));
    List<Double> speeds =
        wanted
            .map(speed -> bins[SiteWinds.nearestSpeed(bins, speed / toHub)])
            .sorted()
            .distinct()
            .boxed()
            .toList();
    return coarseBySpeeds.computeIfAbsent(
        speeds,
        key ->
            new LayoutEvaluator(
                leases.farm(),
                CoarseClimate.of(
                    plant.climate(),
                    COARSE_DIRECTIONS,
                    speeds.stream().mapToDouble(speed -> speed).toArray(),
                    1.15 * rated / toHub),
                models,
                problem.fatigue()));
  }

  private double typicalSpeedUp() {
    Farm farm = leases.farm();
    return resource.stream()
        .flatMapToDouble(
            model ->
                IntStream.range(0, farm.size())
                    .mapToDouble(i -> model.speedUp(i, farm.turbine(i).x(), farm.turbine(i).y())))
        .filter(speedUp -> speedUp > 0)
        .average()
        .orElse(1);
  }

  private DoubleStream bindingSpeed(EffectiveTurbulence turbulence, TurbulenceLimit limit) {
    List<OptionalDouble> excess = Candidate.ownExcess(turbulence, limit);
    int worst =
        IntStream.range(0, excess.size())
            .reduce((a, b) -> excess.get(b).orElse(-1) > excess.get(a).orElse(-1) ? b : a)
            .orElseThrow();
    double[] speeds = turbulence.speeds(worst);
    double[] values = turbulence.intensities(worst);
    DoubleUnaryOperator allowed = limit.forType(problem.plant().farm().turbine(worst).type());
    return IntStream.range(0, speeds.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> values[i] - allowed.applyAsDouble(speeds[i])))
        .stream()
        .mapToDouble(i -> speeds[i]);
  }
}
