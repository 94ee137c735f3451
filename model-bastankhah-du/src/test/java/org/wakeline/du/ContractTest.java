package org.wakeline.du;

import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.wakeline.tck.AddedTurbulenceContract;
import org.wakeline.tck.DeflectionContract;
import org.wakeline.tck.WakeDeficitContract;

/** Every provider of this module keeps the contract of the SPI. */
class ContractTest {

  @Nested
  class SuperGaussianDeficit extends WakeDeficitContract {
    SuperGaussianDeficit() {
      super("super-gaussian", Map.of());
    }
  }

  @Nested
  class GaussianDeficit extends WakeDeficitContract {
    GaussianDeficit() {
      super("gaussian", Map.of());
    }
  }

  @Nested
  class BastankhahDuTurbulence extends AddedTurbulenceContract {
    BastankhahDuTurbulence() {
      super("bastankhah-du", Map.of());
    }
  }

  @Nested
  class BastankhahDuMarchPublishedTurbulence extends AddedTurbulenceContract {
    BastankhahDuMarchPublishedTurbulence() {
      super("bastankhah-du", Map.of("solver", "march", "ground-correction", "published"));
    }
  }

  @Nested
  class CoupledTableDeficit extends WakeDeficitContract {
    CoupledTableDeficit() {
      super("coupled", Map.of());
    }
  }

  @Nested
  class CoupledMarchDeficit extends WakeDeficitContract {
    CoupledMarchDeficit() {
      super("coupled", Map.of("solver", "march"));
    }
  }

  @Nested
  class CoupledTableTurbulence extends AddedTurbulenceContract {
    CoupledTableTurbulence() {
      super("coupled", Map.of());
    }
  }

  @Nested
  class CoupledMarchTurbulence extends AddedTurbulenceContract {
    CoupledMarchTurbulence() {
      super("coupled", Map.of("solver", "march"));
    }
  }

  @Nested
  class SideFlowDeflection extends DeflectionContract {
    SideFlowDeflection() {
      super("side-flow", Map.of());
    }
  }
}
