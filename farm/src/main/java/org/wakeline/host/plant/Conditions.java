package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.host.internal.LayerPart;

/**
 * All that a climate says of its flow cases besides their directions, speeds and probabilities. A
 * copy is filled in once, before its climate is made.
 */
final class Conditions implements Serializable {

  private static final long serialVersionUID = 1L;

  /** None, one for all cases, or one for each. */
  double[] intensities = new double[0];

  /** In m, at which the intensities were read from the tables of turbulence, and otherwise 0. */
  double tabledHeight;

  /** None, or one for each case. */
  double[] densityRatios = new double[0];

  /** In m/s, where the cases are our own bins of a distribution, and otherwise 0. */
  double speedBinWidth;

  /** Whether each place scales those bins by a speed-up of its own. */
  boolean speedUps;

  Shear shear = Shear.NONE;

  /** None if all cases have the typical one, or else one for each. */
  BoundaryLayer[] layers = new BoundaryLayer[0];

  BoundaryLayer typicalLayer = BoundaryLayer.UNKNOWN;
  Stops stops = Stops.NONE;
  Yaw yaw = Yaw.NONE;
  SectorManagement management = SectorManagement.NONE;
  @Nullable WindVariation variation;
  @Nullable Terrain terrain;
  @Nullable SiteTurbulence turbulence;

  Conditions changed(Consumer<Conditions> change) {
    Conditions copy = copy();
    change.accept(copy);
    return copy;
  }

  private Conditions copy() {
    Conditions copy = new Conditions();
    copy.intensities = intensities;
    copy.densityRatios = densityRatios;
    copy.speedBinWidth = speedBinWidth;
    copy.tabledHeight = tabledHeight;
    copy.speedUps = speedUps;
    copy.shear = shear;
    copy.layers = layers;
    copy.typicalLayer = typicalLayer;
    copy.stops = stops;
    copy.yaw = yaw;
    copy.management = management;
    copy.variation = variation;
    copy.terrain = terrain;
    copy.turbulence = turbulence;
    return copy;
  }

  /**
   * Returns the conditions of some new cases, each of which has those of one of the present ones.
   */
  Conditions ofCases(int count, IntUnaryOperator presentCase, DerivedVariation.Rule local) {
    Conditions copy = copy();
    copy.intensities = intensities.length > 1 ? pick(intensities, count, presentCase) : intensities;
    copy.densityRatios =
        densityRatios.length > 0 ? pick(densityRatios, count, presentCase) : densityRatios;
    copy.stops =
        stops.isEmpty() ? stops : new Stops(count, i -> stops.in(presentCase.applyAsInt(i)));
    copy.layers =
        layers.length == 0
            ? layers
            : IntStream.range(0, count)
                .mapToObj(i -> layers[presentCase.applyAsInt(i)])
                .toArray(BoundaryLayer[]::new);
    copy.yaw = yaw.ofCases(count, presentCase);
    copy.variation = variation == null ? null : new DerivedVariation(variation, local);
    return copy;
  }

  /** Sets the intensities, in place of any that vary over the site. */
  void replaceIntensities(double[] values) {
    tabledHeight = 0;
    intensities =
        Arrays.stream(values).allMatch(value -> value == values[0])
            ? new double[] {values[0]}
            : values;
    if (variation != null) {
      variation =
          new DerivedVariation(
              variation,
              (flowCase, there) -> there.apply(flowCase).withIntensity(OptionalDouble.empty()));
    }
  }

  Wind wind(int flowCase, double direction, double speed) {
    if (intensities.length == 0) {
      throw new BadInputException(
          "The wind climate has no turbulence intensity. Give it one with withIntensity.");
    }
    return wind(flowCase, direction, speed, intensities[intensities.length == 1 ? 0 : flowCase]);
  }

  Wind wind(int flowCase, double direction, double speed, double intensity) {
    return new Wind(
        direction,
        speed,
        intensity,
        shear,
        densityRatios.length == 0 ? 1 : densityRatios[flowCase],
        layer(flowCase));
  }

  BoundaryLayer layer(int flowCase) {
    return layers.length == 0 ? typicalLayer : layers[flowCase];
  }

  /**
   * Returns a wind that is none of the cases, with typical values of what varies among them. It has
   * no turbulence yet.
   */
  Wind typicalWind(double direction, double speed) {
    return new Wind(direction, speed, 0, shear, 1, typicalLayer);
  }

  void replaceLayers(int count, IntFunction<BoundaryLayer> byCase) {
    BoundaryLayer[] given =
        IntStream.range(0, count).mapToObj(byCase).toArray(BoundaryLayer[]::new);
    boolean uniform = Arrays.stream(given).allMatch(given[0]::equals);
    layers = uniform ? new BoundaryLayer[0] : given;
    typicalLayer = uniform ? given[0] : LayerPart.medians(List.of(given));
  }

  /** Sets the tables that gave the present intensities, at a height in m. */
  void tabulate(SiteTurbulence tables, double height) {
    turbulence = tables;
    tabledHeight = height;
  }

  private static double[] pick(double[] values, int count, IntUnaryOperator index) {
    return IntStream.range(0, count).mapToDouble(i -> values[index.applyAsInt(i)]).toArray();
  }
}
