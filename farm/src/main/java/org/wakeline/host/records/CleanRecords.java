package org.wakeline.host.records;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;

/** Records whose stops are marked, whose north is corrected, and whose steps have their bins. */
final class CleanRecords {
  final TurbineRecords records;
  final North north;
  final List<Bin> bins;

  CleanRecords(TurbineRecords given, Binning binning, Findings findings) {
    requireTwo(given, findings);
    // A first curve from all records tells where the wakes lie, and so which records are unwaked.
    Farm farm =
        binning.derivesCurves() ? DerivedCurves.of(given, (step, turbine) -> true) : given.farm();
    TurbineRecords marked = OperatingStates.marked(given, farm);
    north = new North(marked, binning.directionOffset(), findings);
    records =
        binning.derivesCurves()
            ? withUnwakedCurve(given, marked, Bin.all(marked, binning.binWidth()), findings)
            : marked;
    bins = Bin.all(records, binning.binWidth());
  }

  /** Returns a step's bin, or null if it has no direction. */
  @Nullable Bin binAt(int step) {
    return Bin.of(bins, north.direction(step));
  }

  /** Returns the uncertainty of the direction, in degrees. */
  double directionStd(Findings findings) {
    OptionalDouble found =
        DirectionScatter.of(new LossPattern(records, 0, records.steps(), north::direction));
    if (found.isEmpty()) {
      findings.doubt(
          "no direction std",
          "The records are too few to show how uncertain the direction is, so it is taken as"
              + " exact.",
          Setter.DIRECTION_STD);
    }
    return Math.rint(10 * found.orElse(0)) / 10;
  }

  private TurbineRecords withUnwakedCurve(
      TurbineRecords given, TurbineRecords marked, List<Bin> firstBins, Findings findings) {
    Farm farm =
        DerivedCurves.of(
            marked,
            (step, turbine) -> {
              Bin bin = Bin.of(firstBins, north.direction(step));
              return bin != null && bin.isUnwaked(turbine);
            });
    TurbineType type = farm.turbine(0).type();
    findings.doubt(
        "derived curve",
        "No power curve was given, so one is derived from the unwaked records: it reaches %s kW at %s m/s. CT is assumed to be %s at low speeds, and every model's wake depends on that."
            .formatted(
                Numbers.fixed(type.watts(type.cutOut()) / 1e3, 0),
                Numbers.fixed(type.ratedSpeed(), 1),
                Numbers.show(DerivedCurves.USUAL_THRUST)));
    return OperatingStates.marked(given, farm);
  }

  private static void requireTwo(TurbineRecords records, Findings findings) {
    if (records.recorded().length < 2) {
      throw new BadInputException(
          "Only %s turbine(s) have records of both power and speed, but a ratio needs two."
              .formatted(records.recorded().length));
    }
    List<String> others =
        IntStream.range(0, records.farm().size())
            .filter(turbine -> !records.isRecorded(turbine))
            .mapToObj(turbine -> Numbers.quote(records.farm().turbine(turbine).id()))
            .toList();
    if (!others.isEmpty()) {
      findings.doubt(
          "unrecorded",
          "These turbines have no records, and are taken to run at all times: "
              + Numbers.firstFew(others)
              + ".");
    }
  }
}
