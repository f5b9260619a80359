package org.rhdflow.solver.reconstruction.tuned;

import org.rhdflow.solver.equations.PrimitiveArrays;
import org.rhdflow.solver.grid.Differences;
import org.rhdflow.solver.lanes.LaneMath;
import org.rhdflow.solver.lanes.Lanewise;

/**
 * The smoothness of each cell: 1 where the grid resolves the flow, and 0 at a jump. Whatever rests on a Taylor series
 * is trusted in that proportion.
 *
 * <p>It compares the third differences of the primitives with the first. Their ratio falls as the square of the cell
 * width on smooth flow, and stays near 1 at a jump. Differences are relative to the cell's own state.
 */
public class SmoothnessKernels {
    /** A cell begins to be rough where the third differences are this share of the first. */
    static final double LARGEST_RATIO = 0.25;

    /** Third differences below this size are smooth whatever the ratio, as in the tail of a Gaussian. */
    static final double HARMLESS = 3e-3;

    /** Third differences above this size are rough whatever the ratio. */
    static final double LARGEST = 0.15;

    /**
     * Judges the cells along one axis.
     *
     * @param step the difference in index between neighbours
     * @param reset 1 to overwrite {@code smoothness}, or 0 to keep it where it is lower
     */
    @Lanewise
    void along(PrimitiveArrays q, int step, double reset, double[] smoothness, int from, int to) {
        for (int i = from; i < to; i++) {
            double perDensity2 = 1 / LaneMath.square(q.rho[i]);
            double perPressure2 = 1 / LaneMath.square(q.p[i]);
            // The scale of W u and W v is W times about the speed of sound.
            double perVelocity2 = (q.rho[i] + q.p[i]) / (q.p[i] * (1 + (q.wu[i] * q.wu[i] + q.wv[i] * q.wv[i])));
            double first =
                    (perDensity2 * Differences.first(q.rho, i, step) + perPressure2 * Differences.first(q.p, i, step))
                            + perVelocity2 * (Differences.first(q.wu, i, step) + Differences.first(q.wv, i, step));
            double third =
                    (perDensity2 * Differences.third(q.rho, i, step) + perPressure2 * Differences.third(q.p, i, step))
                            + perVelocity2 * (Differences.third(q.wu, i, step) + Differences.third(q.wv, i, step));
            double roughness = third / (HARMLESS * HARMLESS + LARGEST_RATIO * LARGEST_RATIO * first)
                    + third * (1 / (LARGEST * LARGEST));
            smoothness[i] = LaneMath.least(LaneMath.ramp(2 - roughness), smoothness[i] + reset);
        }
    }
}
