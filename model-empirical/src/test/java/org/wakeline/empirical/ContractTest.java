package org.wakeline.empirical;

import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.wakeline.tck.AddedTurbulenceContract;
import org.wakeline.tck.BlockageContract;
import org.wakeline.tck.DeflectionContract;
import org.wakeline.tck.WakeDeficitContract;

/** Every provider of this module keeps the contract of the SPI. */
class ContractTest {

  @Nested
  class JensenDeficit extends WakeDeficitContract {
    JensenDeficit() {
      super("jensen", Map.of());
    }
  }

  @Nested
  class Bastankhah2014Deficit extends WakeDeficitContract {
    Bastankhah2014Deficit() {
      super("bastankhah-2014", Map.of());
    }
  }

  @Nested
  class NiayifarDeficit extends WakeDeficitContract {
    NiayifarDeficit() {
      super("niayifar", Map.of());
    }
  }

  @Nested
  class IshiharaQianDeficit extends WakeDeficitContract {
    IshiharaQianDeficit() {
      super("ishihara-qian", Map.of());
    }
  }

  @Nested
  class BlondelDeficit extends WakeDeficitContract {
    BlondelDeficit() {
      super("blondel", Map.of());
    }
  }

  @Nested
  class TurboparkDeficit extends WakeDeficitContract {
    TurboparkDeficit() {
      super("turbopark", Map.of());
    }
  }

  @Nested
  class Iea37Deficit extends WakeDeficitContract {
    Iea37Deficit() {
      super("iea37", Map.of());
    }
  }

  @Nested
  class Blondel2023Deficit extends WakeDeficitContract {
    Blondel2023Deficit() {
      super("blondel", Map.of("calibration", "2023"));
    }
  }

  @Nested
  class CrespoHernandezTurbulence extends AddedTurbulenceContract {
    CrespoHernandezTurbulence() {
      super("crespo-hernandez", Map.of());
    }
  }

  @Nested
  class FrandsenTurbulence extends AddedTurbulenceContract {
    FrandsenTurbulence() {
      super("frandsen", Map.of());
    }
  }

  @Nested
  class IshiharaQianTurbulence extends AddedTurbulenceContract {
    IshiharaQianTurbulence() {
      super("ishihara-qian", Map.of());
    }
  }

  @Nested
  class QuartonAinslieTurbulence extends AddedTurbulenceContract {
    QuartonAinslieTurbulence() {
      super("quarton-ainslie", Map.of());
    }
  }

  @Nested
  class HassanTurbulence extends AddedTurbulenceContract {
    HassanTurbulence() {
      super("hassan", Map.of());
    }
  }

  @Nested
  class LarsenTurbulence extends AddedTurbulenceContract {
    LarsenTurbulence() {
      super("larsen", Map.of());
    }
  }

  @Nested
  class NoneTurbulence extends AddedTurbulenceContract {
    NoneTurbulence() {
      super("none", Map.of());
    }
  }

  @Nested
  class Frandsen2005ConeTurbulence extends AddedTurbulenceContract {
    Frandsen2005ConeTurbulence() {
      super("frandsen", Map.of("edition", "2005", "shape", "cone"));
    }
  }

  @Nested
  class CrespoHernandezNiayifarTurbulence extends AddedTurbulenceContract {
    CrespoHernandezNiayifarTurbulence() {
      super("crespo-hernandez", Map.of("variant", "niayifar"));
    }
  }

  @Nested
  class JimenezDeflection extends DeflectionContract {
    JimenezDeflection() {
      super("jimenez", Map.of("cosine-exponent", "0"));
    }
  }

  @Nested
  class Bastankhah2016Deflection extends DeflectionContract {
    Bastankhah2016Deflection() {
      super("bastankhah-2016", Map.of());
    }
  }

  @Nested
  class FlorisDeflection extends DeflectionContract {
    FlorisDeflection() {
      super("bastankhah-2016", Map.of("variant", "floris", "k", "0"));
    }
  }

  @Nested
  class StraightDeflection extends DeflectionContract {
    StraightDeflection() {
      super("none", Map.of());
    }
  }

  @Nested
  class SelfSimilarBlockage extends BlockageContract {
    SelfSimilarBlockage() {
      super("self-similar", Map.of());
    }
  }

  @Nested
  class RathmannBlockage extends BlockageContract {
    RathmannBlockage() {
      super("rathmann", Map.of());
    }
  }

  @Nested
  class AbsentBlockage extends BlockageContract {
    AbsentBlockage() {
      super("none", Map.of());
    }
  }
}
