package org.rhdflow.solver.mesh;

import org.jspecify.annotations.Nullable;
import org.rhdflow.solver.equations.ConservedArrays;
import org.rhdflow.solver.equations.PrimitiveArrays;
import org.rhdflow.solver.equations.Recovery;
import org.rhdflow.solver.equations.StateArrays;
import org.rhdflow.solver.grid.Differences;
import org.rhdflow.solver.grid.Metric;
import org.rhdflow.solver.lanes.Kernels;
import org.rhdflow.solver.lanes.LaneMath;
import org.rhdflow.solver.stages.Stage;
import org.rhdflow.solver.stepping.Run;
import org.rhdflow.solver.tracers.TracerRange;

/**
 * Fills cells of a patch from its parent, conservatively. Where the flow is smooth, the two halves of a cell are its
 * mean plus and minus (3, -22, 0, 22, -3) / 128 times five means, which is of fifth order. A radius has weights of its
 * own. Toward a jump they fade to the monotonized central slope, and where they would leave their bounds to the
 * parent's state. One thread owns an instance.
 */
final class Prolongation {
    /**
     * Third differences below this share of the state are smooth, as are those below {@link #LARGEST_RATIO} of the
     * first.
     */
    private static final double HARMLESS = 1e-2;

    private static final double LARGEST_RATIO = 0.25;

    /** The shares of the profile that are tried are halved down to this, and then 0. */
    private static final double LEAST_SHARE = 0.2;

    private final Recovery recovery;
    private final CoarseStencil coarse;
    private final TracerRange range = new TracerRange();

    /** The children of one cell: their indices, and their signs along x, which in a radial grid weigh by volume. */
    private final int[] children;

    private final double[] signsX = new double[2];
    private final double[] excess;

    /** Of the cell under way. */
    private double smoothness;

    /** Those of the column under way, if it is radial. */
    private double @Nullable [] radialWeights;

    /** D (X - X of the middle cell) for one tracer, at the indices of the coarse cells. */
    private double[] amounts = {};

    /** The results, row by row. A kernel may overrun them, which it may not in a block that others read. */
    private ConservedArrays fine;

    private PrimitiveArrays fineQ = new PrimitiveArrays(0);

    Prolongation(Run run) {
        recovery = new Recovery(run.model.gas(), run.kernels);
        coarse = new CoarseStencil(run.model.tracers());
        fine = new ConservedArrays(0, run.model.tracers());
        children = new int[2 * run.grid.dimension()];
        excess = new double[children.length];
    }

    /**
     * Fills a region of one of a patch's states, and of its primitives, at a time since the start of the parent's step.
     */
    void fill(Patch patch, Region region, Stage ofParent, double elapsed, ConservedArrays target) {
        int count = region.nx() * region.ny();
        if (fine.mass.length < count + Kernels.OVERRUN) {
            fine = new ConservedArrays(count + Kernels.OVERRUN, fine.tracers.length);
            fineQ = new PrimitiveArrays(count + Kernels.OVERRUN);
        }
        coarse.load(patch, region, ofParent, elapsed);
        Metric metric = patch.layout.metric();
        for (int i = 0; i < region.nx(); i += 2) {
            double lower = metric.meanArea(region.i() + i);
            double upper = metric.meanArea(region.i() + i + 1);
            radialWeights = patch.riseWeights(region.i() + i);
            signsX[0] = -2 * upper / (lower + upper);
            signsX[1] = 2 * lower / (lower + upper);
            for (int j = 0; j < region.ny(); j += 2) {
                for (int n = 0; n < children.length; n++) {
                    children[n] = (j + n / 2) * region.nx() + i + n % 2;
                }
                split(coarse.index(i / 2, j / 2));
            }
        }
        recovery.row(fine, fineQ, 0, count);
        int first = patch.layout.index(region.i(), region.j());
        for (int k = 0; k < fine.variables(); k++) {
            region.copy(fine.variable(k), 0, region.nx(), target.variable(k), first, patch.layout.rowStep());
        }
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            region.copy(fineQ.get(k), 0, region.nx(), patch.cells.q.get(k), first, patch.layout.rowStep());
        }
    }

    private void split(int cell) {
        smoothness = Math.min(smoothness(cell, 1), coarse.rowStep == 0 ? 1 : smoothness(cell, coarse.rowStep));
        double share = 1;
        setGas(cell, share);
        while (share > 0 && !keepsBounds(cell)) {
            share = share > 2 * LEAST_SHARE ? share / 2 : 0;
            setGas(cell, share);
        }
        for (int k = 0; k < fine.tracers.length; k++) {
            setTracer(k, cell, share);
        }
    }

    private void setGas(int cell, double share) {
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            double[] v = coarse.u.get(k);
            findExcess(v, cell);
            for (int n = 0; n < children.length; n++) {
                fine.get(k)[children[n]] = v[cell] + share * excess[n];
            }
        }
    }

    /**
     * Splits D (X - X of the cell), so that a uniform tracer stays so, and keeps X within the range around the cell.
     */
    private void setTracer(int k, int cell, double gasShare) {
        int up = coarse.rowStep;
        double own = coarse.u.tracers[k][cell];
        if (amounts.length < coarse.margin.length) {
            amounts = new double[coarse.margin.length];
        }
        for (int row = cell - 2 * up; row <= cell + 2 * up; row += Math.max(1, up)) {
            for (int i = row - 2; i <= row + 2; i++) {
                amounts[i] = coarse.u.mass[i] * (coarse.u.tracers[k][i] - own);
            }
        }
        findExcess(amounts, cell);
        range.findAround(coarse.u.tracers[k], cell, up);
        double share = gasShare;
        for (int n = 0; n < children.length; n++) {
            excess[n] /= fine.mass[children[n]];
            share = LaneMath.least(Math.abs(((excess[n] > 0 ? range.most : range.least) - own) / excess[n]), share);
        }
        for (int n = 0; n < children.length; n++) {
            fine.tracers[k][children[n]] = range.clamp(own + share * excess[n]);
        }
    }

    /** The twist is the rise along x of the rise along y. In 1D both vanish. */
    private void findExcess(double[] v, int cell) {
        int up = coarse.rowStep;
        double[] weights = radialWeights;
        double alongX = weights == null ? halfRise(v, cell, 1) : radialRise(weights, v, cell);
        double alongY = halfRise(v, cell, up);
        double twist = weights == null
                ? ((v[cell + up + 1] + v[cell - up - 1]) - (v[cell + up - 1] + v[cell - up + 1])) / 64
                : (radialRise(weights, v, cell + up) - radialRise(weights, v, cell - up)) / 8;
        if (smoothness < 1) {
            alongX += (1 - smoothness) * (limitedRise(v, cell, 1) - alongX);
            alongY += (1 - smoothness) * (limitedRise(v, cell, up) - alongY);
            twist *= smoothness;
        }
        for (int n = 0; n < children.length; n++) {
            double signX = signsX[n % 2];
            double signY = n < 2 ? -1 : 1;
            excess[n] = (signX * alongX + signY * alongY) + signX * signY * twist;
        }
    }

    private static double halfRise(double[] v, int i, int step) {
        return (22 * (v[i + step] - v[i - step]) - 3 * (v[i + 2 * step] - v[i - 2 * step])) / 128;
    }

    private static double limitedRise(double[] v, int i, int step) {
        double below = v[i] - v[i - step];
        double above = v[i + step] - v[i];
        double steepest = below * above > 0 ? 2 * Math.min(Math.abs(below), Math.abs(above)) : 0;
        return 0.25 * Math.copySign(Math.min(steepest, 0.5 * Math.abs(below + above)), below);
    }

    private static double radialRise(double[] w, double[] v, int i) {
        return (w[0] * (v[i - 2] - v[i]) + w[3] * (v[i + 2] - v[i]))
                + (w[1] * (v[i - 1] - v[i]) + w[2] * (v[i + 1] - v[i]));
    }

    /** The margin stands in for the entropy, which it follows closely among the cells of a smooth flow. */
    private boolean keepsBounds(int cell) {
        double[] margin = coarse.margin;
        double alongX = LaneMath.least(margin[cell - 1], margin[cell + 1]);
        double alongY = LaneMath.least(margin[cell - coarse.rowStep], margin[cell + coarse.rowStep]);
        double least = CoarseStencil.KEPT * LaneMath.least(margin[cell], LaneMath.least(alongX, alongY));
        for (int child : children) {
            if (!(fine.isAdmissible(child) && fine.margin(child) >= least)) {
                return false;
            }
        }
        return true;
    }

    /** 1 where the third differences along an axis are small, and 0 at a jump. */
    private double smoothness(int cell, int step) {
        ConservedArrays u = coarse.u;
        double perMass2 = 1 / LaneMath.square(u.mass[cell]);
        double perEnergy2 = 1 / LaneMath.square(u.energy[cell]);
        double firstOfMomentum =
                Differences.first(u.momentumX, cell, step) + Differences.first(u.momentumY, cell, step);
        double thirdOfMomentum =
                Differences.third(u.momentumX, cell, step) + Differences.third(u.momentumY, cell, step);
        double first = perMass2 * Differences.first(u.mass, cell, step)
                + perEnergy2 * (Differences.first(u.energy, cell, step) + firstOfMomentum);
        double third = perMass2 * Differences.third(u.mass, cell, step)
                + perEnergy2 * (Differences.third(u.energy, cell, step) + thirdOfMomentum);
        return LaneMath.ramp(2 - third / (HARMLESS * HARMLESS + LARGEST_RATIO * LARGEST_RATIO * first));
    }
}
