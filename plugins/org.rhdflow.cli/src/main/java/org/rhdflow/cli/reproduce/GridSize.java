package org.rhdflow.cli.reproduce;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The number of cells along each axis of a grid. */
record GridSize(List<Integer> counts) {
    private static final int COARSENING = 10;

    static GridSize of(int... counts) {
        return new GridSize(IntStream.of(counts).boxed().toList());
    }

    /** The grid of a quick trial. */
    GridSize coarse() {
        return new GridSize(
                counts.stream().map(count -> Math.max(1, count / COARSENING)).toList());
    }

    /** As the setting {@code cells} spells it. */
    @Override
    public String toString() {
        return counts.stream().map(String::valueOf).collect(Collectors.joining("x"));
    }
}
