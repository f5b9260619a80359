package org.rhdflow.solver.grid;

import org.rhdflow.solver.equations.ConservedArrays;
import org.rhdflow.solver.equations.IdealGas;
import org.rhdflow.solver.equations.PrimitiveArrays;
import org.rhdflow.solver.equations.Recovery;
import org.rhdflow.solver.equations.StateArrays;
import org.rhdflow.solver.problem.Flow;
import org.rhdflow.solver.problem.GammaLaw;
import org.rhdflow.solver.problem.Grid;
import org.rhdflow.solver.problem.Primitive;

/** Averages an inflow over ghost cells, by the two-point Gauss rule in each direction. */
final class InflowState {
    private static final double NODE = 0.5 / Math.sqrt(3);

    private final Grid grid;
    private final GammaLaw law;
    private final IdealGas gas;
    private final double[][] points = new double[4][StateArrays.COMPONENTS];

    InflowState(Grid grid, GammaLaw law) {
        this.grid = grid;
        this.law = law;
        gas = new IdealGas(law.gamma());
    }

    /** Writes the mean of two flows, which may be the same, over cell (i, j) into both arrays at {@code index}. */
    void average(Flow one, Flow other, int i, int j, double t, ConservedArrays u, PrimitiveArrays q, int index) {
        sample(one, i, j, t);
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            u.get(k)[index] = mean(k);
        }
        if (other != one) {
            sample(other, i, j, t);
            for (int k = 0; k < StateArrays.COMPONENTS; k++) {
                u.get(k)[index] = 0.5 * (u.get(k)[index] + mean(k));
            }
        }
        Recovery.point(gas, u, q, index);
    }

    private void sample(Flow flow, int i, int j, double t) {
        double dx = NODE * grid.dx();
        double dy = grid.dimension() == 1 ? 0 : NODE * grid.dy();
        evaluate(flow, grid.x(i) - dx, grid.y(j) - dy, t, points[0]);
        evaluate(flow, grid.x(i) + dx, grid.y(j) + dy, t, points[1]);
        if (grid.dimension() == 2) {
            evaluate(flow, grid.x(i) - dx, grid.y(j) + dy, t, points[2]);
            evaluate(flow, grid.x(i) + dx, grid.y(j) - dy, t, points[3]);
        }
    }

    private double mean(int k) {
        return 0.5 / grid.dimension() * ((points[0][k] + points[1][k]) + (points[2][k] + points[3][k]));
    }

    private void evaluate(Flow flow, double x, double y, double t, double[] state) {
        flow.stateAt(x, y, t, state);
        if (!law.accepts(state[0], state[1], state[2], state[3])) {
            String objection = law.objection(new Primitive(state[0], state[1], state[2], state[3]))
                    .orElseThrow();
            throw new IllegalArgumentException(
                    "The inflow at x = %s, y = %s, t = %s is not allowed: %s".formatted(x, y, t, objection));
        }
        law.toConserved(state);
    }
}
