package org.rhdflow.solver.grid;

import java.util.List;
import org.rhdflow.solver.lanes.Kernels;
import org.rhdflow.solver.problem.Grid;

/** Where the cells of a grid and their ghosts lie in an array: row by row, with room for kernels to overrun. */
public final class Layout {
    /** The paper's slopes are a WENO reconstruction of a WENO reconstruction, which reaches this far. */
    public static final int GHOSTS = 6;

    private final Grid grid;
    private final int stride;
    private final List<Axis> axes;

    public Layout(Grid grid) {
        if (length(grid) > Integer.MAX_VALUE - Kernels.OVERRUN) {
            throw new IllegalArgumentException("The grid of " + grid + " has more cells than an array can hold");
        }
        this.grid = grid;
        stride = (int) stride(grid);
        int origin = GHOSTS + ghostRows(grid) * stride;
        Axis x = new Axis(0, grid.nx(), grid.ny(), grid.dx(), origin, 1, stride);
        Axis y = new Axis(1, grid.ny(), grid.nx(), grid.dy(), origin, stride, 1);
        axes = grid.dimension() == 1 ? List.of(x) : List.of(x, y);
    }

    /** The length of an array for this grid. */
    public static long length(Grid grid) {
        return stride(grid) * (grid.ny() + 2L * ghostRows(grid));
    }

    public Grid grid() {
        return grid;
    }

    public int length() {
        return (int) length(grid);
    }

    public int dimension() {
        return axes.size();
    }

    public Axis axis(int number) {
        return axes.get(number);
    }

    /** The difference in index between rows; 0 in 1D, so that differences along y vanish there. */
    public int rowStep() {
        return dimension() == 1 ? 0 : stride;
    }

    public int index(int i, int j) {
        return axis(0).index(i, j);
    }

    /** The i of an index, or its j if {@code axis} is 1. */
    public int position(int index, int axis) {
        return axis == 0 ? index % stride - GHOSTS : index / stride - ghostRows(grid);
    }

    private static int ghostRows(Grid grid) {
        return grid.dimension() == 1 ? 0 : GHOSTS;
    }

    /** An odd number of cache lines, so that the cells of a column do not evict each other. */
    private static long stride(Grid grid) {
        long lines = (grid.nx() + 2L * GHOSTS + 2L * Kernels.OVERRUN - 1) / Kernels.OVERRUN;
        return (lines | 1) * Kernels.OVERRUN;
    }
}
