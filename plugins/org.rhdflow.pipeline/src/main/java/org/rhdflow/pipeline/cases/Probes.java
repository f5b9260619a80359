package org.rhdflow.pipeline.cases;

import java.util.function.IntToDoubleFunction;
import org.rhdflow.solver.problem.Grid;

/** Points spread over a grid, at which formulas are tried before any work is done with them. */
public final class Probes {
    private static final int MOST_POINTS = 1 << 16;

    /** An edge is probed from this share of a cell inside it. */
    private static final double INSIDE = 1e-9;

    private Probes() {}

    /** Something to try at a point. */
    @FunctionalInterface
    public interface Probe {
        /** Tries it. */
        void at(double x, double y);
    }

    /** Visits the cell centres, or an even share of them on a large grid, and the domain's edges. */
    public static void visit(Grid grid, Probe probe) {
        int most = grid.dimension() == 1 ? MOST_POINTS : (int) Math.sqrt(MOST_POINTS);
        double[] xs = along(grid::x, grid.nx(), grid.dx(), most);
        for (double y : grid.dimension() == 1 ? new double[1] : along(grid::y, grid.ny(), grid.dy(), most)) {
            for (double x : xs) {
                probe.at(x, y);
            }
        }
    }

    private static double[] along(IntToDoubleFunction centre, int cells, double width, int most) {
        int count = Math.min(cells, most);
        double[] places = new double[count + 2];
        for (int k = 0; k < count; k++) {
            places[k] = centre.applyAsDouble((int) ((long) k * cells / count));
        }
        places[count] = centre.applyAsDouble(0) - (0.5 - INSIDE) * width;
        places[count + 1] = centre.applyAsDouble(cells - 1) + (0.5 - INSIDE) * width;
        return places;
    }
}
