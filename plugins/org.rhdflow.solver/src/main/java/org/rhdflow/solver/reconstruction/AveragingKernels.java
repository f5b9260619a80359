package org.rhdflow.solver.reconstruction;

import org.rhdflow.solver.equations.PrimitiveArrays;
import org.rhdflow.solver.lanes.LaneMath;
import org.rhdflow.solver.lanes.Lanewise;

/** The loops of {@link PrimitiveAverages}. The row step is 0 in 1D. */
public class AveragingKernels {
    /** The relative size of the correction at which half of it is dropped. */
    static final double LARGEST = 0.014;

    /**
     * So is half of it where the second difference of the density is this many times the density. Beside much denser
     * gas, the correction of the velocity would magnify round-off from step to step, however small it is.
     */
    static final double STEEPEST = 3;

    /** The sum of the second differences along x and y. */
    @Lanewise
    void curvature(double[] values, int rowStep, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = secondDifferences(values, i, rowStep);
        }
    }

    /** Turns (dq/dU) curvature(U), which {@code averages} holds on entry, into the averages of q. */
    @Lanewise
    void correct(PrimitiveArrays q, int rowStep, PrimitiveArrays averages, int from, int to) {
        for (int i = from; i < to; i++) {
            double bend = secondDifferences(q.rho, i, rowStep);
            double rho = 1.0 / 24 * (bend - averages.rho[i]);
            double wu = 1.0 / 24 * (secondDifferences(q.wu, i, rowStep) - averages.wu[i]);
            double wv = 1.0 / 24 * (secondDifferences(q.wv, i, rowStep) - averages.wv[i]);
            double p = 1.0 / 24 * (secondDifferences(q.p, i, rowStep) - averages.p[i]);
            double size = (rho * rho + LaneMath.square(LARGEST / STEEPEST * bend)) / LaneMath.square(q.rho[i])
                    + LaneMath.square(p / q.p[i])
                    + (wu * wu + wv * wv) / (1 + (q.wu[i] * q.wu[i] + q.wv[i] * q.wv[i]));
            double share = 1 / (1 + LaneMath.square(size * (1 / (LARGEST * LARGEST))));
            averages.rho[i] = q.rho[i] + share * rho;
            averages.wu[i] = q.wu[i] + share * wu;
            averages.wv[i] = q.wv[i] + share * wv;
            averages.p[i] = q.p[i] + share * p;
        }
    }

    private static double secondDifferences(double[] values, int i, int rowStep) {
        double twice = 2 * values[i];
        return (values[i - 1] + values[i + 1] - twice) + (values[i - rowStep] + values[i + rowStep] - twice);
    }
}
