package org.rhdflow.solver.grid;

import org.rhdflow.solver.lanes.LaneMath;

/**
 * The size of a quantity's differences around cell i, along the axis on which neighbours are {@code step} apart. Each
 * is a sum of squares over the cell's two faces, and so is the same in a mirror. Kernels may call them.
 */
public final class Differences {
    private Differences() {}

    public static double first(double[] v, int i, int step) {
        return LaneMath.square(v[i + step] - v[i]) + LaneMath.square(v[i - step] - v[i]);
    }

    public static double third(double[] v, int i, int step) {
        return LaneMath.square((v[i + 2 * step] - v[i - step]) - 3 * (v[i + step] - v[i]))
                + LaneMath.square((v[i - 2 * step] - v[i + step]) - 3 * (v[i - step] - v[i]));
    }
}
