package org.rhdflow.solver.admissibility;

import java.util.Arrays;
import org.rhdflow.solver.equations.ConservedArrays;
import org.rhdflow.solver.equations.PrimitiveArrays;
import org.rhdflow.solver.gas.Gas;
import org.rhdflow.solver.grid.Layout;

/** The specific entropy S of each cell, before and after a stage. In an ideal gas S is ln(p / rho^Gamma). */
public final class Entropies {
    /** The arrays over the grid that an instance holds. */
    public static final int ARRAYS = 2;

    /** A cell's neighbourhood reaches as far as the stencils of its two faces. */
    private static final int REACH = 3;

    /** The error of a recovered pressure is far below this, divided by the state's margin. */
    private static final double ROUND_OFF = 2e-14;

    private final Gas gas;
    private final Layout layout;

    private double[] before;
    private double[] after;
    private double perUnit = 1;

    public Entropies(Gas gas, Layout layout) {
        this.gas = gas;
        this.layout = layout;

        before = new double[layout.length()];
        after = new double[layout.length()];
    }

    /**
     * Takes densities in a unit near the given one from now on, so that the round-off of the logarithm does not depend
     * on the user's units. Returns whether the unit changed, which makes the stored values stale.
     */
    public boolean useUnitNear(double density) {
        double old = perUnit;
        perUnit = Math.scalb(1.0, -Math.getExponent(density));
        return perUnit != old;
    }

    /** The values after the last stage become those before the next. */
    public void shift() {
        double[] old = before;
        before = after;
        after = old;
    }

    /** Finds the values after the stage, in part of a row. */
    public void measure(PrimitiveArrays q, int from, int to) {
        for (int i = from; i < to; i++) {
            boolean repeats = i > from && q.rho[i] == q.rho[i - 1] && q.p[i] == q.p[i - 1];
            after[i] = repeats ? after[i - 1] : of(q.rho[i], q.p[i]);
        }
    }

    /** Gives the cells up to {@code to} the value of the one before {@code from}. */
    public void repeat(int from, int to) {
        Arrays.fill(after, from, to, after[from - 1]);
    }

    /** Finds the values of the ghost cells that belong to a neighbourhood. */
    public void measureGhosts(PrimitiveArrays q) {
        int nx = layout.extent().nx();
        int ny = layout.extent().ny();
        int ghostRows = layout.dimension() == 1 ? 0 : REACH;
        for (int j = -ghostRows; j < ny + ghostRows; j++) {
            boolean isGhostRow = j < 0 || j >= ny;
            measure(q, layout.index(-REACH, j), layout.index(isGhostRow ? nx : 0, j));
            measure(q, layout.index(nx, j), layout.index(nx + REACH, j));
        }
    }

    /** The values after the stage. */
    public double[] after() {
        return after;
    }

    /** By how much the stage changed a cell's entropy. */
    public double change(int cell) {
        return after[cell] - before[cell];
    }

    /** The first cell from {@code from} on whose change is not within plus or minus the limit, or else {@code to}. */
    public int nextChangeBeyond(double limit, int from, int to) {
        int cell = from;
        while (cell < to && Math.abs(change(cell)) <= limit) {
            cell++;
        }
        return cell;
    }

    /** The least value in a cell's neighbourhood before the stage. */
    public double leastBefore(int cell) {
        return -mostBefore(-1, cell);
    }

    /** The highest. */
    public double mostBefore(int cell) {
        return mostBefore(1, cell);
    }

    /** How far round-off alone may move the entropy of a state. */
    public static double roundOff(ConservedArrays u, int cell) {
        return ROUND_OFF / u.margin(cell);
    }

    /** The entropy of any state, in the present unit. */
    public double of(double rho, double p) {
        return gas.entropy(perUnit * rho, perUnit * p);
    }

    /** An entropy in the user's units, in the present unit. */
    public double inUnit(double entropy) {
        return entropy + (of(1, 1) - gas.entropy(1, 1));
    }

    private double mostBefore(double sign, int cell) {
        int rows = layout.dimension() == 1 ? 0 : REACH;
        double most = Double.NEGATIVE_INFINITY;
        for (int j = -rows; j <= rows; j++) {
            int middle = cell + j * layout.rowStep();
            for (int i = middle - REACH; i <= middle + REACH; i++) {
                if (sign * before[i] > most) {
                    most = sign * before[i];
                }
            }
        }
        return most;
    }
}
