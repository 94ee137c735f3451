package org.wakeline.host.input;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Names;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.UnreadColumn;

/** Catches the field's usual mistakes, which would otherwise give plausible wrong numbers. */
public final class PlausibilityChecks {

  private static final double BETZ = 16.0 / 27;

  // Beyond these best power coefficients, the unit of the power is wrong.
  private static final double LEAST_CP = 0.005;
  private static final double MOST_CP = 50;

  /** No turbine of a farm has a lower best value. */
  private static final double LEAST_REAL_CP = 0.1;

  private static final Map<String, Double> LARGER_UNITS = Map.of("kW", 1e3, "MW", 1e6);

  private PlausibilityChecks() {}

  /** Refuses an unread column whose name has one of these words, unless it is all ones. */
  public static void refuseUnread(Path file, Table table, Pattern words) {
    for (UnreadColumn column : table.unread()) {
      if (column.scales() && Names.mentions(column.heading(), words)) {
        throw table
            .header()
            .error(
                file,
                "the column "
                    + Numbers.quote(column.heading())
                    + " would change the result, but Wakeline cannot apply it. Remove it.");
      }
    }
  }

  /**
   * Returns a turbine whose power names no unit. It is in W, unless only kW or MW give a power
   * coefficient that a real rotor has.
   *
   * @param inUnit makes the turbine, from the factor that turns its power into W
   * @param check judges the result
   */
  public static TurbineType inFittingUnit(
      DoubleFunction<TurbineType> inUnit,
      UnaryOperator<TurbineType> check,
      Consumer<Notice> notices) {
    TurbineType asWritten = inUnit.apply(1);
    double written = bestCp(asWritten);
    for (Map.Entry<String, Double> unit : LARGER_UNITS.entrySet()) {
      if (written >= LEAST_REAL_CP || written * unit.getValue() >= MOST_CP) {
        continue;
      }
      // The turbine is made anew, since its Cp need not scale with a rating that only caps it.
      TurbineType type = inUnit.apply(unit.getValue());
      double best = bestCp(type);
      if (best > LEAST_REAL_CP && best < 1.2 * BETZ) {
        String words =
            "The power of %s is read as %s, the only unit that fits its rotor."
                .formatted(Numbers.quote(type.name()), unit.getKey());
        notices.accept(new Notice(words, words));
        return check.apply(type);
      }
    }
    return check.apply(asWritten);
  }

  private static double bestCp(TurbineType type) {
    double area = Math.PI / 4 * type.diameter() * type.diameter();
    return DoubleStream.iterate(
            Math.min(type.cutOut(), Math.max(4, type.cutIn())),
            speed -> speed <= type.cutOut(),
            speed -> speed + 0.25)
        .map(speed -> type.watts(speed) / (AirDensity.STANDARD / 2 * area * speed * speed * speed))
        .max()
        .orElseThrow();
  }

  /** Refuses power in the wrong unit, which shows in the power coefficient that it implies. */
  public static TurbineType checkPower(TurbineType type, Consumer<Notice> notices) {
    double best = bestCp(type);
    String implied =
        "The power of %s implies a power coefficient of %s"
            .formatted(Numbers.quote(type.name()), Numbers.show(best, 2));
    if (best < LEAST_CP) {
      throw new BadInputException(
          implied
              + " at best, where about 0.45 is usual. Power is in W: if yours is in kW, multiply it"
              + " by 1000, or in a CSV write the header as power_kW.");
    }
    if (best > MOST_CP) {
      throw new BadInputException(
          implied
              + ", where about 0.45 is usual. Check that the power is in W and the diameter in m.");
    }
    if (best > 1.2 * BETZ) {
      notices.accept(
          new Notice(
              implied,
              implied + ", above the Betz limit of 0.59. Check the curve and the diameter."));
    }
    return type;
  }

  /** Refuses positions in degrees or kilometres, and gives a notice of rotors that could touch. */
  public static Farm checkLayout(List<Turbine> turbines, Consumer<Notice> notices) {
    Farm.requireSize(turbines.size());
    double diameter =
        turbines.stream().mapToDouble(turbine -> turbine.type().diameter()).min().orElseThrow();
    double span =
        turbines.stream()
            .mapToDouble(turbine -> turbine.distanceTo(turbines.get(0)))
            .max()
            .orElseThrow();
    boolean likeDegrees =
        turbines.stream()
            .allMatch(turbine -> Math.abs(turbine.x()) <= 360 && Math.abs(turbine.y()) <= 360);
    if (span > 0 && span < diameter / 4 && likeDegrees) {
      throw new BadInputException(
          "All turbines stand within %s m of the first, so the positions look like degrees of longitude and latitude, or km. Give them in metres, or name the columns longitude and latitude."
              .formatted(Numbers.show(span, 2)));
    }
    Farm farm = new Farm(turbines);
    List<Turbine> pair = farm.pairCloserThan(diameter * (1 - 1e-9));
    if (!pair.isEmpty()) {
      notices.accept(
          new Notice(
              "touching",
              "Turbines %s and %s stand %s m apart, so their rotors overlap. Check for a repeated row, for positions that are not in metres, and for points that group thousands."
                  .formatted(
                      Numbers.quote(pair.get(0).id()),
                      Numbers.quote(pair.get(1).id()),
                      Numbers.show(pair.get(0).distanceTo(pair.get(1)), 3))));
    }
    Set<String> ids = new HashSet<>();
    turbines.stream()
        .map(Turbine::id)
        .filter(id -> !ids.add(id))
        .findFirst()
        .ifPresent(
            id ->
                notices.accept(
                    new Notice(
                        "same id",
                        "More than one turbine is called "
                            + Numbers.quote(id)
                            + ". Results keep the order of the input.")));
    return farm;
  }

  /** Gives a notice where the files do not show how wide the sectors are. */
  public static void checkSectors(
      List<WeibullSector> sectors, Path file, Consumer<Notice> notices) {
    double width = 360.0 / Math.max(1, sectors.size());
    if (sectors.size() == 1
        || sectors.stream()
            .anyMatch(
                sector ->
                    Math.abs(
                            Math.IEEEremainder(
                                sector.direction() - sectors.get(0).direction(), width))
                        > 0.01 * width)) {
      notices.accept(
          new Notice(
              "sectors",
              file
                  + ": the sectors are not spread evenly around the circle. On an even grid each is"
                  + " one step wide; otherwise each reaches halfway to its neighbours, and a lone"
                  + " one all the way round. List empty sectors with a frequency of 0."));
    }
  }

  /** Refuses probabilities in per cent, and gives a notice of others that do not sum to 1. */
  public static void checkProbabilities(WindClimate climate, Path file, Consumer<Notice> notices) {
    double total = climate.totalProbability();
    if (total > 90 && total < 110) {
      throw new BadInputException(
          "%s: the probabilities sum to %s. They are fractions, not per cent: divide them by 100."
              .formatted(file, Numbers.show(total)));
    }
    if (Math.abs(total - 1) > 1e-6) {
      notices.accept(
          new Notice(
              "probabilities",
              "%s: the probabilities sum to %s, not 1. They are used as given."
                  .formatted(file, Numbers.show(total))));
    }
  }
}
