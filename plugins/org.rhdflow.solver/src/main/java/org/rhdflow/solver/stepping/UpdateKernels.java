package org.rhdflow.solver.stepping;

import org.rhdflow.solver.lanes.Lanewise;

/** The conservative update of one component. */
public class UpdateKernels {
    /** The ratios are the stage's length over the cell's width. The row step is 0 in 1D. */
    @Lanewise
    void advance(
            double[] start,
            double[] fluxX,
            double ratioX,
            double[] fluxY,
            double ratioY,
            int rowStep,
            double[] end,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            end[i] = start[i] - (ratioX * (fluxX[i + 1] - fluxX[i]) + ratioY * (fluxY[i + rowStep] - fluxY[i]));
        }
    }
}
