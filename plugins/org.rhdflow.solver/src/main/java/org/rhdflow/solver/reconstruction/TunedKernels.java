package org.rhdflow.solver.reconstruction;

import org.rhdflow.solver.lanes.Lanewise;

/** The loops of {@link TunedReconstruction}. Inputs come before outputs. */
public class TunedKernels {
    @Lanewise
    void slopes(
            Stencil s,
            Trust trust,
            double[] lower,
            double[] upper,
            double perWidth,
            double[] lowerSlope,
            double[] upperSlope,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            double d1 = s.b[i + s.shiftB] - s.a[i + s.shiftA];
            double d2 = s.c[i] - s.b[i + s.shiftB];
            double d3 = s.d[i + s.shiftD] - s.c[i];
            double d4 = s.e[i + s.shiftE] - s.d[i + s.shiftD];
            double rough = upper[i] - lower[i];
            double smooth = 3 / (trust.middle[i] + (trust.left[i] + trust.right[i]));
            lowerSlope[i] = perWidth * (rough + smooth * (14.0 / 12 * d2 - 1.0 / 12 * (d1 + d3) - rough));
            upperSlope[i] = perWidth * (rough + smooth * (14.0 / 12 * d3 - 1.0 / 12 * (d4 + d2) - rough));
        }
    }

    /** Keeps a density or pressure at {@code i + shift} above a share of its cell's average. */
    @Lanewise
    void keepPositive(double[] average, double[] values, int shift, int from, int to) {
        for (int i = from; i < to; i++) {
            double least = 0.1 * average[i];
            values[i + shift] = values[i + shift] > least ? values[i + shift] : least;
        }
    }

    /** Third-order values on both faces of each cell, which fall back to the average next to a jump. */
    @Lanewise
    void spread(double[] cells, double[] left, double[] right, int from, int to) {
        for (int i = from; i < to; i++) {
            double d2 = cells[i] - cells[i - 1];
            double d3 = cells[i + 1] - cells[i];
            left[i + 1] = cells[i] + 1.0 / 6 * (2 * d3 + d2);
            right[i] = cells[i] - 1.0 / 6 * (2 * d2 + d3);
        }
    }
}
