package org.wakeline.host.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Internal;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceLimit;

/**
 * What the tasks of one problem share within a process, and how each is run. Safe across threads.
 */
@Internal
public final class Search {

  final LayoutProblem problem;
  final Leases leases;
  final Constraints constraints;
  final PairModels pairModels;
  final PairModel pairs;
  final LayoutEvaluator full;

  final ModelSet models;
  private @Nullable SampledGradient gradients;
  final double turbineMwh;
  private final Optional<ResourceModel> resource;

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
      Annealer annealer = new Annealer(constraints, byPairs(), random, turbineMwh);
      found = List.of(annealer.run(task.start, annealing.temperature(), budget));
    } else {
      Task.Climbing leg = (Task.Climbing) task.work;
      found = List.of(leg.climb().run(this, leg, task.limit, budget, random));
    }
    return new Task.Result(
        found, budget.evaluations(), task.work instanceof Task.Climbing leg ? leg.climb() : null);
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

  synchronized SampledGradient gradients() {
    if (gradients == null) {
      gradients = new SampledGradient(leases.farm(), problem.plant().climate(), models);
    }
    return gradients;
  }

  private Objective byPairs() {
    Objective wakes = new PairObjective(pairs);
    return resource.isPresent() ? new SumObjective(wakes, resource.get().objective()) : wakes;
  }

  /**
   * Draws lattices at random for half of the effort, then varies the best, each within its own
   * family.
   */
  private List<Candidate> screen(
      Task task, int layoutsKept, EffortBudget budget, SplittableRandom random) {
    record Family(List<Lattice> lattices, Candidate candidate) {}

    int size = task.start.size();
    Objective objective = byPairs();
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
}
