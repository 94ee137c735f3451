package org.wakeline.du.coupled;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.wakeline.api.WakeField;
import org.wakeline.du.parts.MeanTke;
import org.wakeline.du.table.Similarity;
import org.wakeline.du.table.TableNode;
import org.wakeline.du.table.WakeTable;
import org.wakeline.du.thrust.Thrust;

/** Interpolates marched wakes. Each node is one march, which gives both fields. */
final class CoupledTable implements CoupledSolver {
  /** The two providers are built apart, and meet here. A table goes when no model uses it. */
  private static final Map<CoupledClosure, WeakReference<CoupledTable>> IN_USE =
      new WeakHashMap<>();

  private static final int THRUST_INTERVALS = 14;

  /** Nodes are even in momentum theory's deficit, so that a blend of two conserves momentum. */
  private static final double THRUST_STEP = Thrust.deficit(Thrust.MAX) / THRUST_INTERVALS;

  // Nodes are even in the logarithm of the atmosphere's rate over the wake's own. These shares of
  // each rate are added to the other, so that there is a node where either is zero.
  private static final double OWN_OFFSET = 0.06;
  private static final double FITTED_AMBIENT_OFFSET = 0.01;
  private static final double LONGEST_INTENSITY_STEP = 0.21;

  // A light wake in calm air keeps its thin first edge for long, which takes many columns.
  private static final int ROWS = 120;
  private static final int COLUMNS = 254;

  /** Half of the rows lie before this age. */
  private static final double MIDDLE_AGE = 0.15;

  /** It keeps both a turbulent and a laminar far wake well inside the columns. */
  private static final double WIDENING_AT_UNIT_EDDY = 3;

  // The quantities of the table.
  private static final int DEFICIT = 0;
  private static final int TKE = 1;

  private final CoupledClosure closure;

  /** The growth of the cross-section for each unit of age. */
  private final double widening;

  private final double ambientOffset;
  private final double intensityStep;
  private final WakeTable.Nodes nodes;
  private final Similarity similarity;
  private final WakeTable table;

  private CoupledTable(CoupledClosure closure) {
    this.closure = closure;
    // The stronger the dissipation, the weaker the wake in which it still shows.
    ambientOffset =
        FITTED_AMBIENT_OFFSET
            * Math.min(1, dissipativeness(CoupledClosure.FITTED) / dissipativeness(closure));
    double span = -Math.log(OWN_OFFSET * ambientOffset);
    nodes = new WakeTable.Nodes(THRUST_INTERVALS, (int) Math.ceil(span / LONGEST_INTENSITY_STEP));
    intensityStep = span / nodes.intensityIntervals();
    widening = WIDENING_AT_UNIT_EDDY * Math.sqrt(closure.eddy());
    // The middle row lies where crowding times the growth is 3.
    double crowding = 3 / (MIDDLE_AGE * widening);
    similarity =
        new Similarity(ROWS, COLUMNS, crowding, Similarity.Decay.DILUTED, WakeField.FARTHEST);
    table = new WakeTable(similarity, nodes, 2, this::march);
  }

  static synchronized CoupledTable sharedFor(CoupledClosure closure) {
    WeakReference<CoupledTable> known = IN_USE.remove(closure);
    CoupledTable table = known == null ? null : known.get();
    if (table == null) {
      table = new CoupledTable(closure);
    }
    // The table's own key keeps the entry for as long as the table lives.
    IN_USE.put(table.closure, new WeakReference<>(table));
    return table;
  }

  @Override
  public Fields solve(double thrustCoefficient, double totalIntensity) {
    Inflow inflow = Inflow.of(closure, thrustCoefficient, totalIntensity);
    double deficit = inflow.rotorDeficit();
    double byThrust = deficit * (1 / THRUST_STEP);
    double byIntensity = intensityPosition(inflow.ambientShare());
    return new Fields(
        table.field(DEFICIT, byThrust, byIntensity, scales(inflow, deficit)),
        table.field(TKE, byThrust, byIntensity, scales(inflow, deficit * deficit)));
  }

  @Override
  public MeanTke deficit(double thrustCoefficient, double totalIntensity) {
    Inflow inflow = Inflow.of(closure, thrustCoefficient, totalIntensity);
    double deficit = inflow.rotorDeficit();
    return table.field(
        DEFICIT,
        deficit * (1 / THRUST_STEP),
        intensityPosition(inflow.ambientShare()),
        scales(inflow, deficit));
  }

  @Override
  public boolean isDefault() {
    return closure.equals(CoupledClosure.FITTED);
  }

  private Similarity.Scales scales(Inflow inflow, double amplitude) {
    return new Similarity.Scales(widening * inflow.mixingRate(), inflow.expansion(), amplitude);
  }

  private List<TableNode> march(int node) {
    Inflow inflow =
        new Inflow(
            nodes.thrustPosition(node) * THRUST_STEP,
            1,
            ambientShare(nodes.intensityPosition(node)));
    Fields marched = CoupledMarch.relative(closure, inflow);
    return List.of(
        new TableNode(marched.deficit(), similarity, scales(inflow, 1)),
        new TableNode(marched.tke(), similarity, scales(inflow, 1)));
  }

  /** Dissipation over mixing in a far wake that the atmosphere spreads, up to a factor. */
  private static double dissipativeness(CoupledClosure closure) {
    return closure.dissipation()
        * Math.sqrt(closure.production())
        / (closure.mixing() * closure.eddy());
  }

  private double intensityPosition(double ambientShare) {
    double own = 1 - ambientShare;
    double ratio = (ambientShare * (1 / OWN_OFFSET) + own) / (ambientOffset * ambientShare + own);
    return Math.log(ratio) / intensityStep;
  }

  /** The inverse of {@link #intensityPosition}. */
  private double ambientShare(int position) {
    double ratio = Math.exp(position * intensityStep);
    double ambient = ratio - 1;
    // Rounding must not take the last node past a share of 1.
    double own = Math.max(0, 1 / OWN_OFFSET - ambientOffset * ratio);
    return ambient / (ambient + own);
  }
}
