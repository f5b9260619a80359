package org.rhdflow.solver.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.rhdflow.solver.equations.ConservedArrays;
import org.rhdflow.solver.equations.PrimitiveArrays;
import org.rhdflow.solver.equations.Relativity;
import org.rhdflow.solver.equations.StateArrays;
import org.rhdflow.solver.equations.StateKernels;
import org.rhdflow.solver.equations.ThreeVelocityArrays;
import org.rhdflow.solver.grid.Layout;
import org.rhdflow.solver.grid.Strip;
import org.rhdflow.solver.grid.Tile;
import org.rhdflow.solver.lanes.Kernels;
import org.rhdflow.solver.problem.EquationOfState;
import org.rhdflow.solver.stages.Stage;
import org.rhdflow.solver.stages.StageLine;
import org.rhdflow.solver.stages.StageSums;

/**
 * The paper's adaptive update, after Lee, Toro, Castro and Nikiforakis (2013): cells that no shock enters advance in
 * primitive form. A cell that this would make inadmissible keeps its conservative value.
 */
public final class AdaptiveUpdate {

    private final Layout layout;
    private final EquationOfState law;
    private final double shockRatio;
    private final StateKernels states;
    private final ThreeVelocityArrays start;
    private final List<StageSums<ThreeVelocityArrays>> integrals = new ArrayList<>();

    /** For each axis, the highest pressure on a face whose waves enter the cell. */
    private final double[][] incomingPressure;

    public AdaptiveUpdate(Layout layout, EquationOfState law, double shockThreshold, Kernels kernels) {
        this.layout = layout;
        this.law = law;
        shockRatio = 1 + shockThreshold;
        states = kernels.of(StateKernels.class);
        int length = layout.length();
        start = new ThreeVelocityArrays(length);
        incomingPressure = new double[layout.dimension()][length];
        for (int axis = 0; axis < layout.dimension(); axis++) {
            integrals.add(new StageSums<>(new ThreeVelocityArrays(length)));
        }
    }

    /** The arrays over the grid that an instance holds: the start, and for each axis the integrals and a pressure. */
    public static int arrays(int dimension) {
        return StateArrays.COMPONENTS + dimension * (StageSums.ARRAYS + 1);
    }

    /** Keeps the primitives at the start of the step. */
    public void remember(PrimitiveArrays q, Strip strip) {
        states.toThreeVelocity(q, start, strip.from(), strip.to());
    }

    /** Takes one line from {@link PathIntegrals}, as {@link StageSums#store} does. */
    void store(
            StageLine line,
            ThreeVelocityArrays integral,
            ThreeVelocityArrays rate,
            double[] pressure,
            int from,
            int to) {
        Tile tile = line.tile;
        int axis = tile.axis().number();
        integrals.get(axis).store(line, integral, rate, from, to);
        if (line.stage.isFirst) {
            for (int cell = 0; cell < tile.cells(); cell++) {
                incomingPressure[axis][tile.axis().index(tile.from() + cell, line.number)] =
                        pressure[Math.max(from, Math.min(to - 1, Layout.GHOSTS + cell))];
            }
        }
    }

    /** Overwrites the conservative result in the strip's cells that hold no shock. */
    public void apply(Stage stage, Strip strip, ConservedArrays result, double[] state) {
        int last = layout.dimension() - 1;
        ThreeVelocityArrays alongX = integrals.get(0).mean;
        ThreeVelocityArrays alongY = integrals.get(last).mean;
        double ratioX = stage.length() / layout.extent().dx();
        double ratioY = last * stage.length() / layout.extent().dy();
        for (int i = strip.from(); i < strip.to(); i++) {
            if (Math.max(incomingPressure[0][i], incomingPressure[last][i]) > shockRatio * start.p[i]) {
                continue;
            }
            boolean changed = false;
            for (int k = 0; k < StateArrays.COMPONENTS; k++) {
                state[k] = start.get(k)[i] - (ratioX * alongX.get(k)[i] + ratioY * alongY.get(k)[i]);
                changed |= state[k] != start.get(k)[i];
            }
            // Converting an unchanged state would only stir up round-off in uniform gas.
            if (changed && state[0] > 0 && state[3] > 0) {
                law.toConserved(state);
                if (Relativity.isAdmissible(state[0], state[1], state[2], state[3])) {
                    for (int k = 0; k < StateArrays.COMPONENTS; k++) {
                        result.get(k)[i] = state[k];
                    }
                }
            }
        }
    }
}
