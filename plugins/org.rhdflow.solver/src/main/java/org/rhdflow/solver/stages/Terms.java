package org.rhdflow.solver.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rhdflow.solver.equations.ConservedArrays;
import org.rhdflow.solver.grid.Axis;
import org.rhdflow.solver.grid.Layout;
import org.rhdflow.solver.model.Model;
import org.rhdflow.solver.problem.Geometry;
import org.rhdflow.solver.problem.Grid;

/**
 * The terms of a block's equations, each as its mean over the current stage:
 *
 * <pre>
 * dU/dt = -(a+ (F+ - P e) - a- (F- - P e)) / dx - (G+ - G-) / dy + S
 * </pre>
 *
 * <p>F and G are the fluxes, a+ and a- the {@link Metric}'s ratios of area, and e picks the momentum along x. P is the
 * pressure on a radial cell's slanted walls. In this form a uniform pressure balances to the bit.
 */
public final class Terms {
    /** F, and in 2D G. */
    public final ConservedArrays[] fluxes;

    /** P; empty in a Cartesian block. */
    public final double[] wallPressure;

    public final boolean hasSource;

    /** S, and the size of the rate at which it changes the entropy; both are empty without a source. */
    public final StageSums<ConservedArrays> source;

    public final double[] entropyRate;

    public final StageSum wallPressureSum;

    private final List<StageSums<ConservedArrays>> fluxSums = new ArrayList<>();
    private final StageSum[][] tracerSums;

    public Terms(Model model, Layout layout) {
        fluxes = new ConservedArrays[layout.dimension()];
        tracerSums = new StageSum[layout.dimension()][model.tracers()];
        for (int axis = 0; axis < fluxes.length; axis++) {
            ConservedArrays flux = new ConservedArrays(layout.length(), model.tracers());
            fluxes[axis] = flux;
            fluxSums.add(new StageSums<>(flux, true));
            Arrays.setAll(tracerSums[axis], k -> new StageSum(flux.tracers[k], true));
        }
        wallPressure = new double[layout.metric().isRadial() ? layout.length() : 0];
        wallPressureSum = new StageSum(wallPressure, false);
        hasSource = model.source() != null;
        entropyRate = new double[hasSource ? layout.length() : 0];
        source = new StageSums<>(new ConservedArrays(entropyRate.length));
    }

    /** The arrays over the block that an instance holds. */
    public static int arrays(Grid grid, int tracers, boolean hasSource) {
        return grid.dimension() * (StageSums.ARRAYS + 2 * tracers)
                + (grid.geometry() == Geometry.CARTESIAN ? 0 : 2)
                + (hasSource ? StageSums.ARRAYS + 1 : 0);
    }

    public StageSums<ConservedArrays> fluxSums(Axis axis) {
        return fluxSums.get(axis.number());
    }

    public StageSum tracerSum(Axis axis, int tracer) {
        return tracerSums[axis.number()][tracer];
    }
}
