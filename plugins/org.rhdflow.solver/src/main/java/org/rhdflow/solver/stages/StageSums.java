package org.rhdflow.solver.stages;

import java.util.Arrays;
import org.rhdflow.solver.equations.StateArrays;

/** A {@link StageSum} for each component of a state. */
public final class StageSums<A extends StateArrays> {
    /** The arrays over the block that an instance holds. */
    public static final int ARRAYS = 2 * StateArrays.COMPONENTS;

    /** The term's mean over the current stage. */
    public final A mean;

    private final StageSum[] sums = new StageSum[StateArrays.COMPONENTS];

    /** For a term in the cells. */
    public StageSums(A mean) {
        this(mean, false);
    }

    StageSums(A mean, boolean isOnFaces) {
        this.mean = mean;
        Arrays.setAll(sums, k -> new StageSum(mean.get(k), isOnFaces));
    }

    /** See {@link StageSum#store}. In the local arrays, x runs along the line. */
    public void store(StageLine line, A term, A rate, int from, int to) {
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            sums[line.tile.axis().component(k)].store(line, term.get(k), rate.get(k), from, to);
        }
    }
}
