package org.wakeline.c;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.ExtremeSources;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Notice;
import org.wakeline.api.ProviderException;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;

/** One model, asked for a batch of places at a time. Safe across threads. */
final class NativeModel {

  /** So many places are copied at a time, which keeps them in the cache. */
  private static final int BLOCK = 512;

  private final ModelInstance<? extends WakeModel> model;
  private final List<Notice> problems;

  // Of all calls so far. The distances are in diameters.
  private final ExtremeSources extremes = new ExtremeSources();
  private double nearest = Double.POSITIVE_INFINITY;
  private double farthest;

  NativeModel(ModelInstance<? extends WakeModel> model, List<Notice> problems) {
    this.model = model;
    this.problems = problems;
  }

  /** Takes a wakeline_source and the places, which are points unless they have diameters. */
  void evaluate(
      ByteBuffer source,
      ByteBuffer x,
      ByteBuffer y,
      ByteBuffer z,
      @Nullable ByteBuffer diameters,
      ByteBuffer values) {
    WakeSource state = sourceOf(Entry.numbers(source));
    WakeField wake = model.model().wakeOf(state);
    DoubleBuffer[] places = {Entry.numbers(x), Entry.numbers(y), Entry.numbers(z)};
    DoubleBuffer discs = diameters == null ? null : Entry.numbers(diameters);
    DoubleBuffer results = Entry.numbers(values);
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    double[][] block = new double[4][0];
    while (results.hasRemaining()) {
      int count = Math.min(BLOCK, results.remaining());
      block = block[0].length == count ? block : new double[4][count];
      for (int axis = 0; axis < places.length; axis++) {
        places[axis].get(block[axis]);
      }
      double[] along = block[0];
      double[] found = block[3];
      if (discs == null) {
        wake.at(along, block[1], block[2], found);
      }
      for (int at = 0; at < count; at++) {
        if (discs != null) {
          found[at] = wake.rotorAverage(along[at], block[1][at], block[2][at], discs.get());
        }
        if (!Double.isFinite(found[at])) {
          throw new ProviderException(
              "The model %s in %s gave %s.".formatted(model, model.origin(), found[at]), null);
        }
        least = along[at] < least && along[at] > 0 ? along[at] : least;
        most = along[at] > most ? along[at] : most;
      }
      results.put(found);
    }
    note(state, least, most);
  }

  synchronized List<Notice> notices() {
    return Stream.concat(
            problems.stream(),
            model.notices(extremes.list(), Math.min(nearest, farthest), farthest).stream())
        .toList();
  }

  private synchronized void note(WakeSource source, double least, double most) {
    extremes.add(source);
    nearest = Math.min(nearest, least / source.diameter());
    farthest = Math.max(farthest, most / source.diameter());
  }

  private static WakeSource sourceOf(DoubleBuffer fields) {
    return WakeSource.builder()
        .diameter(fields.get())
        .hubHeight(fields.get())
        .thrustCoefficient(fields.get())
        .speed(fields.get())
        .turbulence(TurbulenceIntensity.streamwise(fields.get()))
        .ambient(fields.get(), TurbulenceIntensity.streamwise(fields.get()))
        .build();
  }
}
