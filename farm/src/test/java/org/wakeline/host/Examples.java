package org.wakeline.host;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.data.Offset;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AddedTurbulenceProvider;
import org.wakeline.api.BadInputException;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.BlockageProvider;
import org.wakeline.api.DeficitSuperposition;
import org.wakeline.api.DeficitSuperpositionProvider;
import org.wakeline.api.DeflectionProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.ModelProvider;
import org.wakeline.api.Models;
import org.wakeline.api.Overlap;
import org.wakeline.api.Role;
import org.wakeline.api.Settings;
import org.wakeline.api.TurbulenceSuperposition;
import org.wakeline.api.TurbulenceSuperpositionProvider;
import org.wakeline.api.ValidatedRange;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindVariation;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;

/** A turbine and some models whose wakes can be worked out by hand. */
public final class Examples {
  public static final Offset<Double> EXACT = within(1e-9);
  public static final Models MODELS = Models.discover();

  /** From 3 to 25 m/s it has a CT of 0.64, and makes 100 kW for each m/s. */
  public static final TurbineType TYPE =
      new TurbineType(
          "T",
          100,
          90,
          new PowerCurve.Tabulated(new Curve(values(3, 25), values(3e5, 25e5))),
          new Curve(values(3, 25), values(0.64, 0.64)));

  /**
   * At x diameters behind {@link #TYPE}, Jensen's deficit is 0.4 / (1 + 0.2 x)², which is 0.1 at 5
   * D. Frandsen's added intensity is 1 / (1.5 + x). Both are taken at the hub, and summed in
   * squares.
   */
  public static final ModelChoice TOP_HAT_CHOICE =
      ModelChoice.preset("jensen-1983")
          .with(Role.ADDED_TURBULENCE, "frandsen", Map.of("shape", "cone"))
          .with(ModelChoice.RotorAverage.HUB);

  public static final ModelSet TOP_HATS = ModelSet.of(MODELS, TOP_HAT_CHOICE);

  private Examples() {}

  public static double[] values(double... values) {
    return values;
  }

  public static BitSet bits(int... places) {
    BitSet set = new BitSet();
    Arrays.stream(places).forEach(set::set);
    return set;
  }

  /** Returns turbines at these eastings. */
  public static Farm row(TurbineType type, double... east) {
    return new Farm(
        IntStream.range(0, east.length)
            .mapToObj(i -> new Turbine("T" + i, east[i], 0, type))
            .toList());
  }

  /** Returns a solver of {@link #TOP_HATS} for turbines at these eastings. */
  public static FarmSolver topHats(double... east) {
    return new FarmSolver(row(TYPE, east), TOP_HATS);
  }

  /** Returns the TKE of a streamwise intensity, which is 1.28 times the total one. */
  public static double tkeOf(double streamwise, double speed) {
    return 1.5 * Math.pow(streamwise * speed / 1.28, 2);
  }

  public static void assertRefused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContainingAll(words);
  }

  /** Returns these models, taken at the hub, with rules that add wakes up and stop at 0. */
  public static ModelSet toys(WakeDeficitModel deficit, AddedTurbulenceModel turbulence) {
    return toys(
        deficit,
        turbulence,
        (speed, wakes) -> speed * Math.max(0, 1 - sum(wakes)),
        (tke, wakes) -> Math.max(0, tke + sum(wakes)));
  }

  /** Returns these models and rules, taken at the hub. Each has the id "toy-" and its role. */
  public static ModelSet toys(
      WakeDeficitModel deficit,
      AddedTurbulenceModel turbulence,
      DeficitSuperposition deficitSum,
      TurbulenceSuperposition turbulenceSum) {
    ModelChoice choice = ModelChoice.defaults().with(ModelChoice.RotorAverage.HUB);
    for (Role<?> role :
        List.of(Role.DEFICIT, Role.ADDED_TURBULENCE, Role.DEFICIT_SUM, Role.TURBULENCE_SUM)) {
      choice = choice.with(role, "toy-" + role, Map.of());
    }
    return ModelSet.of(providing(deficit, turbulence, deficitSum, turbulenceSum), choice);
  }

  /** Returns the providers of {@link #toys}. */
  public static Models providing(
      WakeDeficitModel deficit,
      AddedTurbulenceModel turbulence,
      DeficitSuperposition deficitSum,
      TurbulenceSuperposition turbulenceSum) {
    return Models.of(
        List.of(
            new Deficit(deficit),
            new Turbulence(turbulence),
            new DeficitSum(deficitSum),
            new TurbulenceSum(turbulenceSum)));
  }

  /**
   * Returns those providers, with every deflection and rule that is installed, and a toy blockage.
   */
  public static Models providing(
      WakeDeficitModel deficit, AddedTurbulenceModel turbulence, BlockageModel blockage) {
    List<ModelProvider<?>> providers =
        new ArrayList<>(
            List.of(new Deficit(deficit), new Turbulence(turbulence), new Blockage(blockage)));
    Stream.of(
            DeflectionProvider.class,
            DeficitSuperpositionProvider.class,
            TurbulenceSuperpositionProvider.class)
        .forEach(service -> ServiceLoader.load(service).forEach(providers::add));
    return Models.of(providers);
  }

  private static double sum(Overlap wakes) {
    return IntStream.range(0, wakes.count()).mapToDouble(wakes::value).sum();
  }

  private abstract static class Toy<M> implements ModelProvider<M> {
    private final Role<M> role;
    private final M model;

    Toy(Role<M> role, M model) {
      this.role = role;
      this.model = model;
    }

    @Override
    public int spiVersion() {
      return 1;
    }

    @Override
    public ModelInfo info() {
      return ModelInfo.of("toy-" + role, "A toy", "None")
          .with(
              ValidatedRange.of(ValidatedRange.Quantity.DISTANCE, 4, 12)
                  .and(ValidatedRange.Quantity.THRUST_COEFFICIENT, 0.5, 0.7)
                  .and(ValidatedRange.Quantity.STREAMWISE_INTENSITY, 0.05, 0.2)
                  .and(ValidatedRange.Quantity.AMBIENT_STREAMWISE_INTENSITY, 0.05, 0.2));
    }

    @Override
    public M create(Settings settings) {
      return model;
    }
  }

  private static final class Blockage extends Toy<BlockageModel> implements BlockageProvider {
    Blockage(BlockageModel model) {
      super(Role.BLOCKAGE, model);
    }
  }

  private static final class Deficit extends Toy<WakeDeficitModel> implements WakeDeficitProvider {
    Deficit(WakeDeficitModel model) {
      super(Role.DEFICIT, model);
    }
  }

  private static final class Turbulence extends Toy<AddedTurbulenceModel>
      implements AddedTurbulenceProvider {
    Turbulence(AddedTurbulenceModel model) {
      super(Role.ADDED_TURBULENCE, model);
    }
  }

  private static final class DeficitSum extends Toy<DeficitSuperposition>
      implements DeficitSuperpositionProvider {
    DeficitSum(DeficitSuperposition model) {
      super(Role.DEFICIT_SUM, model);
    }
  }

  private static final class TurbulenceSum extends Toy<TurbulenceSuperposition>
      implements TurbulenceSuperpositionProvider {
    TurbulenceSum(TurbulenceSuperposition model) {
      super(Role.TURBULENCE_SUM, model);
    }
  }

  /** Returns a wind that varies with the easting in m and the case's number. */
  public static WindVariation varying(BiFunction<Double, Integer, LocalWind> wind) {
    return new WindVariation() {
      @Override
      public IntFunction<LocalWind> at(double east, double north, double height) {
        return flowCase -> wind.apply(east, flowCase);
      }

      @Override
      public double meanSpeed(double east, double north, double height) {
        return wind.apply(east, 0).speedUp();
      }

      @Override
      public Coverage coverage() {
        return (east, north) -> east < 10_000;
      }
    };
  }
}
