package org.wakeline.host.windio;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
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
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Georeference;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.series.Channel;
import org.wakeline.host.series.Channels;
import org.wakeline.host.series.Measure;
import org.wakeline.host.series.WindColumns;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.NumberArray;

/**
 * Reads a series from NetCDF that does not follow windIO, such as ERA5's or NEWA's. Its variables
 * are judged as a table's columns are.
 */
public final class NetCdfRecord {

  private static final Pattern TIME = Pattern.compile("(?i)(valid_|x)?times?|date(_?time)?");
  private static final Pattern HEIGHT = Pattern.compile("(?i)height\\w*|z|hgt|alt(itude)?");
  private static final Pattern LATITUDE = Pattern.compile("(?i)x?lat(itude)?");
  private static final Pattern LONGITUDE = Pattern.compile("(?i)x?lon(g|gitude)?");
  private static final String VERSION = "expver";
  private static final Set<String> WINDIO_DIMS =
      Set.of(DataField.TIME, DataField.TURBINE, DataField.HEIGHT, "x", "y");

  /**
   * In degrees of latitude. A coarser grid than any reanalysis has, so a farther point is of
   * another site.
   */
  private static final double FARTHEST_POINT = 1;

  private final Node file;
  private final Consumer<Notice> notices;
  private final String timeName;
  private final String timeDimension;
  private final List<String> names;
  private final Channels channels;

  /** The index along each dimension of place, once it is chosen. */
  private final Map<String, Integer> place = new HashMap<>();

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
                                    && dims(name).size() == 1
                                    && !file.get(name).data().items().isEmpty())
                        .findFirst())
            .orElseThrow(
                () ->
                    error.apply(
                        "the file has no time, no probability and no weibull_a, so it is neither a"
                            + " series nor a rose. Its variables are "
                            + ColumnChoices.list(all)
                            + "."));
    if (dims(timeName).size() != 1 || file.get(timeName).data().items().isEmpty()) {
      throw file.get(timeName).error("must have one dimension, with some steps.");
    }
    timeDimension = dims(timeName).get(0);
    names =
        all.stream()
            .filter(name -> !name.equals(timeName) && dims(name).contains(timeDimension))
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
    List<String> dims = DataField.dimsAsWritten(file.get(DataField.SPEED)).orElse(List.of());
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
            .filter(name -> needed.stream().noneMatch(channel -> channel.name().equals(name)))
            .toList();
    if (!unused.isEmpty()) {
      notices.accept(
          new Notice(
              "variables",
              file.file() + ": these variables are not used: " + ColumnChoices.list(unused) + "."));
    }
    String first = needed.iterator().next().name();
    choosePlace(first, series.request());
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
                series.layer(
                    channels.directionHeights(),
                    heights,
                    height -> this::values,
                    clock,
                    steps,
                    file.file(),
                    notices));
    return series.withDensities(resource, steps, atmosphere, this::values, file.file(), notices);
  }

  /** A variable with a dimension of height is a channel at each level. */
  private Stream<Channel> atItsHeights(Channel channel) {
    Optional<String> axis =
        dims(channel.name()).stream()
            .filter(this::isHeight)
            .findFirst()
            .or(
                () ->
                    file.entries().keySet().stream()
                        .filter(
                            name ->
                                channel.height().isEmpty()
                                    && isHeight(name)
                                    && dims(name).isEmpty())
                        .findFirst());
    return axis.map(
            name ->
                Arrays.stream(FieldUnits.metres(file.get(name)))
                    .filter(height -> height > 0)
                    .mapToObj(channel::at))
        .orElse(Stream.of(channel));
  }

  /** Of a grid in degrees, the point nearest to the farm's centre is taken. */
  private void choosePlace(String variable, WindInput.Request request) {
    List<String> dims = dims(variable);
    List<Integer> shape = DataField.shape(file.get(variable));
    List<String> open =
        IntStream.range(0, dims.size())
            .filter(i -> shape.get(i) > 1)
            .mapToObj(dims::get)
            .filter(dim -> !dim.equals(timeDimension) && !dim.equals(VERSION) && !isHeight(dim))
            .toList();
    Optional<String> latitude = coordinate(LATITUDE);
    Optional<String> longitude = coordinate(LONGITUDE);
    if ((open.isEmpty() && request.frame().georeference().isEmpty())
        || latitude.isEmpty()
        || longitude.isEmpty()) {
      return;
    }
    Area.Point centre =
        new Area.Point(
            Arrays.stream(request.farm().x()).average().orElseThrow(),
            Arrays.stream(request.farm().y()).average().orElseThrow());
    Georeference.Degrees farm =
        file.get(variable).build(() -> request.frame().projection().toDegrees(centre));
    Map<String, Integer> lengths = new LinkedHashMap<>();
    open.stream()
        .filter(dim -> dims(latitude.get()).contains(dim) || dims(longitude.get()).contains(dim))
        .forEach(dim -> lengths.put(dim, shape.get(dims.indexOf(dim))));
    DoubleSupplier distance =
        () ->
            Math.hypot(
                at(latitude.get()) - farm.latitude(),
                Math.IEEEremainder(at(longitude.get()) - farm.longitude(), 360)
                    * Math.cos(Math.toRadians(farm.latitude())));
    int points = lengths.values().stream().reduce(1, Math::multiplyExact);
    double[] distances =
        IntStream.range(0, points)
            .mapToDouble(
                point -> {
                  moveTo(point, lengths);
                  return distance.getAsDouble();
                })
            .toArray();
    moveTo(
        IntStream.range(0, points)
            .reduce((a, b) -> distances[b] < distances[a] ? b : a)
            .orElseThrow(),
        lengths);
    String point =
        "the point nearest to the farm, at latitude %s and longitude %s,"
            .formatted(Numbers.show(at(latitude.get()), 6), Numbers.show(at(longitude.get()), 6));
    if (!(distance.getAsDouble() <= FARTHEST_POINT)) {
      throw new BadInputException(
          file.file() + ": " + point + " lies over 100 km from it. Download the farm's own place.");
    }
    notices.accept(
        new Notice("grid point", file.file() + ": " + point + " is used for all of it."));
  }

  private void moveTo(int point, Map<String, Integer> lengths) {
    int rest = point;
    for (Map.Entry<String, Integer> dimension : lengths.entrySet()) {
      place.put(dimension.getKey(), rest % dimension.getValue());
      rest /= dimension.getValue();
    }
  }

  private double at(String coordinate) {
    return file.get(coordinate)
        .data()
        .packed()
        .values()
        .get(index(coordinate, Map.of(timeDimension, 0)));
  }

  /** ERA5 has its latest months in a second version, and each step in just one. */
  private double[] values(Channel channel) {
    int depth = dims(channel.name()).indexOf(VERSION);
    double[] values = ofVersion(channel, 0);
    for (int version = 1;
        depth >= 0 && version < DataField.shape(file.get(channel.name())).get(depth);
        version++) {
      double[] later = ofVersion(channel, version);
      Arrays.setAll(values, step -> Double.isNaN(values[step]) ? later[step] : values[step]);
    }
    return values;
  }

  private double[] ofVersion(Channel channel, int version) {
    Map<String, Integer> fixed = new HashMap<>(Map.of(timeDimension, 0));
    fixed.put(VERSION, version);
    for (String dim : dims(channel.name())) {
      if (isHeight(dim) && channel.height().isPresent()) {
        fixed.put(
            dim,
            SiteWinds.nearestSpeed(
                FieldUnits.metres(file.get(dim)), channel.height().getAsDouble()));
      }
    }
    int start = index(channel.name(), fixed);
    fixed.put(timeDimension, 1);
    int stride = index(channel.name(), fixed) - start;
    NumberArray data = file.get(channel.name()).data().packed().values();
    return converted(
        channel,
        IntStream.range(0, file.get(timeName).data().items().size())
            .mapToDouble(step -> data.get(start + step * stride)));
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

  /**
   * Returns the index in a variable's flat data at the chosen place, and refuses a dimension along
   * which nothing is chosen.
   */
  private int index(String variable, Map<String, Integer> fixed) {
    List<String> dims = dims(variable);
    List<Integer> shape = DataField.shape(file.get(variable));
    int index = 0;
    for (int i = 0; i < dims.size(); i++) {
      Integer chosen = fixed.getOrDefault(dims.get(i), place.get(dims.get(i)));
      if (chosen == null && shape.get(i) > 1) {
        throw file.get(variable)
            .error(
                "has %s values along %s. Cut out one, as 'ncks -d %s,0' does."
                    .formatted(shape.get(i), dims.get(i), dims.get(i)));
      }
      index = index * shape.get(i) + (chosen == null ? 0 : chosen);
    }
    return index;
  }

  private Optional<String> coordinate(Pattern name) {
    return file.entries().keySet().stream()
        .filter(name.asMatchPredicate())
        .filter(key -> !file.get(key).data().items().isEmpty())
        .findFirst();
  }

  private boolean isHeight(String name) {
    return HEIGHT.matcher(name).matches() && file.find(name).isPresent();
  }

  private List<String> dims(String variable) {
    return DataField.dimsAsWritten(file.get(variable)).orElse(List.of());
  }
}
