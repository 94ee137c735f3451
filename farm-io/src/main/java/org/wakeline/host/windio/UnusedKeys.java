package org.wakeline.host.windio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.text.Names;
import org.wakeline.host.text.Node;

/** Judges the keys that no reader takes. One that would change the result is an error. */
public final class UnusedKeys {

  /** Keys that mean something else, or nothing, outside their own mapping. */
  private static final Set<String> AMBIGUOUS =
      Set.of(
          "name",
          "x",
          "y",
          "z",
          "crs",
          "height",
          "attrs",
          "TSR",
          "turbines",
          "site",
          "coordinates",
          "wind_speed",
          "wind_direction",
          "wind_turbine",
          "rated_power",
          "rated_wind_speed",
          "rotor_diameter",
          "deflection_model",
          "blockage_model");

  private static final Pattern LOSSES =
      Pattern.compile(
          "efficienc\\w+|availability|loss|losses|curtail\\w*|derat\\w+|operating|speedups?|cutin|cutout|hubheights?");
  private static final Pattern WIND =
      Pattern.compile("weights?|freq\\w*|prob\\w*|scal(e|ing)|shear|airdensity|rho|turning");
  private static final Pattern MODELS = Pattern.compile("wakes?|deficit|superposition|turbulence");

  private static final Pattern PINS = Pattern.compile("pinned|locked|frozen|existing|movable");
  public static final Pattern FORBIDDEN_GROUND =
      Pattern.compile("exclu\\w+|keepout|nogo|setbacks?|forbidden|restricted");
  private static final int MOST_NAMED = 20;

  private final Set<String> replaced;
  private final Consumer<Notice> notices;

  /** Makes a check in which every key counts. */
  public UnusedKeys(Consumer<Notice> notices) {
    this(Set.of(), notices);
  }

  /** It changes nothing if a key that the user has replaced is misspelt or misplaced. */
  public UnusedKeys(Set<String> replaced, Consumer<Notice> notices) {
    this.replaced = replaced;
    this.notices = notices;
  }

  /** Checks a mapping, of which some more keys may be read than its section has. */
  public void check(Node node, WindIoSection section, String... alsoRead) {
    List<String> read = new ArrayList<>(section.readKeys());
    read.addAll(List.of(alsoRead));
    List<String> unused = node.keysBesides(read.toArray(String[]::new));
    read.removeIf(key -> key.equals("name") || node.find(key).isPresent());
    for (String key : unused) {
      if (!section.leavesOut(key) && !replaced.contains(key) && node.find(key).isPresent()) {
        judge(key, node.get(key), node, section, read);
      }
    }
    if (!unused.isEmpty()) {
      notices.accept(
          node.notice(
              "has keys that Wakeline does not model or know, and leaves unused: "
                  + String.join(", ", unused.subList(0, Math.min(MOST_NAMED, unused.size())))
                  + "."));
    }
  }

  /** Refuses a key that is a near miss of one of these, none of which is there. */
  public static void refuseNearMiss(Node node, List<String> missing) {
    for (String key : node.entries().keySet()) {
      Optional<String> meant = Names.nearMiss(key, missing);
      if (meant.isPresent()) {
        throw node.error(
            "has the key "
                + Numbers.quote(key)
                + ", which seems to mean "
                + meant.get()
                + ". Correct it.");
      }
    }
  }

  private void judge(
      String key, Node value, Node parent, WindIoSection section, List<String> absent) {
    String has = "has the key " + Numbers.quote(key);
    Optional<String> meant = Names.nearMiss(key, absent).or(() -> synonym(key, value, section));
    if (meant.isPresent() && replaced.contains(meant.get())) {
      return;
    }
    if (meant.isPresent() && !key.equals("weight")) {
      BadInputException fault = parent.error(has + ", which seems to mean " + meant.get() + ".");
      throw meant.get().equals("turbulence_intensity")
          ? fault.advising("Correct it, or give %s.", Setter.STREAMWISE_INTENSITY)
          : fault.advising("Correct it, or remove it.");
    }
    for (WindIoSection home : WindIoSection.values()) {
      if (!AMBIGUOUS.contains(key) && home.readKeys().contains(key)) {
        throw parent.error(
            has + ", which belongs inside " + home.title() + ". Move it there, or remove it.");
      }
    }
    boolean prose =
        value.failure().isEmpty()
            && !value.isMap()
            && !value.isList()
            && Double.isNaN(Numbers.parse(value.text()))
            && !value.text().matches("(?i)true|false");
    boolean matters = section == WindIoSection.ANALYSIS && Names.mentions(key, MODELS);
    if (matters
        || (!prose
            && (section.holdsParameters()
                || Names.mentions(key, LOSSES)
                || (section == WindIoSection.WIND_RESOURCE && Names.mentions(key, WIND))))) {
      throw parent.error(
          has
              + ", which would change the result, but which Wakeline cannot apply. Remove it"
              + (section.holdsParameters() || matters ? ", or choose the models yourself." : "."));
    }
  }

  private static Optional<String> synonym(String key, Node value, WindIoSection section) {
    if (section == WindIoSection.LAYOUT && Names.mentions(key, PINS)) {
      return Optional.of("fixed");
    }
    boolean areas = section == WindIoSection.SITE && (value.isMap() || value.isList());
    return areas && Names.mentions(key, FORBIDDEN_GROUND)
        ? Optional.of("exclusions")
        : Optional.empty();
  }
}
