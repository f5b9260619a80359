package org.rhdflow.solver.admissibility;

import org.rhdflow.solver.equations.ConservedArrays;
import org.rhdflow.solver.grid.Layout;
import org.rhdflow.solver.stages.Stage;
import org.rhdflow.solver.stages.Terms;

/**
 * What the second law allows a cell after a stage. Its entropy cannot fall below the least in its neighbourhood, and
 * the states above such a bound are a convex set (Wu, SIAM J. Sci. Comput. 43, B1164, 2021, arXiv:2102.03801).
 *
 * <p>Its entropy may rise above the highest there, but in a shock, which packs the gas. A cell that gains such entropy
 * by losing mass is a hole, dug by an overshoot beside denser gas.
 */
public final class EntropyBounds {
    /**
     * The slack of both bounds. A tighter bound would hold on to the heat that mixing leaves in a young
     * rarefaction. The slack of successive stages can add up, so it is small.
     */
    public static final double SLACK = 3e-4;

    /**
     * The further slack of the lower bound in a smooth cell. An average state has more entropy than its parts, and an
     * exact solution gives that back as it flattens, so a strict bound would cost the scheme its order.
     */
    private static final double SMOOTH_SLACK = 3e-3;

    /** A hole has gas this many times as heavy within two cells. A smooth minimum of the density has not. */
    private static final double LEAST_CONTRAST = 5;

    private final Layout layout;
    private final Entropies entropies;
    private final double[] smoothness;
    private final Terms terms;
    private final Stage stage;

    public EntropyBounds(Layout layout, Entropies entropies, double[] smoothness, Terms terms, Stage stage) {
        this.terms = terms;
        this.stage = stage;
        this.layout = layout;
        this.entropies = entropies;
        this.smoothness = smoothness;
    }

    /** Whether an admissible cell keeps both bounds, in a stage that leads from one state to another. */
    public boolean holdIn(ConservedArrays start, ConservedArrays end, int cell) {
        double change = entropies.change(cell);
        if (change <= SLACK && change >= -slack(cell)) {
            return true;
        }
        return change < 0
                ? entropies.after()[cell] + Entropies.roundOff(end, cell) >= entropies.leastBefore(cell) - slack(cell)
                : end.mass[cell] >= leastMass(start, end, cell, SLACK);
    }

    /** The entropy to which a cell is brought back. It lies within the slack, to leave room for the neighbours. */
    double leastEntropy(int cell) {
        return entropies.leastBefore(cell) - (slack(cell) - 0.5 * SLACK);
    }

    /** The mass to which a hole is filled; no more than the cell's own if it is none. */
    double leastMass(ConservedArrays start, ConservedArrays end, int cell) {
        return leastMass(start, end, cell, 0.5 * SLACK);
    }

    double entropy(double rho, double p) {
        return entropies.of(rho, p);
    }

    private double leastMass(ConservedArrays start, ConservedArrays end, int cell, double slack) {
        double lightest = start.mass[cell];
        if (end.mass[cell] >= lightest) {
            return 0;
        }
        double heaviest = 0;
        for (int number = 0; number < layout.dimension(); number++) {
            int step = layout.axis(number).step();
            heaviest = Math.max(heaviest, Math.max(start.mass[cell - 2 * step], start.mass[cell + 2 * step]));
            lightest = Math.min(lightest, Math.min(start.mass[cell - step], start.mass[cell + step]));
        }
        if (end.mass[cell] >= lightest || heaviest < LEAST_CONTRAST * end.mass[cell]) {
            return 0;
        }
        double excess = entropies.after()[cell]
                - Entropies.roundOff(end, cell)
                - entropies.mostBefore(cell)
                - (slack + bySource(cell));
        // At constant pressure, S falls by Gamma times the rise of ln(rho), and Gamma is above 1.
        return Math.min(lightest, end.mass[cell] * Math.exp(excess));
    }

    private double slack(int cell) {
        return SLACK + SMOOTH_SLACK * smoothness[cell] + bySource(cell);
    }

    /** Twice what a source does to the entropy at its present rate, since that rate may grow in the stage. */
    private double bySource(int cell) {
        return terms.hasSource ? 2 * stage.length() * terms.entropyRate[cell] : 0;
    }
}
