package org.rhdflow.solver.problem;

import java.util.Arrays;

/** A uniform grid. Cell (i, j) counts from 0; a 1D grid has one row, at y = 0. */
public final class Grid {
    private final int dimension;
    private final Axis x;
    private final Axis y;

    private record Axis(double min, double max, int cells) {
        static Axis checked(String name, double min, double max, int cells) {
            if (cells < 1) {
                throw new IllegalArgumentException("n" + name + " is " + cells + ", but must be positive");
            }
            if (!(min < max && Double.isFinite(max - min))) {
                throw new IllegalArgumentException(
                        "%1$s_min is %2$s and %1$s_max is %3$s, but they must be finite and increasing"
                                .formatted(name, min, max));
            }
            return new Axis(min, max, cells);
        }

        double width() {
            return (max - min) / cells;
        }

        double centre(int index) {
            return min + (max - min) * (index + 0.5) / cells;
        }
    }

    private Grid(int dimension, Axis x, Axis y) {
        if ((long) x.cells() * y.cells() > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "A grid of " + x.cells() + " x " + y.cells() + " has more cells than an array can hold");
        }
        this.dimension = dimension;
        this.x = x;
        this.y = y;
    }

    /** A 1D grid. Its row has unit height, so that dx dy is the volume of a cell in any grid. */
    public static Grid line(double xMin, double xMax, int nx) {
        return new Grid(1, Axis.checked("x", xMin, xMax, nx), new Axis(-0.5, 0.5, 1));
    }

    /** A 2D grid. */
    public static Grid plane(double xMin, double xMax, int nx, double yMin, double yMax, int ny) {
        return new Grid(2, Axis.checked("x", xMin, xMax, nx), Axis.checked("y", yMin, yMax, ny));
    }

    /** 1 or 2. */
    public int dimension() {
        return dimension;
    }

    public int nx() {
        return x.cells();
    }

    public int ny() {
        return y.cells();
    }

    public int cells() {
        return nx() * ny();
    }

    public double xMin() {
        return x.min();
    }

    public double xMax() {
        return x.max();
    }

    public double yMin() {
        return y.min();
    }

    public double yMax() {
        return y.max();
    }

    public double dx() {
        return x.width();
    }

    public double dy() {
        return y.width();
    }

    /** The centre of column i, which may lie outside the grid. */
    public double x(int i) {
        return x.centre(i);
    }

    /** The centre of row j, which may lie outside the grid. */
    public double y(int j) {
        return y.centre(j);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Grid grid && dimension == grid.dimension && x.equals(grid.x) && y.equals(grid.y);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(new int[] {dimension, x.hashCode(), y.hashCode()});
    }

    @Override
    public String toString() {
        return dimension == 1
                ? "%s cells on [%s, %s]".formatted(nx(), xMin(), xMax())
                : "%s x %s cells on [%s, %s] x [%s, %s]".formatted(nx(), ny(), xMin(), xMax(), yMin(), yMax());
    }
}
