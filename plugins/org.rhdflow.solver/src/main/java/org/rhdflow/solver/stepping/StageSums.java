package org.rhdflow.solver.stepping;

import org.rhdflow.solver.equations.StateArrays;
import org.rhdflow.solver.grid.Axis;
import org.rhdflow.solver.grid.Layout;
import org.rhdflow.solver.grid.Tile;

/** A term and its time derivative over the grid, combined as the {@link Stage} asks. */
final class StageSums<A extends StateArrays> {
    /** The arrays over the grid: {@link #mean} and {@link #kept}. */
    static final int ARRAYS = 2 * StateArrays.COMPONENTS;

    /** The term's mean over the current stage. */
    final A mean;

    /** The first stage's part of the mean over the whole step. */
    private final A kept;

    StageSums(A mean, A kept) {
        this.mean = mean;
        this.kept = kept;
    }

    /**
     * Stores the first {@code count} elements of a tile's line from local arrays, which are known between {@code from}
     * and {@code to} and repeat their ends beyond.
     */
    void store(Stage stage, Tile tile, int line, int count, A term, A rate, int from, int to) {
        Axis axis = tile.axis();
        int start = axis.index(tile.from() - Layout.GHOSTS, line);
        int end = Layout.GHOSTS + count;
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            int global = axis.component(k);
            extend(rate.get(k), from, to, end);
            if (stage.isFirst) {
                extend(term.get(k), from, to, end);
                storeFirst(
                        stage, term.get(k), rate.get(k), end, mean.get(global), kept.get(global), start, axis.step());
            } else {
                storeSecond(stage, rate.get(k), end, mean.get(global), kept.get(global), start, axis.step());
            }
        }
    }

    private static void extend(double[] values, int from, int to, int end) {
        for (int i = Layout.GHOSTS; i < from; i++) {
            values[i] = values[from];
        }
        for (int i = to; i < end; i++) {
            values[i] = values[to - 1];
        }
    }

    private static void storeFirst(
            Stage stage, double[] term, double[] rate, int end, double[] mean, double[] kept, int start, int step) {
        double toMean = 0.25 * stage.tau;
        double toKept = 0.5 * stage.alpha * stage.tau;
        for (int i = Layout.GHOSTS; i < end; i++) {
            mean[start + i * step] = term[i] + toMean * rate[i];
            kept[start + i * step] = term[i] + toKept * rate[i];
        }
    }

    private static void storeSecond(
            Stage stage, double[] rate, int end, double[] mean, double[] kept, int start, int step) {
        double toMean = 0.5 * (1 - stage.alpha) * stage.tau;
        for (int i = Layout.GHOSTS; i < end; i++) {
            mean[start + i * step] = kept[start + i * step] + toMean * rate[i];
        }
    }
}
