package org.rhdflow.solver.stages;

import org.rhdflow.solver.lanes.LaneMath;
import org.rhdflow.solver.lanes.Lanewise;

/** The loop with which a chained {@link Stage} forgets the first in rough flow. */
public class StageKernels {
    /**
     * Fades {@code mean} toward the term plus a weight times its rate, where the flow is rough.
     *
     * @param toOtherCell 1 on faces, since a face is as smooth as the rougher of its two cells, and 0 in cells
     */
    @Lanewise
    void fade(
            double[] term,
            double weight,
            double[] rate,
            double[] smoothness,
            int toOtherCell,
            double[] mean,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            double rough = term[i] + weight * rate[i];
            mean[i] = rough + LaneMath.least(smoothness[i - toOtherCell], smoothness[i]) * (mean[i] - rough);
        }
    }
}
