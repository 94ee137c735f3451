package org.wakeline.host.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.ModelInstance;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.study.ClassMargins;
import org.wakeline.host.study.Suitability;
import org.wakeline.host.study.TurbulenceClass;

/** What results mean, what weakens them most, and what to do next. */
public final class Advice {
  static final String LARGE_FARM_OFF =
      "The large-farm correction of the IEC formula is not applied.";

  private static final String FITTED = "coupled";

  private Advice() {}

  /** Returns the caveat of a set whose models were fitted to the public data. */
  public static List<String> ofFitted(ModelSet models) {
    return ofFitted(Stream.of(models.deficit(), models.turbulence()));
  }

  static List<String> ofFitted(Stream<? extends ModelInstance<?>> models) {
    return models.anyMatch(model -> model.info().id().equals(FITTED))
        ? List.of(
            "The model coupled was fitted to the public wakes of Wakeline's validation, all but"
                + " Nibe, and to farm power at Horns Rev, at Lillgrund and in one simulated farm."
                + " Its errors on those data are no blind test, and it may do worse on a site"
                + " unlike them.")
        : List.of();
  }

  /**
   * Says what it means if the methods disagree: on the turbines' own classes, or else on the lowest
   * that holds.
   */
  static List<String> ofMethods(Suitability wakes, Suitability formula) {
    List<String> advice = new ArrayList<>();
    List<String> byFormula = harsher(formula.margins(), wakes);
    if (!byFormula.isEmpty()) {
      advice.add(
          "The IEC formula is harsher than the wake model at %s: %s. The formula is meant to err on the safe side, and a maker or certifier will go by it, so plan with it. Before you accept stops or a higher class, ask the maker to check the loads for this site: the wake model suggests that there is room."
              .formatted(turbines(byFormula.size()), Numbers.firstFew(byFormula)));
    }
    List<String> byWakes = harsher(wakes.margins(), formula);
    if (!byWakes.isEmpty()) {
      advice.add(
          "The wake model is harsher than the IEC formula at %s: %s. The formula counts only near neighbours, while the model adds up all wakes. These turbines may pass on paper and still wear faster, so plan with the harsher result until the maker has checked their loads or the turbulence has been measured."
              .formatted(turbines(byWakes.size()), Numbers.firstFew(byWakes)));
    }
    return advice;
  }

  /** Says what the large-farm correction would change, from the margins that it gives. */
  static String ofLargeFarm(Suitability formula, List<ClassMargins> corrected) {
    long higher =
        IntStream.range(0, corrected.size())
            .filter(i -> classesFailed(corrected.get(i)) > classesFailed(formula.margins().get(i)))
            .count();
    boolean raises =
        IntStream.range(0, corrected.size())
            .anyMatch(
                i ->
                    !Arrays.equals(
                        corrected.get(i).to(TurbulenceClass.C),
                        formula.margins().get(i).to(TurbulenceClass.C)));
    long failing =
        formula.classes().entrySet().stream()
            .filter(own -> corrected.get(own.getKey()).fails(own.getValue()))
            .count();
    if (!raises) {
      return LARGE_FARM_OFF + " It would change nothing in this layout.";
    }
    return LARGE_FARM_OFF
        + " With --large-farm, the turbulence inside this farm would rise, %s %s would need a higher class."
            .formatted(higher == 0 ? "but" : "and", turbines(higher))
        + (failing == 0
            ? ""
            : " The given class would fail at %s. Stops would have more turbulence to make up for and may cost far more, so run it before you rely on their cost."
                .formatted(turbines(failing)));
  }

  static long classesFailed(ClassMargins margins) {
    return Arrays.stream(TurbulenceClass.values()).filter(margins::fails).count();
  }

  /**
   * Returns the turbines at which some margins fail where those of another method are known to
   * hold.
   */
  private static List<String> harsher(List<ClassMargins> margins, Suitability other) {
    return IntStream.range(0, margins.size())
        .filter(place -> other.margins().get(place).isChecked())
        .filter(
            place ->
                (other.classes().isEmpty()
                        ? Arrays.stream(TurbulenceClass.values())
                        : Stream.ofNullable(other.classes().get(place)))
                    .anyMatch(
                        each ->
                            margins.get(place).fails(each)
                                && !other.margins().get(place).fails(each)))
        .mapToObj(place -> other.turbulence().farm().turbine(place).id())
        .toList();
  }

  private static String turbines(long count) {
    return count == 0 ? "no turbine" : count == 1 ? "1 turbine" : count + " turbines";
  }
}
