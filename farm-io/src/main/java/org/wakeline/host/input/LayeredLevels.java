package org.wakeline.host.input;

import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.WindVariation;

/**
 * A wind that a file gives at several heights. It is the file's among those, and follows the
 * boundary layer beyond them.
 *
 * @param file holds the nearest level's wind beyond its levels
 * @param climate has the boundary layer of each case
 * @param speeds where the file gives the speed, if a logarithmic profile goes on from there
 * @param directions where it gives the direction, if a veer goes on from there
 */
record LayeredLevels(
    WindVariation file,
    WindClimate climate,
    @Nullable HeightRange speeds,
    @Nullable HeightRange directions)
    implements WindVariation {

  /** Returns a climate whose variation goes on beyond some levels, if there are any. */
  static WindClimate of(
      WindClimate climate, Optional<HeightRange> speeds, Optional<HeightRange> directions) {
    return climate
        .variation()
        .filter(file -> speeds.isPresent() || directions.isPresent())
        .map(
            file ->
                climate.withVariation(
                    new LayeredLevels(file, climate, speeds.orElse(null), directions.orElse(null))))
        .orElse(climate);
  }

  @Override
  public IntFunction<LocalWind> at(double east, double north, double height) {
    IntFunction<LocalWind> given = file.at(east, north, height);
    double beyondVanes = directions == null ? 0 : height - directions.nearest(height);
    return flowCase -> {
      LocalWind here = given.apply(flowCase);
      BoundaryLayer layer = climate.boundaryLayer(flowCase);
      return new LocalWind(
          here.speedUp() / profileAtLevel(layer, height),
          Math.IEEEremainder(here.turning() + layer.veer() * beyondVanes / 100, 360),
          here.streamwiseIntensity(),
          here.probability());
    };
  }

  @Override
  public double meanSpeed(double east, double north, double height) {
    return file.meanSpeed(east, north, height) / profileAtLevel(climate.boundaryLayer(), height);
  }

  @Override
  public Coverage coverage() {
    return file.coverage();
  }

  /**
   * The solver applies the whole profile, so the part that the file's speeds hold is divided out.
   */
  private double profileAtLevel(BoundaryLayer layer, double height) {
    double ratio =
        speeds == null
            ? 1
            : layer.speedRatio(speeds.nearest(height), climate.shear().referenceHeight());
    return ratio > 0 ? ratio : 1;
  }
}
