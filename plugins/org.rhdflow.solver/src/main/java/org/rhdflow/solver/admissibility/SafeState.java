package org.rhdflow.solver.admissibility;

import org.rhdflow.solver.equations.ConservedArrays;
import org.rhdflow.solver.equations.Relativity;
import org.rhdflow.solver.equations.StateArrays;
import org.rhdflow.solver.grid.Axis;
import org.rhdflow.solver.grid.Layout;

/** A cell's first-order result, and how far from it toward the high-order result the cell stays admissible. */
final class SafeState {
    /** A limited cell keeps this share of the mass and of the heat that it had, or that first order would give it. */
    private static final double KEPT = 0.5;

    private final Layout layout;
    private final LaxFriedrichs firstOrder;
    private final double[] below = new double[StateArrays.COMPONENTS];
    private final double[] above = new double[StateArrays.COMPONENTS];
    private final ConservedArrays safe = new ConservedArrays(1);

    SafeState(Layout layout, LaxFriedrichs firstOrder) {
        this.layout = layout;
        this.firstOrder = firstOrder;
    }

    /** The share of the way from the first-order result to {@code end} that the cell may go; 0 if that is NaN. */
    double share(ConservedArrays start, ConservedArrays end, int cell, double stageLength) {
        advance(start, cell, stageLength);
        double leastMass = KEPT * Math.min(safe.mass[0], start.mass[cell]);
        double leastHeat = Math.max(
                KEPT * Math.min(heat(safe, 0), heat(start, cell)), 2 * Relativity.LEAST_MARGIN * safe.energy[0]);
        double share = Math.min(
                share(safe.mass[0], end.mass[cell], leastMass), share(heat(safe, 0), heat(end, cell), leastHeat));
        return share > 0 && share < 1 ? share : 0;
    }

    /** E - sqrt(D^2 + m^2). It is concave, so between two states it lies above the straight line. */
    static double heat(ConservedArrays u, int i) {
        return u.energy[i] - coldEnergy(u, i);
    }

    static double coldEnergy(ConservedArrays u, int i) {
        double x = Math.abs(u.momentumX[i]);
        double y = Math.abs(u.momentumY[i]);
        return Math.hypot(u.mass[i], Math.hypot(Math.max(x, y), Math.min(x, y)));
    }

    private static double share(double low, double high, double least) {
        return high >= least ? 1 : (low - least) / (low - high);
    }

    private void advance(ConservedArrays start, int cell, double stageLength) {
        safe.clear(0, 1);
        for (int number = 0; number < layout.dimension(); number++) {
            Axis axis = layout.axis(number);
            firstOrder.flux(start, axis, cell, below);
            firstOrder.flux(start, axis, cell + axis.step(), above);
            for (int k = 0; k < StateArrays.COMPONENTS; k++) {
                safe.get(k)[0] -= stageLength / axis.width() * (above[k] - below[k]);
            }
        }
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            safe.get(k)[0] += start.get(k)[cell];
        }
    }
}
