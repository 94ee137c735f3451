package org.wakeline.host.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Heading;

/**
 * One column of a wind record, and what its heading says that it holds.
 *
 * @param position in a row
 * @param name its heading, as written
 * @param heading that with any rows below it, taken apart
 * @param measure what it holds
 * @param height in m, if that is known
 * @param evidence how the measure was found
 */
public record Channel(
    int position,
    String name,
    Heading heading,
    Measure measure,
    OptionalDouble height,
    Evidence evidence) {

  /** How sure it is what a column holds, with the surest first. */
  public enum Evidence {
    CHOSEN,
    PLAIN_NAME,
    WORDS_AND_HEIGHT,
    WORDS,
    UNIT
  }

  /** A statistic that may be written on to the word before it. */
  private static final String JOINED = "(avg|ave|mean|std|sd)?";

  private static final Pattern SPEED =
      Pattern.compile("((wind|w)?(speed|spd|vel|velocity)|h?ws|anem\\w*|ff)" + JOINED);
  private static final Pattern DIRECTION =
      Pattern.compile("((wind|w)?dir(ection)?|wd|vane|dd)" + JOINED);
  private static final Pattern INTENSITY = Pattern.compile("ti|turbulence|turbulenceintensity");
  private static final Pattern DENSITY = Pattern.compile("(air)?density|rho");
  private static final Pattern EASTWARD = Pattern.compile("u(grd|wnd|wind)?|eastward|zonal");
  private static final Pattern NORTHWARD = Pattern.compile("v(grd|wnd|wind)?|northward|meridional");
  private static final Pattern DEVIATION =
      Pattern.compile("\\w*std|stde?v|stddev|\\w*sd|sigma|sig|dev|deviation|dispersion");

  /** With any other word, as in V_battery, a u or a v is no wind. */
  private static final Pattern BESIDE_COMPONENT =
      Pattern.compile(
          "wind|component|comp|of|at|above|ground|agl|speed|velocity|avg|ave|mean|eastward|northward|km|meters|per|second|\\p{L}|[\\d.]+");

  private static final Pattern TOWARDS = Pattern.compile("to|towards?");
  private static final Pattern OF_NO_SENSOR = Pattern.compile("standard|wind|m|s|ms|at|of");

  /** Words that show a column to hold something other than the mean horizontal wind. */
  private static final Pattern OTHER =
      Pattern.compile(
          "max\\w*|min|minimum|gust\\w*|fg|peak|vert\\w*|upward|inflow|flags?|status|quality|qc|counts?|samples|availability|error|uncertainty"
              + "|rotor|generator|shear|veer|cnr|current|waves?|swell|friction|ust|ustar|sound|power|kinetic|weibull"
              + "|lat|latitude|lon|longitude|temp\\w*|pitch|roll|tilt|heading|bearing|sector");

  /**
   * Finds what each column holds, if it is a measure of the wind.
   *
   * @param names as written
   * @param described the same, each with what the rows below it say
   */
  public static List<Channel> in(List<String> names, List<String> described) {
    List<Channel> channels = new ArrayList<>();
    Optional<Channel> previous = Optional.empty();
    for (int position = 0; position < names.size(); position++) {
      previous =
          names.get(position).length() < 100
              ? of(position, names.get(position), Heading.of(described.get(position)), previous)
              : Optional.empty();
      previous.ifPresent(channels::add);
    }
    return channels;
  }

  /** Returns a column to read, which differs from that of any other channel. */
  public Column column() {
    List<String> names = new ArrayList<>(measure.column().names());
    names.add("column " + position);
    return new Column(measure.column().kind(), names, measure.column().units());
  }

  /** Returns a copy at another height, in m. */
  public Channel at(double metres) {
    return new Channel(position, name, heading, measure, OptionalDouble.of(metres), evidence);
  }

  Channel as(Measure other) {
    return new Channel(position, name, heading, other, height, evidence);
  }

  /**
   * Tells whether this heading has all the words of another's but its statistic, as those of one
   * sensor have.
   */
  boolean isOfSensor(Channel other) {
    return other.heading.words().stream()
        .allMatch(
            word -> heading.words().contains(word) || Heading.STATISTIC.matcher(word).matches());
  }

  /** Tells whether a direction is that towards which the wind blows. */
  boolean isTowards() {
    return heading.has(TOWARDS);
  }

  boolean isComponent() {
    return measure == Measure.EASTWARD || measure == Measure.NORTHWARD;
  }

  private static Optional<Channel> of(
      int position, String name, Heading heading, Optional<Channel> previous) {
    List<String> words = heading.words();
    // Only a first w or z is the vertical wind. Later, a W is a boom towards the west.
    boolean vertical =
        words.size() > 1
            && words.get(0).matches("w|z")
            && words.get(1).matches("wind|m|ms|component|avg|std");
    if (words.isEmpty() || heading.has(OTHER) || vertical || words.equals(List.of("w"))) {
      return Optional.empty();
    }
    Optional<Measure> named =
        byWords(heading).or(() -> heading.has(DEVIATION) ? Optional.empty() : byPlainName(name));
    if (named.isPresent()) {
      boolean plain =
          Stream.of(named.get(), Measure.SPEED)
              .anyMatch(measure -> measure.column().unitIn(name).isPresent());
      Evidence evidence =
          plain && Heading.of(name).height().isEmpty()
              ? Evidence.PLAIN_NAME
              : heading.height().isPresent() ? Evidence.WORDS_AND_HEIGHT : Evidence.WORDS;
      return Optional.of(
          new Channel(position, name, heading, named.get(), heading.height(), evidence));
    }
    // A bare "Standard Deviation" is that of the column before it.
    Optional<Channel> speed = previous.filter(channel -> channel.measure == Measure.SPEED);
    if (speed.isPresent()
        && heading.has(DEVIATION)
        && words.stream()
            .allMatch(
                word ->
                    DEVIATION.matcher(word).matches() || OF_NO_SENSOR.matcher(word).matches())) {
      return Optional.of(
          new Channel(
              position, name, heading, Measure.DEVIATION, speed.get().height, Evidence.WORDS));
    }
    return byUnit(heading)
        .map(
            measure ->
                new Channel(position, name, heading, measure, heading.height(), Evidence.UNIT));
  }

  /** A plain name may have its unit written on, as in speedkmh. */
  private static Optional<Measure> byPlainName(String name) {
    return Stream.of(Measure.SPEED, Measure.DIRECTION, Measure.INTENSITY, Measure.DENSITY)
        .filter(measure -> measure.column().unitIn(name).isPresent())
        .findFirst();
  }

  private static Optional<Measure> byWords(Heading heading) {
    boolean deviation = heading.has(DEVIATION);
    if (heading.has(INTENSITY) || heading.has(DIRECTION) || heading.has(DENSITY)) {
      Measure measure =
          heading.has(INTENSITY)
              ? Measure.INTENSITY
              : heading.has(DIRECTION) ? Measure.DIRECTION : Measure.DENSITY;
      return deviation ? Optional.empty() : Optional.of(measure);
    }
    String first =
        heading.words().stream()
            .filter(word -> !word.matches("wind|sigma|std"))
            .findFirst()
            .orElse("");
    boolean ofWind =
        heading.words().stream()
            .allMatch(
                word ->
                    word.equals(first)
                        || BESIDE_COMPONENT.matcher(word).matches()
                        || Column.SPEED.containsKey(word)
                        || DEVIATION.matcher(word).matches());
    if (ofWind && (EASTWARD.matcher(first).matches() || NORTHWARD.matcher(first).matches())) {
      Measure component = EASTWARD.matcher(first).matches() ? Measure.EASTWARD : Measure.NORTHWARD;
      return !deviation
          ? Optional.of(component)
          : component == Measure.EASTWARD ? Optional.of(Measure.DEVIATION) : Optional.empty();
    }
    return heading.has(SPEED)
        ? Optional.of(deviation ? Measure.DEVIATION : Measure.SPEED)
        : Optional.empty();
  }

  private static Optional<Measure> byUnit(Heading heading) {
    Optional<Measure> measure =
        Stream.of(Measure.SPEED, Measure.DIRECTION, Measure.DENSITY)
            .filter(
                each -> each.column().units().containsKey(Column.key(heading.unit(each.column()))))
            .findFirst();
    // "Deg C" is no direction.
    if (heading.words().get(heading.words().size() - 1).matches("c|f|k")) {
      return Optional.empty();
    }
    return heading.has(DEVIATION)
        ? measure.filter(Measure.SPEED::equals).map(speed -> Measure.DEVIATION)
        : measure;
  }
}
