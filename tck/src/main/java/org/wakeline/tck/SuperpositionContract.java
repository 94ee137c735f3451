package org.wakeline.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.wakeline.api.Overlap;
import org.wakeline.api.Role;
import org.wakeline.api.WakeField;

/**
 * What both kinds of rule must do.
 *
 * @param <M> the kind of rule
 */
public abstract class SuperpositionContract<M> extends ProviderContract<M> {

  static final double AMBIENT = 8;

  private final List<List<Overlap.Wake>> overlaps;
  private final double ceiling;

  SuperpositionContract(
      Role<M> role,
      String id,
      Map<String, String> parameters,
      List<List<Overlap.Wake>> overlaps,
      double ceiling) {
    super(role, id, parameters);
    this.overlaps = overlaps;
    this.ceiling = ceiling;
  }

  /** With no wake, the result is the ambient value. */
  @Test
  public void leavesUnwakedAirAlone() {
    assertEquals(AMBIENT, combine(newModel(), AMBIENT, List.of()));
    assertEquals(0, combine(newModel(), 0, List.of()), 0);
  }

  /** The result is finite and not negative, and a speed is at most the ambient one. */
  @Test
  public void staysPhysical() {
    M rule = newModel();
    for (List<Overlap.Wake> wakes : overlaps) {
      for (double ambient : new double[] {0, AMBIENT}) {
        double result = combine(rule, ambient, wakes);
        assertTrue(
            result >= 0 && result <= ceiling, () -> result + " from " + wakes.size() + " wakes");
      }
    }
  }

  /** Neither the order of the wakes matters, nor one whose value is zero, which a host may skip. */
  @Test
  public void ignoresOrderAndAbsentWakes() {
    M rule = newModel();
    for (List<Overlap.Wake> wakes : overlaps) {
      List<Overlap.Wake> others = new ArrayList<>(wakes);
      others.add(new Overlap.Wake(Samples.source(0.8, 8, 0.06), WakeField.none(), 500, 5000, 0, 0));
      Collections.reverse(others);
      assertEquals(combine(rule, AMBIENT, wakes), combine(rule, AMBIENT, others), 1e-9);
    }
  }

  /** A rule that says that it is linear gives the sum that a host would form in its place. */
  @Test
  public void isLinearIfItSaysSo() {
    M rule = newModel();
    for (List<Overlap.Wake> wakes : overlaps) {
      declaredSum(rule, AMBIENT, Overlap.of(wakes))
          .ifPresent(sum -> assertEquals(Math.max(0, sum), combine(rule, AMBIENT, wakes), 1e-9));
    }
  }

  abstract double combine(M rule, double ambient, List<Overlap.Wake> wakes);

  abstract OptionalDouble declaredSum(M rule, double ambient, Overlap wakes);

  @Override
  final List<DoubleSupplier> questions(M rule) {
    return overlaps.stream()
        .<DoubleSupplier>map(wakes -> () -> combine(rule, AMBIENT, wakes))
        .toList();
  }
}
