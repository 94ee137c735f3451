package org.wakeline.superposition;

import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.wakeline.tck.DeficitSumContract;
import org.wakeline.tck.TurbulenceSumContract;

/** Every provider of this module keeps the contract of the SPI. */
class ContractTest {

  @Nested
  class LinearLocalDeficitSum extends DeficitSumContract {
    LinearLocalDeficitSum() {
      super("linear-local", Map.of());
    }
  }

  @Nested
  class LinearDeficitSum extends DeficitSumContract {
    LinearDeficitSum() {
      super("linear", Map.of());
    }
  }

  @Nested
  class RootSumSquareDeficitSum extends DeficitSumContract {
    RootSumSquareDeficitSum() {
      super("root-sum-square", Map.of());
    }
  }

  @Nested
  class MaxDeficitSum extends DeficitSumContract {
    MaxDeficitSum() {
      super("max", Map.of());
    }
  }

  @Nested
  class RootSumSquareLocalDeficitSum extends DeficitSumContract {
    RootSumSquareLocalDeficitSum() {
      super("root-sum-square-local", Map.of());
    }
  }

  @Nested
  class MaxLocalDeficitSum extends DeficitSumContract {
    MaxLocalDeficitSum() {
      super("max-local", Map.of());
    }
  }

  @Nested
  class ProductDeficitSum extends DeficitSumContract {
    ProductDeficitSum() {
      super("product", Map.of());
    }
  }

  @Nested
  class MomentumConservingDeficitSum extends DeficitSumContract {
    MomentumConservingDeficitSum() {
      super("momentum-conserving", Map.of());
    }
  }

  @Nested
  class LinearTkeTurbulenceSum extends TurbulenceSumContract {
    LinearTkeTurbulenceSum() {
      super("linear-tke", Map.of());
    }
  }

  @Nested
  class MaxTurbulenceSum extends TurbulenceSumContract {
    MaxTurbulenceSum() {
      super("max", Map.of());
    }
  }

  @Nested
  class LinearIntensityTurbulenceSum extends TurbulenceSumContract {
    LinearIntensityTurbulenceSum() {
      super("linear-intensity", Map.of());
    }
  }

  @Nested
  class PowerTurbulenceSum extends TurbulenceSumContract {
    PowerTurbulenceSum() {
      super("power", Map.of());
    }
  }

  @Nested
  class LinearIntensityLinearTurbulenceSum extends TurbulenceSumContract {
    LinearIntensityLinearTurbulenceSum() {
      super("linear-intensity", Map.of("ambient", "linear"));
    }
  }
}
