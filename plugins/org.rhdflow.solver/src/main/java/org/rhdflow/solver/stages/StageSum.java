package org.rhdflow.solver.stages;

import java.util.Arrays;
import org.rhdflow.solver.grid.Layout;
import org.rhdflow.solver.grid.Tile;
import org.rhdflow.solver.reconstruction.line.LineKernels;

/** One term and its time derivative over a block, combined as the {@link Stage} asks. It serves one axis. */
public final class StageSum {
    /** The term's mean over the current stage. */
    private final double[] mean;

    /** The first stage's part of the second stage's mean. It lies line by line, so that kernels can read it. */
    private final double[] kept;

    private final boolean isOnFaces;

    StageSum(double[] mean, boolean isOnFaces) {
        this.mean = mean;
        this.isOnFaces = isOnFaces;
        kept = new double[mean.length];
    }

    /**
     * Stores a line from local arrays, which are known between {@code from} and {@code to} and repeat their ends
     * beyond.
     */
    public void store(StageLine line, double[] term, double[] rate, int from, int to) {
        Stage stage = line.stage;
        Tile tile = line.tile;
        LineKernels lines = line.lines;
        // Each face belongs to one tile: the last on a line has one more face than cells.
        int count = tile.cells() + (isOnFaces && tile.to() == tile.axis().cells() ? 1 : 0);
        int first = Layout.GHOSTS;
        int end = first + count;
        int firstKept = tile.axis().indexLineByLine(tile.from(), line.number);
        extend(rate, from, to, end);
        extend(term, from, to, end);
        if (stage.isFirst) {
            lines.combine(1, term, 0, stage.firstRateWeight(), rate, 0, line.sum, first, end);
            System.arraycopy(line.sum, first, kept, firstKept, count);
            lines.combine(1, term, 0, 0.25 * stage.tau, rate, 0, line.sum, first, end);
        } else {
            lines.combine(1, kept, firstKept - first, stage.secondRateWeight(), rate, 0, line.sum, first, end);
        }
        if (!stage.startsWithStep()) {
            line.kernels.fade(
                    term, 0.5 * stage.length(), rate, line.smoothness, isOnFaces ? 1 : 0, line.sum, first, end);
        }
        tile.store(line.sum, count, line.number, mean);
    }

    private static void extend(double[] values, int from, int to, int end) {
        Arrays.fill(values, Layout.GHOSTS, from, values[from]);
        Arrays.fill(values, Math.min(to, end), end, values[to - 1]);
    }
}
