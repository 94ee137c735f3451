package org.example.wake;

import java.util.Map;
import org.wakeline.tck.AddedTurbulenceContract;

class RingTest extends AddedTurbulenceContract {
  RingTest() {
    super("ring", Map.of());
  }
}
