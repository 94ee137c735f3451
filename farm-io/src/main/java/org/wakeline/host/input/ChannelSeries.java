package org.wakeline.host.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.resource.GridNodes;
import org.wakeline.host.resource.SeriesFields;
import org.wakeline.host.resource.SiteField;
import org.wakeline.host.series.Channel;
import org.wakeline.host.series.Channels;
import org.wakeline.host.series.Measure;
import org.wakeline.host.series.MoistAir;
import org.wakeline.host.series.StuckSensor;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.NumberArray;

/**
 * Makes a series of a record's channels, at one height or at each hub's.
 *
 * @param channels of a table or of NetCDF
 * @param replaced what is not read
 * @param request the farm and the height
 */
public record ChannelSeries(Channels channels, Replaced replaced, WindInput.Request request) {

  /**
   * Returns the heights in m at which a record with some levels is read. Each lies within them, so
   * that a shear goes on from the last.
   */
  public double[] heights(List<Double> levels) {
    double[] hubs = request.hubHeights();
    if (request.height().isPresent() || levels.size() < 2) {
      return new double[] {request.height().orElse(hubs[hubs.length - 1])};
    }
    return within(levels, hubs);
  }

  /**
   * Returns some heights in m, each moved to the nearest of some rising levels if it lies beyond
   * them.
   */
  private static double[] within(List<Double> levels, double[] heights) {
    HeightRange range = new HeightRange(levels.get(0), levels.get(levels.size() - 1));
    return Arrays.stream(heights).map(range::nearest).distinct().toArray();
  }

  /**
   * Returns the channels that are needed at some heights, and refuses a choice that remains open.
   */
  public Set<Channel> needed(double[] heights, boolean withSpeed) {
    Set<Channel> needed = new LinkedHashSet<>();
    Channels.Reader noting =
        channel -> {
          needed.add(channel);
          return new double[0];
        };
    for (double height : heights) {
      if (withSpeed) {
        channels.speeds(height, noting);
      }
      channels.directions(height, noting);
      intensities(height, noting);
    }
    densities(noting);
    if (replaced.layer().readsFromFile(LayerPart.VEER) && channels.directionHeights().size() > 1) {
      Arrays.stream(LayerFields.levelsOfVeer(channels.directionHeights(), request.farm()))
          .forEach(level -> channels.directions(level, noting));
    }
    channels.requireChosenAmong(needed);
    return needed;
  }

  /** Says which channels are used, unless each has the plain name of what it holds. */
  public static Optional<Notice> describe(Path file, Set<Channel> used) {
    if (used.stream()
        .allMatch(
            channel ->
                channel.evidence() == Channel.Evidence.PLAIN_NAME
                    && Column.key(channel.name()).length() > 1)) {
      return Optional.empty();
    }
    return Optional.of(
        new Notice(
            "columns",
            used.stream()
                .map(channel -> Numbers.quote(channel.name()) + " as " + channel.measure().key())
                .distinct()
                .collect(Collectors.joining(", ", file + ": the wind is read from ", "."))));
  }

  /** Returns the record's intensities at a height in m, unless the user replaces them. */
  public Optional<double[]> intensities(double height, Channels.Reader reader) {
    return replaced.intensity() ? Optional.empty() : channels.intensities(height, reader);
  }

  /** Returns a resource whose power follows the density in each step, at the tallest hub. */
  public WindResource withDensities(
      WindResource resource,
      TimeSeries steps,
      Atmosphere air,
      Channels.Reader reader,
      Path file,
      Consumer<Notice> notices) {
    OptionalDouble mean = air.densityAt(request.farm().tallestHub());
    return densities(reader)
        .filter(given -> mean.isPresent())
        .map(
            densities ->
                steps.withDensities(resource, densities, mean.orElseThrow(), file, notices))
        .orElse(resource);
  }

  /** Returns what a record's densities say of the air, with any remark on them. */
  public static Atmosphere air(
      Channels channels,
      Channels.Reader reader,
      boolean stepByStep,
      Path file,
      Consumer<Notice> notices) {
    Consumer<String> remark =
        words -> notices.accept(new Notice(file + words, file + ": the density " + words));
    if (channels.hasSeaLevelPressure()) {
      remark.accept(
          "follows from the pressure at sea level, so it is 1.2 % too high for each 100 m of the"
              + " ground's elevation. On high ground, give the surface pressure or the density.");
    }
    return channels
        .densities(MoistAir.REFERENCE_HEIGHT, reader)
        .map(densities -> Located.at(file, () -> AirDensity.mean(densities, stepByStep, remark)))
        .map(mean -> Atmosphere.UNKNOWN.withDensity(mean, channels.hasDensityByHeight()))
        .orElse(Atmosphere.UNKNOWN);
  }

  private Optional<double[]> densities(Channels.Reader reader) {
    return replaced.atmosphere().density().isPresent()
        ? Optional.empty()
        : channels.densities(request.farm().tallestHub(), reader);
  }

  /** The function gives the reader for each of the heights. */
  public TimeSeries read(
      double[] heights,
      DoubleFunction<Channels.Reader> readerAt,
      TimeSeries.Steps steps,
      Consumer<String> remarks) {
    List<Channels.Reader> readers =
        Arrays.stream(heights)
            .mapToObj(readerAt)
            .map(reader -> unstuck(reader, steps, remarks))
            .toList();
    if (heights.length == 1) {
      Channels.Reader reader = readers.get(0);
      return new TimeSeries(
          steps.rows(
              channels.directions(heights[0], reader),
              channels.speeds(heights[0], reader),
              intensities(heights[0], reader)),
          request,
          steps,
          Optional.empty());
    }
    return readAtHubs(heights, readers, steps);
  }

  /**
   * Returns what a series that was read at some heights says of the boundary layer.
   *
   * @param levels in m, at which its directions are given
   */
  public LayerFields layer(
      List<Double> levels,
      double[] heights,
      DoubleFunction<Channels.Reader> readerAt,
      TimeSeries.Steps clock,
      TimeSeries series,
      Path file,
      Consumer<Notice> notices) {
    Map<LayerPart, Supplier<double[]>> parts = new EnumMap<>(LayerPart.class);
    if (levels.size() > 1) {
      parts.put(
          LayerPart.VEER,
          () -> {
            double[] pair = LayerFields.levelsOfVeer(levels, request.farm());
            notices.accept(LayerFields.noticeOfVeer(file, pair));
            List<double[]> directions =
                Arrays.stream(pair)
                    .mapToObj(
                        level ->
                            channels.directions(
                                level,
                                unstuck(
                                    readerAt.apply(level),
                                    clock,
                                    words ->
                                        notices.accept(new Notice(words, file + ": " + words)))))
                    .toList();
            return series.ofKept(
                row -> LayerFields.veer(directions.get(0)[row], directions.get(1)[row], pair));
          });
    }
    if (levels.isEmpty()) {
      return LayerFields.at(request.height(), parts);
    }
    // Beyond the vanes, the direction that is read is that of the nearest.
    return new LayerFields(parts, Optional.of(HeightRange.of(within(levels, heights))));
  }

  /** A failed sensor's values become gaps before they are mixed with another's. */
  private static Channels.Reader unstuck(
      Channels.Reader reader, TimeSeries.Steps steps, Consumer<String> remarks) {
    return channel -> {
      double[] values = reader.values(channel);
      boolean sensor =
          steps.kind().isDated()
              && (channel.measure() == Measure.SPEED || channel.measure() == Measure.DIRECTION);
      BitSet stuck = sensor ? StuckSensor.in(values, steps.times().orElseThrow()) : new BitSet();
      if (stuck.isEmpty()) {
        return values;
      }
      remarks.accept(
          "%s holds one value for a day or more, in %s of %s steps. That is a failed sensor, so they count as gaps."
              .formatted(Numbers.quote(channel.name()), stuck.cardinality(), values.length));
      return IntStream.range(0, values.length)
          .mapToDouble(step -> stuck.get(step) ? Double.NaN : values[step])
          .toArray();
    };
  }

  private TimeSeries readAtHubs(
      double[] heights, List<Channels.Reader> readers, TimeSeries.Steps steps) {
    List<double[]> speeds = new ArrayList<>();
    List<double[]> directions = new ArrayList<>();
    List<double[]> intensities = new ArrayList<>();
    for (int level = 0; level < heights.length; level++) {
      speeds.add(channels.speeds(heights[level], readers.get(level)));
      directions.add(channels.directions(heights[level], readers.get(level)));
      intensities(heights[level], readers.get(level)).ifPresent(intensities::add);
    }
    return TimeSeries.of(
        new SeriesFields(
            request.nodes(GridNodes.UNIFORM, heights),
            byLevel(speeds),
            byLevel(directions),
            intensities.isEmpty() ? null : byLevel(intensities)),
        request,
        steps);
  }

  private static SiteField byLevel(List<double[]> levels) {
    return new SiteField(
        NumberArray.of(levels.stream().flatMapToDouble(Arrays::stream).toArray()),
        new SiteField.Strides(0, 0, levels.get(0).length, 1, 0));
  }
}
