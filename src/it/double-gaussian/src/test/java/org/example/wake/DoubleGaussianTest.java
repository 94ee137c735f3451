package org.example.wake;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wakeline.tck.WakeDeficitContract;

class DoubleGaussianTest extends WakeDeficitContract {

  DoubleGaussianTest() {
    super("double-gaussian", Map.of());
  }

  @Test
  void matchesTheWorkedValue() {
    assertEquals(0.399071, new DoubleGaussian(0.010379302).profile(0.8, 0.08).at(6, 0), 1e-6);
  }
}
