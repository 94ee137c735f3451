package org.wakeline.host.windio;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.wakeline.api.Notice;
import org.wakeline.host.input.AirDensity;
import org.wakeline.host.input.Atmosphere;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.text.Node;

/** Reads what a windIO {@code wind_resource} says of shear, height and density. */
public final class WindIoAtmosphere {

  private WindIoAtmosphere() {}

  /**
   * What is known already is not read, so that its faults do not count. A series follows its
   * density, so its mean needs no notice.
   */
  public static Atmosphere read(
      Node resource, Atmosphere known, boolean series, Consumer<Notice> notices) {
    Atmosphere found = Atmosphere.UNKNOWN;
    Optional<Node> shear = resource.find("shear");
    if (shear.isPresent() && known.shear().isEmpty()) {
      Node alpha = shear.get().get("alpha");
      new UnusedKeys(notices).check(shear.get(), WindIoSection.SHEAR);
      double exponent = alpha.scalar();
      found = found.withShear(alpha.build(() -> new Shear(exponent, 1)).exponent());
    }
    if (known.height().isEmpty()) {
      found = withHeight(found, resource, known.or(found).shear().orElse(0) != 0);
    }
    Optional<Node> density = resource.find("density");
    if (density.isPresent() && known.density().isEmpty()) {
      double[] values = leaves(density.get().data()).toArray();
      found =
          found.withDensity(
              density
                  .get()
                  .build(
                      () ->
                          AirDensity.mean(
                              values,
                              series,
                              remark -> notices.accept(density.get().notice(remark)))),
              false);
    }
    return found;
  }

  private static Atmosphere withHeight(Atmosphere found, Node resource, boolean sheared) {
    Optional<Node> ofShear =
        resource.find("shear").filter(Node::isMap).flatMap(shear -> shear.find("h_ref"));
    Optional<Node> reference = resource.find("reference_height");
    Optional<Node> level =
        resource
            .find("height")
            .filter(
                height ->
                    leaves(height.data()).distinct().count() == 1
                        && leaves(height.data()).noneMatch(Double::isNaN))
            .map(
                height ->
                    height.with(
                        "height", Numbers.exact(leaves(height.data()).findFirst().orElseThrow())));
    Optional<Node> first = ofShear.or(() -> reference).or(() -> level);
    if (first.isEmpty()) {
      if (found.shear().orElse(0) != 0) {
        throw resource.get("shear").error("has no h_ref. Add the height at which the speeds hold.");
      }
      return found;
    }
    double height = first.get().scalar();
    Optional<Node> other = reference.or(() -> level);
    if (sheared && other.isPresent() && other.get().scalar() != height) {
      throw other
          .get()
          .error(
              "is %s m, but the shear's h_ref is %s m."
                  .formatted(Numbers.show(other.get().scalar()), Numbers.show(height)))
          .advising(
              "Make both the height at which the speeds hold, or give %s.", Setter.WIND_HEIGHT);
    }
    return found.withHeight(first.get().build(() -> new Shear(0, height)).referenceHeight());
  }

  private static DoubleStream leaves(Node data) {
    return data.isList() && !data.items().isEmpty() && data.items().get(0).isList()
        ? data.items().stream().flatMapToDouble(WindIoAtmosphere::leaves)
        : Arrays.stream(data.numbersWithGaps());
  }
}
