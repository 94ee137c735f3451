package org.example.release;

import java.util.stream.IntStream;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AddedTurbulenceProvider;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.BlockageProvider;
import org.wakeline.api.CentreLine;
import org.wakeline.api.DeficitSuperposition;
import org.wakeline.api.DeficitSuperpositionProvider;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.DeflectionProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Overlap;
import org.wakeline.api.Settings;
import org.wakeline.api.TurbulenceSuperposition;
import org.wakeline.api.TurbulenceSuperpositionProvider;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;

/** An invented model for each role, with the optional methods of SPI 2 and 3. */
public final class Providers {

  private Providers() {}

  private abstract static class Named {
    public int spiVersion() {
      return 3;
    }

    public ModelInfo info() {
      return ModelInfo.of(id(), "Made up for a test", "None");
    }

    abstract String id();
  }

  /** The bell as a deficit. */
  public static final class Deficit extends Named implements WakeDeficitProvider {
    @Override
    String id() {
      return "bell";
    }

    @Override
    public WakeDeficitModel create(Settings settings) {
      return new Bell(0.4, 0);
    }
  }

  /** The bell as added TKE. */
  public static final class Turbulence extends Named implements AddedTurbulenceProvider {
    @Override
    String id() {
      return "bell";
    }

    @Override
    public AddedTurbulenceModel create(Settings settings) {
      return new Bell(0.02, 2);
    }
  }

  /** A sum of deficits that a host may form itself. */
  public static final class DeficitSum extends Named implements DeficitSuperpositionProvider {
    @Override
    String id() {
      return "own-linear";
    }

    @Override
    public DeficitSuperposition create(Settings settings) {
      return new DeficitSuperposition() {
        @Override
        public double speed(double ambient, Overlap wakes) {
          return Math.max(
              0,
              ambient
                  - IntStream.range(0, wakes.count())
                      .mapToDouble(i -> wakes.source(i).speed() * wakes.value(i))
                      .sum());
        }

        @Override
        public boolean isLocalLinear() {
          return true;
        }
      };
    }
  }

  /** A sum of TKE that a host may form itself. */
  public static final class TurbulenceSum extends Named implements TurbulenceSuperpositionProvider {
    @Override
    String id() {
      return "own-linear";
    }

    @Override
    public TurbulenceSuperposition create(Settings settings) {
      return new TurbulenceSuperposition() {
        @Override
        public double totalTke(double ambient, Overlap wakes) {
          return ambient + IntStream.range(0, wakes.count()).mapToDouble(wakes::value).sum();
        }

        @Override
        public boolean isLinear() {
          return true;
        }
      };
    }
  }

  /** A straight centre line at an angle to the wind. */
  public static final class Deflection extends Named implements DeflectionProvider {
    @Override
    String id() {
      return "slanted";
    }

    @Override
    public DeflectionModel create(Settings settings) {
      return (source, deficit) ->
          source.shedsWake() ? x -> -0.003 * source.yaw() * Math.max(0, x) : CentreLine.straight();
    }
  }

  /** A slow-down before the rotor, and as much gain behind it. */
  public static final class Blockage extends Named implements BlockageProvider {
    @Override
    String id() {
      return "dipole";
    }

    @Override
    public BlockageModel create(Settings settings) {
      return source ->
          (x, y, z) ->
              -1000 * source.thrustCoefficient() * x / Math.pow(1e4 + x * x + y * y + z * z, 1.5);
    }
  }
}
