package org.example.release;

import java.util.Optional;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.DifferentiableField;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/** An invented wake, CT times a bell, which offers its derivatives and its separated form. */
record Bell(double size, int speedExponent)
    implements WakeDeficitModel, AddedTurbulenceModel, SeparatedWake {

  private static double shape(double x, double offset) {
    return x > 0 ? Math.exp(-offset * offset - x / 10) : 0;
  }

  @Override
  public WakeField wakeOf(WakeSource source) {
    return source.shedsWake() ? new Field(this, source) : WakeField.none();
  }

  @Override
  public Optional<SeparatedWake> separated() {
    return Optional.of(this);
  }

  @Override
  public int terms() {
    return 1;
  }

  @Override
  public boolean coversIntensity(double totalIntensity) {
    return true;
  }

  @Override
  public boolean coversDistance(double x) {
    return true;
  }

  @Override
  public double reach(double totalIntensity, double x) {
    return 5;
  }

  @Override
  public void ofSources(Sources sources, float[] factors, int from, int stride) {
    // A separated deficit is in m/s, so it too has a factor of the speed.
    int exponent = Math.max(1, speedExponent);
    for (int i = 0; i < sources.count(); i++) {
      factors[from + i * stride] =
          (float) (size * sources.thrustCoefficient(i) * Math.pow(sources.speed(i), exponent));
    }
  }

  @Override
  public void ofPlace(double x, double offset, float[] factors, int from) {
    factors[from] = (float) shape(x, offset);
  }

  private record Field(Bell bell, WakeSource source) implements DifferentiableField {
    @Override
    public double at(double x, double y, double z) {
      return bell.size
          * source.thrustCoefficient()
          * Math.pow(source.speed(), bell.speedExponent)
          * shape(x / source.diameter(), Math.hypot(y, z) / source.diameter());
    }

    @Override
    public double rotorAverage(double x, double y, double z, double diameter) {
      return at(x, y, z);
    }

    @Override
    public Slopes slopes(double x, double y, double z, double diameter) {
      double value = at(x, y, z);
      double d = source.diameter();
      return new Slopes(
          -value / (10 * d),
          -2 * y * value / (d * d),
          value / source.thrustCoefficient(),
          bell.speedExponent * value / source.speed(),
          0);
    }
  }
}
