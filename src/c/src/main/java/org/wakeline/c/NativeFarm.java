package org.wakeline.c;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.cli.Project;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Extremes;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.solver.ReverseSweep;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.EnergyTally;

/** One farm, with the layout that it was read with or any other. Safe across threads. */
final class NativeFarm {

  private final Project project;
  private final Farm farm;

  // Of all calls so far.
  private final Extremes extremes = new Extremes();
  private final Map<String, Notice> ofStudies = new LinkedHashMap<>();

  NativeFarm(Project project) {
    this.project = project;
    farm = project.job().plant().farm();
  }

  int size() {
    return farm.size();
  }

  void layout(ByteBuffer x, ByteBuffer y) {
    byTurbine(x, 1).put(farm.x());
    byTurbine(y, 1).put(farm.y());
  }

  /** Fills a wakeline_inflow for each turbine. */
  void flow(
      @Nullable ByteBuffer x,
      @Nullable ByteBuffer y,
      double direction,
      double speed,
      ByteBuffer inflows) {
    DoubleBuffer fields = byTurbine(inflows, 5);
    SiteWinds site = project.winds();
    FarmFlow flow = solver(x, y).solve(site, direction, speed);
    for (int turbine = 0; turbine < farm.size(); turbine++) {
      fields
          .put(flow.speed(turbine))
          .put(flow.tke(turbine))
          .put(flow.streamwiseIntensity(turbine))
          .put(flow.thrustCoefficient(turbine))
          .put(flow.watts(turbine));
    }
    synchronized (this) {
      extremes.add(0, flow);
      note(site.notices());
    }
  }

  /** Gives each turbine's net energy, and the gradient of their sum if there is room for it. */
  void energy(
      @Nullable ByteBuffer x,
      @Nullable ByteBuffer y,
      ByteBuffer mwh,
      @Nullable ByteBuffer east,
      @Nullable ByteBuffer north) {
    DoubleBuffer net = byTurbine(mwh, 1);
    FarmSolver solver = solver(x, y);
    WindClimate climate = project.forEnergy().plant().climate();
    EnergyTally tally = new EnergyTally(farm, climate);
    Supplier<EnergyTally> empty = () -> new EnergyTally(farm, climate);
    if (east != null && north != null) {
      Gradient gradient =
          new ReverseSweep(
                  solver, climate, AnnualEnergy.scores(climate), Set.of(), project.workers())
              .ofAll(project.workers(), empty, tally);
      byTurbine(east, 1).put(gradient.east());
      byTurbine(north, 1).put(gradient.north());
      note(solver.models().gradientNotices());
    } else {
      tally.merge(solver.sweep(climate, project.workers(), empty));
    }
    AnnualEnergy energy = tally.result(solver.models());
    IntStream.range(0, farm.size()).forEach(turbine -> net.put(energy.netMwh(turbine)));
    note(energy.notices());
  }

  synchronized List<Notice> notices() {
    return project.notices(
        Stream.concat(
                ofStudies.values().stream(), extremes.notices(project.job().models()).stream())
            .toList());
  }

  private synchronized void note(List<Notice> notices) {
    notices.forEach(notice -> ofStudies.put(notice.topic(), notice));
  }

  private FarmSolver solver(@Nullable ByteBuffer x, @Nullable ByteBuffer y) {
    if (x == null || y == null) {
      return project.job().solver();
    }
    double[] east = new double[farm.size()];
    double[] north = new double[farm.size()];
    byTurbine(x, 1).get(east);
    byTurbine(y, 1).get(north);
    return project.solverAt(east, north);
  }

  private DoubleBuffer byTurbine(ByteBuffer memory, int fields) {
    DoubleBuffer numbers = Entry.numbers(memory);
    if (numbers.remaining() != fields * farm.size()) {
      throw new BadInputException(
          "The count is %s, but the farm has %s turbines."
              .formatted(numbers.remaining() / fields, farm.size()));
    }
    return numbers;
  }
}
