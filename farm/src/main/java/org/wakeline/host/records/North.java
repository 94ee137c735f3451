package org.wakeline.host.records;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;

/** The true direction of each step, from the vanes and from where the wakes lie. */
final class North {
  /** In degrees. A smaller error of one vane is removed without a notice. */
  private static final double NOTABLE_ERROR = 5;

  private final TurbineRecords records;
  private final Vanes vanes;

  /** The direction that the vanes agree on, less the true one. */
  private final Offsets ofFarm;

  North(TurbineRecords records, OptionalDouble given, Findings findings) {
    this.records = records;
    vanes = new Vanes(records);
    Offsets shown = Offsets.find(records, new FarmNorth(records, vanes));
    boolean clear = !Double.isNaN(shown.at(0));
    ofFarm = clear && given.isEmpty() ? shown : Offsets.constant(given.orElse(0));
    noteVanes(findings);
    if (!clear && given.isEmpty()) {
      findings.doubt(
          "no offset",
          "The records do not show the layout's wakes clearly at any offset of the direction, so"
              + " none is applied. Check that each id is the right turbine.",
          Setter.DIRECTION_OFFSET);
    } else if (given.isPresent()
        && shown.degrees().values().stream()
            .anyMatch(
                offset -> Math.abs(Robust.turn(offset - given.getAsDouble())) > NOTABLE_ERROR)) {
      findings.doubt(
          "other offset",
          "The direction's offset was given as %s degrees, but the wakes show %s."
              .formatted(Numbers.show(given.getAsDouble()), listed(shown)));
    } else if (ofFarm.jumps() > 0) {
      findings.doubt(
          "farm jumps",
          "The north of the whole farm jumps %s time(s): by its wakes, the direction's offset is %s degrees. That is corrected, but the time of such a jump is known only to some hours."
              .formatted(ofFarm.jumps(), listed(ofFarm)));
    }
    if (avoidsNorth()) {
      findings.doubt(
          "empty north",
          "Hardly any direction is recorded near 0 degrees, though many are beside it. The logger"
              + " may average 355 and 5 degrees to 180, which puts northerly steps into other"
              + " bins.");
    }
  }

  /** Returns a step's true direction in degrees, or NaN if no vane works. */
  double direction(int step) {
    return vanes.direction(step) - ofFarm.at(step);
  }

  /** Returns the whole farm's offset that holds longest, in degrees. */
  double usualOffset() {
    return ofFarm.longest(records.steps());
  }

  /** Returns each recorded turbine's whole offset: its own and the farm's. */
  List<NorthOffset> offsets() {
    List<NorthOffset> all = new ArrayList<>();
    int day = records.stepsIn(24);
    for (int turbine : records.recorded()) {
      Offsets own = vanes.offsets(turbine);
      NavigableSet<Integer> starts = new TreeSet<>(own.degrees().keySet());
      // A turbine that the farm left behind seems to jump back, and its own vane has the better
      // time.
      ofFarm.degrees().keySet().stream()
          .filter(from -> own.degrees().subMap(Math.max(1, from - day), from + day).isEmpty())
          .forEach(starts::add);
      double last = Double.NaN;
      for (int from : starts) {
        int middle = (from + Objects.requireNonNullElse(starts.higher(from), records.steps())) / 2;
        double offset = Robust.turn(own.at(middle) + ofFarm.at(middle));
        if (!(Math.abs(Robust.turn(offset - last)) < Offsets.LEAST_JUMP)) {
          all.add(new NorthOffset(turbine, from, Math.rint(10 * offset) / 10 + 0.0));
          last = offset;
        }
      }
    }
    return all;
  }

  private void noteVanes(Findings findings) {
    List<String> steady = new ArrayList<>();
    List<String> jumping = new ArrayList<>();
    for (int turbine : records.recorded()) {
      Offsets own = vanes.offsets(turbine);
      String name = Numbers.quote(records.farm().turbine(turbine).id());
      if (own.jumps() > 0) {
        jumping.add(name);
      } else if (Math.abs(own.at(0)) > NOTABLE_ERROR) {
        steady.add(name + " by " + Numbers.fixed(own.at(0), 0));
      }
    }
    if (!steady.isEmpty()) {
      findings.note(
          "vanes",
          "The directions of %s turbine(s) differ steadily from the others', and are corrected. In degrees: %s."
              .formatted(steady.size(), Numbers.firstFew(steady)));
    }
    if (!jumping.isEmpty()) {
      findings.note(
          "vane jumps",
          "The north of %s turbine(s) jumps, and is corrected: %s."
              .formatted(jumping.size(), Numbers.firstFew(jumping)));
    }
  }

  /** Compares the 10° about north with the next 10° but one on either side. */
  private boolean avoidsNorth() {
    int[] counts = new int[5];
    for (int turbine : records.recorded()) {
      for (int step = 0; step < records.steps(); step++) {
        double tens = Math.rint(Robust.turn(records.direction(step, turbine)) / 10);
        if (Math.abs(tens) <= 2) {
          counts[(int) tens + 2]++;
        }
      }
    }
    int beside = Math.min(counts[0], counts[4]);
    return beside > 30 * records.recorded().length && counts[2] < beside / 4;
  }

  private static String listed(Offsets offsets) {
    return offsets.degrees().values().stream()
        .map(offset -> Numbers.fixed(offset, 0))
        .collect(Collectors.joining(", then "));
  }
}
