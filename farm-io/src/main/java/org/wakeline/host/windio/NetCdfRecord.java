package org.wakeline.host.windio;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.input.Atmosphere;
import org.wakeline.host.input.ChannelSeries;
import org.wakeline.host.input.Conversion;
import org.wakeline.host.input.DataField;
import org.wakeline.host.input.FieldUnits;
import org.wakeline.host.input.Replaced;
import org.wakeline.host.input.TimeSeries;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.series.Channel;
import org.wakeline.host.series.Channels;
import org.wakeline.host.series.Measure;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Node;

/**
 * Reads a series from NetCDF that does not follow windIO, such as ERA5's or NEWA's. Its variables
 * are judged as a table's columns are.
 */
public final class NetCdfRecord {

  private static final Pattern TIME = Pattern.compile("(?i)(valid_|x)?times?|date(_?time)?");
  private static final Set<String> WINDIO_DIMS =
      Set.of(DataField.TIME, DataField.TURBINE, DataField.HEIGHT, "x", "y");

  private final Node file;
  private final Consumer<Notice> notices;
  private final String timeName;
  private final NetCdfSlices slices;
  private final List<String> names;
  private final Channels channels;

  /** The variables that hold parts of the boundary layer. */
  private final Map<LayerPart, String> layer = new EnumMap<>(LayerPart.class);

  private NetCdfRecord(Node file, ColumnChoices choices, Consumer<Notice> notices) {
    this.file = file;
    this.notices = notices;
    Function<String, BadInputException> error =
        message -> new BadInputException(file.file() + ": " + message);
    List<String> all = List.copyOf(file.entries().keySet());
    timeName =
        choices.positionsOf("time", all, error).stream()
            .map(all::get)
            .findFirst()
            .or(
                () ->
                    all.stream()
                        .filter(
                            name ->
                                TIME.matcher(name).matches()
                                    && NetCdfSlices.dims(file.get(name)).size() == 1
                                    && !file.get(name).data().items().isEmpty())
                        .findFirst())
            .orElseThrow(
                () ->
                    error.apply(
                        "the file has no time, no probability and no weibull_a, so it is neither a"
                            + " series nor a rose. Its variables are "
                            + ColumnChoices.list(all)
                            + "."));
    List<String> timeDims = NetCdfSlices.dims(file.get(timeName));
    if (timeDims.size() != 1 || file.get(timeName).data().items().isEmpty()) {
      throw file.get(timeName).error("must have one dimension, with some steps.");
    }
    String timeDimension = timeDims.get(0);
    slices =
        new NetCdfSlices(file, timeDimension, file.get(timeName).data().items().size(), notices);
    names =
        all.stream()
            .filter(name -> !name.equals(timeName) && slices.dims(name).contains(timeDimension))
            .toList();
    List<String> described =
        names.stream()
            .map(name -> name + " " + FieldUnits.attribute(file.get(name), "standard_name"))
            .toList();
    channels =
        new Channels(
            Channel.in(names, described).stream().flatMap(this::atItsHeights).toList(),
            names,
            choices,
            error);
    WindColumns.OF_LAYER.forEach(
        (part, column) ->
            Stream.concat(
                    choices.positionsOf(part.columnKey(), all, error).stream().map(all::get),
                    all.stream().filter(name -> column.unitIn(name).isPresent()))
                .findFirst()
                .ifPresent(name -> layer.put(part, name)));
    if (!channels.hasSpeed() || !channels.hasDirection()) {
      String missing = (channels.hasSpeed() ? Measure.DIRECTION : Measure.SPEED).key();
      throw error
          .apply(
              "the file has no %s, nor both u and v. Its variables are %s."
                  .formatted(missing, ColumnChoices.list(names)))
          .advising("%s", ColumnChoices.adviceFor(missing));
    }
  }

  /** Tells whether a file is a rose, or a series with windIO's names and dimensions. */
  public static boolean followsWindIo(Node file, ColumnChoices choices) {
    if (file.find("probability").or(() -> file.find("weibull_a")).isPresent()) {
      return true;
    }
    if (Stream.of(DataField.TIME, DataField.SPEED, DataField.DIRECTION)
            .anyMatch(key -> file.find(key).isEmpty())
        || Arrays.stream(Measure.values()).map(Measure::key).anyMatch(choices::has)) {
      return false;
    }
    List<String> dims = NetCdfSlices.dims(file.get(DataField.SPEED));
    List<Integer> shape = DataField.shape(file.get(DataField.SPEED));
    return IntStream.range(0, Math.min(dims.size(), shape.size()))
        .allMatch(i -> WINDIO_DIMS.contains(dims.get(i)) || shape.get(i) == 1);
  }

  /** Reads a file's tree. */
  public static WindInput read(
      Node file, Replaced replaced, ColumnChoices choices, Consumer<Notice> notices) {
    NetCdfRecord record = new NetCdfRecord(file, choices, notices);
    // The place is not chosen yet, so the mean is over all of them.
    Atmosphere atmosphere =
        replaced.atmosphere().density().isPresent()
            ? Atmosphere.UNKNOWN
            : ChannelSeries.air(record.channels, record::everywhere, true, file.file(), notices);
    return new WindInput(
        atmosphere,
        record.channels.heights(),
        false,
        request -> record.cases(new ChannelSeries(record.channels, replaced, request), atmosphere));
  }

  private WindResource cases(ChannelSeries series, Atmosphere atmosphere) {
    double[] heights = series.heights(channels.heights());
    Set<Channel> needed = series.needed(heights, true);
    ChannelSeries.describe(file.file(), needed).ifPresent(notices);
    List<String> unused =
        names.stream()
            .filter(name -> !layer.containsValue(name))
            .filter(name -> needed.stream().noneMatch(channel -> channel.name().equals(name)))
            .toList();
    if (!unused.isEmpty()) {
      notices.accept(
          new Notice(
              "variables",
              file.file() + ": these variables are not used: " + ColumnChoices.list(unused) + "."));
    }
    String first = needed.iterator().next().name();
    slices.choosePlace(first, series.request());
    TimeSeries.Steps clock =
        WindIoSeries.steps(file.get(timeName), Optional.empty(), file.get(first));
    TimeSeries steps =
        series.read(
            heights,
            height -> this::values,
            clock,
            words -> notices.accept(new Notice(words, file.file() + ": " + words)));
    WindResource resource =
        steps
            .resource(false, file.file(), notices)
            .with(
                series
                    .layer(
                        channels.directionHeights(),
                        heights,
                        height -> this::values,
                        clock,
                        steps,
                        file.file(),
                        notices)
                    .withColumns(
                        layer, name -> slices.asGiven(name, OptionalDouble.of(heights[0])), steps));
    return series.withDensities(resource, steps, atmosphere, this::values, file.file(), notices);
  }

  /** A variable with a dimension of height is a channel at each level. */
  private Stream<Channel> atItsHeights(Channel channel) {
    Optional<String> axis =
        slices.dims(channel.name()).stream()
            .filter(slices::isHeight)
            .findFirst()
            .or(
                () ->
                    file.entries().keySet().stream()
                        .filter(
                            name ->
                                channel.height().isEmpty()
                                    && slices.isHeight(name)
                                    && slices.dims(name).isEmpty())
                        .findFirst());
    return axis.map(
            name ->
                Arrays.stream(FieldUnits.metres(file.get(name)))
                    .filter(height -> height > 0)
                    .mapToObj(channel::at))
        .orElse(Stream.of(channel));
  }

  private double[] values(Channel channel) {
    return converted(channel, Arrays.stream(slices.asGiven(channel.name(), channel.height())));
  }

  private double[] everywhere(Channel channel) {
    return converted(channel, Arrays.stream(file.get(channel.name()).data().numbersWithGaps()));
  }

  private double[] converted(Channel channel, DoubleStream given) {
    Node variable = file.get(channel.name());
    double[] values = given.toArray();
    Conversion convert =
        switch (channel.measure()) {
          case SPEED, DEVIATION, EASTWARD, NORTHWARD ->
              Conversion.times(FieldUnits.speed(variable));
          case DIRECTION ->
              Conversion.times(
                  WindColumns.DIRECTION
                      .factor(FieldUnits.attribute(variable, "units"))
                      .orElse(1.0));
          case INTENSITY ->
              Conversion.times(FieldUnits.intensity(variable, Arrays.stream(values), notices));
          case DENSITY, TEMPERATURE, PRESSURE, HUMIDITY -> Conversion.NONE;
        };
    return Arrays.stream(values).map(convert::apply).toArray();
  }
}
