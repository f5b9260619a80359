package org.rhdflow.pipeline.plot.figure;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One value for each cell of an even grid over a rectangle. */
public final class Raster {

    private final Interval x;
    private final Interval y;
    private final int nx;
    private final double[] values;

    /** A raster between the given outer faces, with {@code nx} values to a row, lowest row first. */
    public Raster(Interval x, Interval y, int nx, double[] values) {
        this.x = x;
        this.y = y;
        this.nx = nx;
        this.values = values.clone();
    }

    /** The extent from the left face to the right one. */
    public Interval x() {
        return x;
    }

    /** The extent from the bottom face to the top one. */
    public Interval y() {
        return y;
    }

    /** The values of the cells that reach into the window. */
    public DoubleStream valuesWithin(Interval windowX, Interval windowY) {
        return cellsWithin(windowY, y, ny())
                .boxed()
                .flatMapToDouble(j -> cellsWithin(windowX, x, nx).mapToDouble(i -> value(i, j)));
    }

    private static IntStream cellsWithin(Interval window, Interval extent, int cells) {
        return IntStream.range((int) Math.max(0, Math.floor(extent.fractionOf(window.min()) * cells)), (int)
                Math.min(cells, Math.ceil(extent.fractionOf(window.max()) * cells)));
    }

    Raster positionsOn(Scale scale) {
        return new Raster(x, y, nx, DoubleStream.of(values).map(scale::position).toArray());
    }

    int nx() {
        return nx;
    }

    int ny() {
        return values.length / nx;
    }

    double value(int i, int j) {
        return values[j * nx + i];
    }

    /** The x of a column, where whole numbers are the cells' centres. */
    double xAt(double column) {
        return x.at((column + 0.5) / nx);
    }

    /** The y of a row, where whole numbers are the cells' centres. */
    double yAt(double row) {
        return y.at((row + 0.5) / ny());
    }
}
