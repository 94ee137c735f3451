package org.wakeline.host.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Heading;

/** The channels of a wind record that are used, and the wind that they give at any height. */
public final class Channels {

  /** Gives a channel's values, in our unit. */
  public interface Reader {
    /** Returns one value for each step. */
    double[] values(Channel channel);
  }

  /** Stands for the level of a channel that names no height. */
  private static final double ANY_HEIGHT = 0;

  private final List<String> names;
  private final Function<String, BadInputException> error;
  private final List<Channel> all;

  /**
   * Takes the channels that were found by their headings, and those that the user has named.
   *
   * @param names of all columns
   * @param error words an error of the header
   */
  public Channels(
      List<Channel> found,
      List<String> names,
      ColumnChoices choices,
      Function<String, BadInputException> error) {
    this.names = names;
    this.error = error;
    Set<Integer> ignored = choices.ignored(names);
    all = new ArrayList<>(found);
    all.removeIf(channel -> ignored.contains(channel.position()));
    for (Measure measure : Measure.values()) {
      choices
          .positionsOf(measure.key(), names, error)
          .forEach(position -> choose(measure, position));
    }
    if (of(Measure.SPEED).stream()
        .anyMatch(
            speed -> speed.evidence() == Channel.Evidence.CHOSEN && speed.height().isPresent())) {
      // Beside a speed at some height, the other measures are taken at a height too.
      Set<Measure> byHeight =
          all.stream()
              .filter(channel -> channel.height().isPresent())
              .map(Channel::measure)
              .collect(Collectors.toSet());
      all.removeIf(
          channel ->
              channel.height().isEmpty()
                  && channel.evidence() != Channel.Evidence.CHOSEN
                  && byHeight.contains(channel.measure()));
    }
    if (!has(Measure.EASTWARD) || !has(Measure.NORTHWARD)) {
      // With no partner, u or v is the speed itself.
      all.replaceAll(
          channel ->
              channel.isComponent() && channel.evidence() != Channel.Evidence.CHOSEN
                  ? channel.as(Measure.SPEED)
                  : channel);
    }
    if (has(Measure.TEMPERATURE) != has(Measure.PRESSURE)
        || (has(Measure.HUMIDITY) && !has(Measure.PRESSURE))) {
      throw error
          .apply("")
          .advising(
              "the air's density needs both %s and %s.",
              ColumnChoices.advice("temperature", "NAME"),
              ColumnChoices.advice("pressure", "NAME"));
    }
  }

  /** Returns every channel that could be used. */
  public List<Channel> all() {
    return List.copyOf(all);
  }

  /** Tells whether there is a speed, or the components of one. */
  public boolean hasSpeed() {
    return has(Measure.SPEED) || hasComponents();
  }

  /**
   * Tells whether a heading or the user names a speed, so that it is not known by its unit alone.
   */
  public boolean namesSpeed() {
    return hasComponents()
        || of(Measure.SPEED).stream()
            .anyMatch(channel -> channel.evidence() != Channel.Evidence.UNIT);
  }

  /** Tells whether there is a direction, or the components of one. */
  public boolean hasDirection() {
    return has(Measure.DIRECTION) || hasComponents();
  }

  /**
   * Returns the heights in m at which the speed is given, which are none if its heading names none.
   */
  public List<Double> heights() {
    return levels(Measure.SPEED, Measure.EASTWARD).keySet().stream()
        .filter(height -> height != ANY_HEIGHT)
        .toList();
  }

  /** Returns the heights in m at which the direction is given, rising. */
  public List<Double> directionHeights() {
    return levels(Measure.DIRECTION, Measure.EASTWARD).keySet().stream()
        .filter(height -> height != ANY_HEIGHT)
        .toList();
  }

  /** Returns the speeds in m/s at a height in m: those of the nearest level, or between two. */
  public double[] speeds(double height, Reader reader) {
    return at(
        height,
        Measure.SPEED,
        levels(Measure.SPEED, Measure.EASTWARD),
        channel ->
            channel.isComponent()
                ? ofComponents(channel, reader, ChannelValues::speed)
                : reader.values(channel));
  }

  /**
   * Returns the directions in degrees at a height in m: those of the nearest level, or between two.
   */
  public double[] directions(double height, Reader reader) {
    return at(
        height,
        Measure.DIRECTION,
        levels(Measure.DIRECTION, Measure.EASTWARD),
        channel ->
            channel.isComponent()
                ? ofComponents(channel, reader, ChannelValues::direction)
                : ChannelValues.comingFrom(channel, reader.values(channel)));
  }

  /**
   * Returns the intensities at a height in m, which may be the deviation over the speed beside it.
   */
  public Optional<double[]> intensities(double height, Reader reader) {
    return Optional.of(levels(Measure.INTENSITY, Measure.DEVIATION))
        .filter(levels -> !levels.isEmpty())
        .map(
            levels ->
                at(
                    height,
                    Measure.INTENSITY,
                    levels,
                    channel ->
                        channel.measure() == Measure.INTENSITY
                            ? reader.values(channel)
                            : ChannelValues.combine(
                                reader.values(channel),
                                speeds(channel.height().orElse(height), reader),
                                ChannelValues::intensity)));
  }

  /**
   * Returns the air's density in kg/m³ at a height, which may follow from the weather. Beyond the
   * heights of its sensors it follows the standard atmosphere.
   */
  public Optional<double[]> densities(double height, Reader reader) {
    if (has(Measure.PRESSURE)) {
      Optional<Channel> hygrometer =
          Optional.of(of(Measure.HUMIDITY)).filter(given -> !given.isEmpty()).map(this::only);
      return Optional.of(
          AirChannels.ofWeather(
              only(of(Measure.TEMPERATURE)),
              only(of(Measure.PRESSURE)),
              hygrometer,
              height,
              reader));
    }
    return Optional.of(levels(Measure.DENSITY, Measure.DENSITY))
        .filter(levels -> !levels.isEmpty())
        .map(
            levels ->
                at(
                    height,
                    Measure.DENSITY,
                    levels,
                    channel ->
                        HeightSpan.around(height, levels.navigableKeySet()).isOneLevel()
                            ? AirChannels.raised(
                                reader.values(channel), AirChannels.heightOf(channel), height)
                            : reader.values(channel)));
  }

  /** Tells whether the pressure's heading says that it was reduced to sea level. */
  public boolean hasSeaLevelPressure() {
    return of(Measure.PRESSURE).stream().anyMatch(AirChannels::isAtSeaLevel);
  }

  /** Tells whether the density is known to be that of some height, and so differs at others. */
  public boolean hasDensityByHeight() {
    return (has(Measure.PRESSURE)
            ? Stream.of(Measure.PRESSURE, Measure.TEMPERATURE)
            : Stream.of(Measure.DENSITY))
        .flatMap(measure -> of(measure).stream())
        .anyMatch(channel -> AirChannels.heightOf(channel).isPresent());
  }

  /** Refuses a column that the user has named, but that is not among those used. */
  public void requireChosenAmong(Set<Channel> used) {
    for (Channel channel : all) {
      if (channel.evidence() == Channel.Evidence.CHOSEN
          && used.stream()
              .noneMatch(
                  other ->
                      other.evidence() == Channel.Evidence.CHOSEN
                          && other.measure() == channel.measure())) {
        throw error
            .apply("")
            .advising(
                "%s would have no effect, since another column or an option takes its place. Leave"
                    + " it out.",
                ColumnChoices.advice(channel.measure().key(), channel.name()));
      }
    }
  }

  /** A variable of NetCDF is one channel for each of its heights. */
  private void choose(Measure measure, int position) {
    Heading heading = Heading.of(names.get(position));
    List<Channel> known = all.stream().filter(channel -> channel.position() == position).toList();
    all.removeAll(known);
    if (known.isEmpty()) {
      all.add(
          new Channel(
              position,
              names.get(position),
              heading,
              measure,
              heading.height(),
              Channel.Evidence.CHOSEN));
    }
    known.forEach(
        channel ->
            all.add(
                new Channel(
                    position,
                    channel.name(),
                    channel.heading(),
                    measure,
                    channel.height(),
                    Channel.Evidence.CHOSEN)));
  }

  private boolean has(Measure measure) {
    return !of(measure).isEmpty();
  }

  private boolean hasComponents() {
    return has(Measure.EASTWARD) && has(Measure.NORTHWARD);
  }

  /** Returns the surest channels of a measure. */
  private List<Channel> of(Measure measure) {
    return surest(all.stream().filter(channel -> channel.measure() == measure).toList());
  }

  private static List<Channel> surest(List<Channel> channels) {
    Optional<Channel.Evidence> best =
        channels.stream().map(Channel::evidence).min(Comparator.naturalOrder());
    return channels.stream().filter(channel -> channel.evidence() == best.orElseThrow()).toList();
  }

  /**
   * Returns the channels of a measure by height, and where it has none those of another that can
   * stand in.
   */
  private NavigableMap<Double, List<Channel>> levels(Measure measure, Measure standIn) {
    List<Channel> both = new ArrayList<>(of(measure));
    if (standIn != measure && (standIn != Measure.EASTWARD || hasComponents())) {
      both.addAll(of(standIn));
    }
    NavigableMap<Double, List<Channel>> levels = new TreeMap<>();
    for (Channel channel : surest(both)) {
      List<Channel> level =
          levels.computeIfAbsent(channel.height().orElse(ANY_HEIGHT), height -> new ArrayList<>());
      if (level.isEmpty() || level.get(0).measure() == channel.measure()) {
        level.add(channel);
      }
    }
    if (levels.size() > 1) {
      levels.remove(ANY_HEIGHT);
    }
    return levels;
  }

  private double[] at(
      double height, Measure measure, NavigableMap<Double, List<Channel>> levels, Reader reader) {
    HeightSpan span = HeightSpan.around(height, levels.navigableKeySet());
    double[] lower = reader.values(only(Objects.requireNonNull(levels.get(span.lower()))));
    return span.isOneLevel()
        ? lower
        : ChannelValues.combine(
            lower,
            reader.values(only(Objects.requireNonNull(levels.get(span.upper())))),
            (below, above) -> measure.between(below, above, span.share()));
  }

  /**
   * Of several deviations at one height, that of the anemometer which the user has named is meant.
   */
  private Channel only(List<Channel> rivals) {
    List<Channel> ofSensor =
        rivals.stream()
            .filter(
                rival ->
                    of(Measure.SPEED).stream()
                        .anyMatch(
                            speed ->
                                speed.evidence() == Channel.Evidence.CHOSEN
                                    && rival.isOfSensor(speed)))
            .toList();
    if (rivals.size() == 1 || ofSensor.size() == 1) {
      return rivals.size() == 1 ? rivals.get(0) : ofSensor.get(0);
    }
    Channel first = rivals.get(0);
    String name =
        Collections.frequency(names, first.name()) > 1
            ? "#" + (first.position() + 1)
            : first.name();
    throw error
        .apply(
            "%s could each be the %s%s."
                .formatted(
                    ColumnChoices.list(rivals.stream().map(Channel::name).toList()),
                    first.measure().key(),
                    first.height().isPresent()
                        ? " at " + Numbers.show(first.height().getAsDouble()) + " m"
                        : ""))
        .advising(
            "Choose one, as in %s, and again for each height that you need.",
            ColumnChoices.advice(first.measure().key(), name));
  }

  private double[] ofComponents(Channel eastward, Reader reader, DoubleBinaryOperator combined) {
    List<Channel> partners =
        of(Measure.NORTHWARD).stream()
            .filter(
                channel ->
                    channel.height().equals(eastward.height())
                        || channel.height().isEmpty()
                        || eastward.height().isEmpty())
            .toList();
    if (partners.isEmpty()) {
      throw error
          .apply(Numbers.quote(eastward.name()) + " has no northward component at its height.")
          .advising("Name one with %s.", ColumnChoices.advice("v", "NAME"));
    }
    return ChannelValues.combine(reader.values(eastward), reader.values(only(partners)), combined);
  }
}
