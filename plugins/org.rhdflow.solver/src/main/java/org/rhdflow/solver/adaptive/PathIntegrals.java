package org.rhdflow.solver.adaptive;

import java.util.Arrays;
import org.rhdflow.solver.equations.StateArrays;
import org.rhdflow.solver.equations.StateKernels;
import org.rhdflow.solver.equations.ThreeVelocityArrays;
import org.rhdflow.solver.gas.Gas;
import org.rhdflow.solver.grid.GaussRule;
import org.rhdflow.solver.grid.Tile;
import org.rhdflow.solver.lanes.Kernels;
import org.rhdflow.solver.reconstruction.line.LineKernels;
import org.rhdflow.solver.riemann.FaceSolution;
import org.rhdflow.solver.riemann.FaceSolver;
import org.rhdflow.solver.stages.Stage;
import org.rhdflow.solver.stages.StageLine;

/**
 * One line's part of the {@link AdaptiveUpdate}: the integrals of A dV along straight paths between the states on its
 * faces, their time derivative, and the pressures for the shock sensor (Yuan and Tang, section 2.3, step 2).
 */
public final class PathIntegrals {
    private static final int LENGTH = Tile.LOCAL_LENGTH;

    private final Gas gas;

    private final PathKernels paths;
    private final StateKernels states;
    private final LineKernels lines;

    private final ThreeVelocityArrays onFace = new ThreeVelocityArrays(LENGTH);
    private final ThreeVelocityArrays beside = new ThreeVelocityArrays(LENGTH);
    private final ThreeVelocityArrays onPath = new ThreeVelocityArrays(LENGTH);
    private final ThreeVelocityArrays change = new ThreeVelocityArrays(LENGTH);
    private final ThreeVelocityArrays integral = new ThreeVelocityArrays(LENGTH);
    private final ThreeVelocityArrays rate = new ThreeVelocityArrays(LENGTH);
    private final double[] incomingPressure = new double[LENGTH];

    public PathIntegrals(Gas gas, Kernels kernels) {
        this.gas = gas;
        paths = kernels.of(PathKernels.class);
        states = kernels.of(StateKernels.class);
        lines = kernels.of(LineKernels.class);
    }

    /** Starts a line whose faces from {@code from} to {@code to} will be solved. */
    public void begin(int from, int to) {
        integral.clear(from, to);
        rate.clear(from, to);
        Arrays.fill(incomingPressure, from, to, 0);
    }

    /** Adds one Gauss point. */
    public void add(Stage stage, FaceSolver faces, double weight, int from, int to) {
        FaceSolution solution = faces.solution;
        states.toThreeVelocity(solution.state, onFace, from, to);
        states.toThreeVelocityChange(solution.state, solution.rate, change, from, to);
        paths.addProduct(gas, onFace, change, weight, weight, rate, from, to);
        if (stage.isFirst) {
            states.toThreeVelocity(faces.left.state, beside, from, to);
            addPath(beside, 0, onFace, 0, weight, 0, from, to - 1);
            addPath(onFace, 0, onFace, 1, weight, weight, from, to - 1);
            states.toThreeVelocity(faces.right.state, beside, from, to);
            addPath(onFace, 1, beside, 1, 0, weight, from, to - 1);
            sense(solution, from, to - 1);
        }
    }

    /** Hands the line's cells to the update. */
    public void store(AdaptiveUpdate update, StageLine line, int from, int to) {
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            lines.combine(1, rate.get(k), 1, -1, rate.get(k), 0, change.get(k), from, to - 1);
        }
        update.store(line, integral, change, incomingPressure, from, to - 1);
    }

    private void addPath(
            StateArrays start,
            int startShift,
            StateArrays end,
            int endShift,
            double forward,
            double backward,
            int from,
            int to) {
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            lines.combine(-1, start.get(k), startShift, 1, end.get(k), endShift, change.get(k), from, to);
        }
        for (int side = -1; side <= 1; side += 2) {
            double along = side * GaussRule.TWO_POINT_NODE;
            for (int k = 0; k < StateArrays.COMPONENTS; k++) {
                lines.combine(
                        0.5 - along,
                        start.get(k),
                        startShift,
                        0.5 + along,
                        end.get(k),
                        endShift,
                        onPath.get(k),
                        from,
                        to);
            }
            paths.addProduct(gas, onPath, change, 0.5 * forward, 0.5 * backward, integral, from, to);
        }
    }

    private void sense(FaceSolution solution, int from, int to) {
        double[] p = solution.state.p;
        for (int cell = from; cell < to; cell++) {
            if (p[cell] > incomingPressure[cell] && solution.reachesRight(cell)) {
                incomingPressure[cell] = p[cell];
            }
            if (p[cell + 1] > incomingPressure[cell] && solution.reachesLeft(cell + 1)) {
                incomingPressure[cell] = p[cell + 1];
            }
        }
    }
}
