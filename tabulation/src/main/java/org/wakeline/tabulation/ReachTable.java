package org.wakeline.tabulation;

/**
 * How far to the side a wake is felt, by intensity and distance. Columns are even in the root of
 * the distance.
 */
final class ReachTable {

  static final int COLUMNS = 46;
  static final int NODES = SourceGrid.INTENSITIES * COLUMNS;

  final float[] reaches;

  ReachTable(float[] reaches) {
    this.reaches = reaches;
  }

  /**
   * The first column is that of the nearest covered distance, and the last lies past the farthest.
   */
  static double distance(int column) {
    return Math.max(PlaceGrid.NEAREST, (double) column * column);
  }

  double at(double totalIntensity, double x) {
    double row = SourceGrid.intensityPosition(totalIntensity);
    double column = Math.sqrt(x);
    int i = Math.min((int) row, SourceGrid.INTENSITIES - 2);
    int j = Math.min((int) column, COLUMNS - 2);
    int at = i * COLUMNS + j;
    double calm = reaches[at] + (column - j) * (reaches[at + 1] - reaches[at]);
    double turbulent =
        reaches[at + COLUMNS] + (column - j) * (reaches[at + COLUMNS + 1] - reaches[at + COLUMNS]);
    return calm + (row - i) * (turbulent - calm);
  }
}
