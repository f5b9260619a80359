package org.rhdflow.solver.stages;

import org.rhdflow.solver.grid.Tile;
import org.rhdflow.solver.lanes.Kernels;
import org.rhdflow.solver.reconstruction.line.LineKernels;

/** The line of a tile whose terms are being stored, with the local arrays for that. One thread owns an instance. */
@SuppressWarnings("NullAway.Init") // A sweep moves to a line before anything is stored.
public final class StageLine {
    public Stage stage;
    public Tile tile;

    /** Its row, or in a sweep along y its column. */
    public int number;

    final LineKernels lines;
    final StageKernels kernels;
    final double[] sum = new double[Tile.LOCAL_LENGTH];

    /** Of each cell; it is known only in a second stage that is chained. */
    final double[] smoothness = new double[Tile.LOCAL_LENGTH];

    public StageLine(Kernels kernels) {
        lines = kernels.of(LineKernels.class);
        this.kernels = kernels.of(StageKernels.class);
    }

    /** Moves to a line, given the smoothness of the block's cells. */
    public void moveTo(Stage underWay, Tile ofBlock, int line, double[] smoothnessOfBlock) {
        stage = underWay;
        tile = ofBlock;
        number = line;
        if (!stage.startsWithStep()) {
            tile.load(smoothnessOfBlock, line, smoothness);
        }
    }
}
