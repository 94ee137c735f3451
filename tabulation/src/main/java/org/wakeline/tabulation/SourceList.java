package org.wakeline.tabulation;

import java.util.List;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.WakeSource;

/** Some sources as a table reads them. */
public record SourceList(List<WakeSource> sources) implements AmbientSources {

  /** Returns the factors of one source after another. */
  public float[] factorsIn(SeparatedWake table) {
    float[] factors = new float[count() * table.terms()];
    table.ofSources(this, factors, 0, table.terms());
    return factors;
  }

  @Override
  public int count() {
    return sources.size();
  }

  @Override
  public double thrustCoefficient(int source) {
    return sources.get(source).thrustCoefficient();
  }

  @Override
  public double speed(int source) {
    return sources.get(source).speed();
  }

  @Override
  public double totalIntensity(int source) {
    return sources.get(source).turbulence().total();
  }

  @Override
  public double ambientSpeed(int source) {
    return sources.get(source).ambientSpeed();
  }

  @Override
  public double ambientTke(int source) {
    WakeSource state = sources.get(source);
    return state.ambientTurbulence().tke(state.ambientSpeed());
  }
}
