package org.wakeline.host.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Searches for a few blocks of stops for each turbine, by simulated annealing on an estimate. A
 * limit's excess has a price, which rises while it fails, and falls while it holds.
 */
final class BlockSearch {
  /** Tried between two changes of the prices. */
  private static final int MOVES_A_BLOCK = 10;

  private static final double PRICE_RISE = 1.06;
  private static final double PRICE_FALL = 0.97;

  /** At the start, as a share of a turbine's mean cost. */
  private static final double FIRST_TEMPERATURE = 0.03;

  /** In degrees. A new block is up to this much wider than it must be, as a wake is. */
  private static final double USUAL_WIDTH = 25;

  /** As a share of a limit's energy. Damage gathers in the wakes, so at first it is priced low. */
  private static final double FIRST_PRICE = 0.1;

  /** Times its first price, no saving pays for an excess. */
  private static final double FORBIDDING = 1e7;

  final StopTrial trial;

  /** By turbine. Those that may not be stopped have none. */
  final StopBlock[][] blocks;

  private final StopEstimate estimate;
  private final int[] turbines;
  private final int leastWidth;
  private final int fromSpeed;
  private final int toSpeed;
  private final double[] firstPrices;

  /** By turbine: the bin of speed from which it must be stopped in every direction. */
  private final int[] allRoundFrom;

  private final Random random = new Random(1);

  /** Takes the least width of a block, and the errors of the vanes, in sectors. */
  BlockSearch(StopEstimate estimate, int farmSize, int mostBlocks, int leastWidth, int[] errors) {
    this.estimate = estimate;
    this.leastWidth = leastWidth;
    trial = new StopTrial(estimate, errors);
    turbines = estimate.limits.stream().mapToInt(StopEstimate.Limit::turbine).distinct().toArray();
    fromSpeed = estimate.speeds.nextSetBit(0);
    toSpeed = estimate.speeds.length();
    blocks = new StopBlock[farmSize][0];
    double[] wholeCosts = new double[farmSize];
    for (int turbine : turbines) {
      blocks[turbine] = Collections.nCopies(mostBlocks, StopBlock.NONE).toArray(StopBlock[]::new);
      wholeCosts[turbine] =
          IntStream.range(estimate.cell(turbine, fromSpeed, 0), estimate.cell(turbine, toSpeed, 0))
              .mapToDouble(estimate::cost)
              .sum();
    }
    firstPrices =
        estimate.limits.stream()
            .mapToDouble(limit -> FIRST_PRICE * wholeCosts[limit.turbine()] / (toSpeed - fromSpeed))
            .toArray();
    System.arraycopy(firstPrices, 0, trial.prices, 0, firstPrices.length);
    allRoundFrom = new int[farmSize];
    for (int turbine : turbines) {
      int from = toSpeed;
      while (from > fromSpeed && estimate.failsUnwaked(turbine, from - 1)) {
        from--;
      }
      allRoundFrom[turbine] = from;
      if (isAllRound(turbine, 0)) {
        blocks[turbine][0] = new StopBlock(0, estimate.sectors, from, toSpeed);
        trial.replace(turbine, StopBlock.NONE, blocks[turbine][0]);
      }
    }
  }

  /** Tells whether a block is kept for the speeds at which the ambient wind alone fails. */
  private boolean isAllRound(int turbine, int slot) {
    return slot == 0 && allRoundFrom[turbine] < toSpeed;
  }

  /**
   * Takes away the blocks, and the edges of blocks, that gain nothing. Those in winds that never
   * blow are among them.
   */
  void prune() {
    for (int turbine : turbines) {
      for (int slot = blocks[turbine].length - 1; slot >= 0; slot--) {
        tryInstead(turbine, slot, StopBlock.NONE, 0);
        for (int by = Integer.highestOneBit(estimate.sectors);
            by > 0 && !isAllRound(turbine, slot);
            by /= 2) {
          narrow(turbine, slot, by, by);
          narrow(turbine, slot, 0, by);
        }
      }
    }
  }

  private void narrow(int turbine, int slot, int atStart, int inAll) {
    StopBlock old = blocks[turbine][slot];
    if (old.width() - inAll >= leastWidth) {
      StopBlock next =
          fitted(old.sector() + atStart, old.width() - inAll, old.fromSpeed(), old.toSpeed());
      if (trial.replace(turbine, old, next) <= 0) {
        blocks[turbine][slot] = next;
      } else {
        trial.replace(turbine, next, old);
      }
    }
  }

  /** Tries moves for some rounds, at a share of the first temperature. */
  void anneal(int rounds, double heat) {
    for (int round = 0; round < rounds; round++) {
      for (int turbine : turbines) {
        tryMoves(turbine, heat * FIRST_TEMPERATURE * trial.cost() / turbines.length);
      }
      Arrays.setAll(
          trial.prices,
          limit ->
              Math.max(
                  firstPrices[limit],
                  trial.prices[limit] * (trial.fails(limit) ? PRICE_RISE : PRICE_FALL)));
    }
  }

  /**
   * Raises the prices of the limits that fail, and adjusts their turbines' blocks, for at most some
   * rounds.
   */
  void repair(int rounds) {
    for (int round = 0; round < rounds; round++) {
      int[] failing = IntStream.range(0, trial.prices.length).filter(trial::fails).toArray();
      Arrays.stream(failing).forEach(limit -> trial.prices[limit] *= PRICE_RISE);
      Arrays.stream(failing)
          .map(limit -> estimate.limits.get(limit).turbine())
          .distinct()
          .forEach(turbine -> tryMoves(turbine, 0));
    }
  }

  /**
   * Lowers the cost by moves under which every limit still holds, since a repair often overshoots.
   */
  void polish(int rounds) {
    double[] prices = trial.prices.clone();
    Arrays.setAll(trial.prices, limit -> FORBIDDING * firstPrices[limit]);
    for (int round = 1; round <= rounds; round++) {
      for (int turbine : turbines) {
        tryMoves(
            turbine,
            (1 - (double) round / rounds) * FIRST_TEMPERATURE * trial.cost() / turbines.length);
      }
    }
    System.arraycopy(prices, 0, trial.prices, 0, prices.length);
  }

  private void tryMoves(int turbine, double temperature) {
    StopBlock[] own = blocks[turbine];
    for (int slot = 0; slot < own.length; slot++) {
      adjust(turbine, slot, temperature);
    }
    tryInstead(
        turbine,
        random.nextInt(own.length),
        random.nextInt(8) == 0 ? StopBlock.NONE : fresh(turbine),
        temperature);
    // By steps, a block can neither grow across clean wind to a second wake, nor leave a wake that
    // it need not hold.
    int slot = random.nextInt(own.length);
    if (own[slot].width() > 0) {
      tryInstead(turbine, slot, spanning(turbine, own[slot]), temperature);
    }
  }

  /**
   * Returns a block at the speeds of another, from one of its edges or a bad sector to a second bad
   * one.
   */
  private StopBlock spanning(int turbine, StopBlock old) {
    int speed = random.nextInt(old.fromSpeed(), old.toSpeed());
    int beyond = (int) (USUAL_WIDTH * estimate.sectors / 900);
    int kept = random.nextInt(3);
    int from = kept == 0 ? old.sector() : badSector(turbine, speed, 40) - beyond;
    int to = kept == 1 ? old.sector() + old.width() : badSector(turbine, speed, 40) + beyond;
    return fitted(from, Math.floorMod(to - from, estimate.sectors), old.fromSpeed(), old.toSpeed());
  }

  /** Returns the sector with the most damage for its energy, of up to so many that are tried. */
  private int badSector(int turbine, int speed, int most) {
    int found = 0;
    double worst = Double.NEGATIVE_INFINITY;
    for (int tried = random.nextInt(most); tried >= 0; tried--) {
      int sector = random.nextInt(estimate.sectors);
      int cell = estimate.cell(turbine, speed, sector);
      double merit =
          estimate.surplus(cell, trial.prices) / (estimate.cost(cell) + Double.MIN_NORMAL);
      if (merit > worst) {
        worst = merit;
        found = sector;
      }
    }
    return found;
  }

  private void tryInstead(int turbine, int slot, StopBlock next, double temperature) {
    if (isAllRound(turbine, slot)) {
      return;
    }
    StopBlock[] own = blocks[turbine];
    StopBlock old = own[slot];
    own[slot] = next;
    // A block in a new place is seldom better until its edges have been adjusted.
    double rise =
        trial.replace(turbine, old, next) + adjust(turbine, slot, 0) + adjust(turbine, slot, 0);
    if (rise > temperature * random.nextExponential()) {
      trial.replace(turbine, own[slot], old);
      own[slot] = old;
    }
  }

  /** Moves the edges of one block, and returns the rise in cost and penalty. */
  private double adjust(int turbine, int slot, double temperature) {
    double total = 0;
    for (int move = 0; move < MOVES_A_BLOCK && blocks[turbine][slot].width() > 0; move++) {
      StopBlock old = blocks[turbine][slot];
      StopBlock next =
          isAllRound(turbine, slot)
              ? fitted(
                  0,
                  estimate.sectors,
                  Math.min(allRoundFrom[turbine], moved(old).fromSpeed()),
                  toSpeed)
              : moved(old);
      double rise = trial.replace(turbine, old, next);
      if (rise <= temperature * random.nextExponential()) {
        blocks[turbine][slot] = next;
        total += rise;
      } else {
        trial.replace(turbine, next, old);
      }
    }
    return total;
  }

  private StopBlock moved(StopBlock old) {
    int by =
        (random.nextBoolean() ? 1 : -1)
            * (1 + (int) (random.nextExponential() * estimate.sectors / 240));
    int step = Integer.signum(by) * (1 + (int) random.nextExponential());
    return switch (random.nextInt(16)) {
      case 0 -> fitted(old.sector() - 4 * by, old.width() + 8 * by, old.fromSpeed(), old.toSpeed());
      case 1, 2 -> fitted(old.sector() + by, old.width(), old.fromSpeed(), old.toSpeed());
      case 3, 4, 5 -> fitted(old.sector() + by, old.width() - by, old.fromSpeed(), old.toSpeed());
      case 6, 7, 8, 9 -> fitted(old.sector(), old.width() + by, old.fromSpeed(), old.toSpeed());
      case 10, 11, 12 -> fitted(old.sector(), old.width(), old.fromSpeed() + step, old.toSpeed());
      default -> fitted(old.sector(), old.width(), old.fromSpeed(), old.toSpeed() + step);
    };
  }

  /**
   * A new block lies about the worst of a few cells, or about its opposite, where the turbine wakes
   * another.
   */
  private StopBlock fresh(int turbine) {
    int speed = random.nextInt(fromSpeed, toSpeed);
    if (random.nextInt(10) == 0) {
      return fitted(0, estimate.sectors, speed, toSpeed);
    }
    int centre = badSector(turbine, speed, 12);
    int width = leastWidth + (int) (random.nextDouble() * USUAL_WIDTH * estimate.sectors / 360);
    return fitted(
        centre - width / 2 + (random.nextInt(3) == 0 ? estimate.sectors / 2 : 0),
        width,
        random.nextInt(fromSpeed, speed + 1),
        random.nextBoolean() ? toSpeed : random.nextInt(speed, toSpeed) + 1);
  }

  /** Returns the nearest block that is allowed. */
  private StopBlock fitted(int sector, int width, int from, int to) {
    int first = Math.max(fromSpeed, Math.min(toSpeed - 1, from));
    return new StopBlock(
        Math.floorMod(sector, estimate.sectors),
        Math.max(leastWidth, Math.min(estimate.sectors, width)),
        first,
        Math.max(first + 1, Math.min(toSpeed, to)));
  }
}
