package org.wakeline.tabulation;

import org.wakeline.api.SeparatedWake;

/**
 * A table of a model that reads the undisturbed wind. Its sources must be {@link AmbientSources}.
 */
public final class AmbientTable implements SeparatedWake {

  private final ProductTable table;
  private final Form form;

  AmbientTable(ProductTable table, Form form) {
    this.table = table;
    this.form = form;
  }

  /** Tells whether it covers the intensity that the model reads, of a source that sheds a wake. */
  public boolean covers(
      double totalIntensity, double speed, double ambientSpeed, double ambientTke) {
    return table.coversIntensity(
        form.intensity().of(totalIntensity, speed, ambientSpeed, ambientTke));
  }

  @Override
  public int terms() {
    return table.terms();
  }

  @Override
  public boolean coversIntensity(double totalIntensity) {
    return table.coversIntensity(totalIntensity);
  }

  @Override
  public boolean coversDistance(double x) {
    return table.coversDistance(x);
  }

  /** The intensity at the rotor bounds any other that a model reads. */
  @Override
  public double reach(double totalIntensity, double x) {
    return table.reach(totalIntensity, x);
  }

  @Override
  public void ofPlace(double x, double offset, float[] factors, int from) {
    table.ofPlace(x, offset, factors, from);
  }

  @Override
  public void ofSources(Sources sources, float[] factors, int from, int stride) {
    table.ofSources(new AsRead((AmbientSources) sources, form), factors, from, stride);
  }

  /** The sources that would shed the same wakes if they stood alone. */
  private record AsRead(AmbientSources given, Form form) implements Sources {
    @Override
    public int count() {
      return given.count();
    }

    @Override
    public double thrustCoefficient(int source) {
      return given.thrustCoefficient(source);
    }

    @Override
    public double speed(int source) {
      return form.sizedByAmbient() ? given.ambientSpeed(source) : given.speed(source);
    }

    @Override
    public double totalIntensity(int source) {
      return given.thrustCoefficient(source) == 0
          ? given.totalIntensity(source)
          : form.intensity()
              .of(
                  given.totalIntensity(source),
                  given.speed(source),
                  given.ambientSpeed(source),
                  given.ambientTke(source));
    }

    @Override
    public double ambientTke(int source) {
      return given.ambientTke(source);
    }
  }
}
