package org.rhdflow.pipeline.cases;

import java.util.Locale;
import java.util.Optional;
import org.rhdflow.pipeline.message.Words;
import org.rhdflow.solver.Simulation;
import org.rhdflow.solver.problem.Grid;
import org.rhdflow.solver.scheme.Scheme;

/** Whether a grid fits in the Java heap. */
public final class Memory {
    /** A field in hand and the copy that replaces it, at four doubles a cell each. */
    private static final int FIELD_BYTES_PER_CELL = 64;

    /** What is needed whatever the grid. */
    private static final long RESERVE = 24 << 20;

    private Memory() {}

    /** The heap that a run needs. */
    public static long bytes(Grid grid, Scheme scheme) {
        return Simulation.estimateBytes(grid, scheme) + (long) FIELD_BYTES_PER_CELL * grid.cells();
    }

    /** The heap that runs can have between them. */
    public static long available() {
        return Runtime.getRuntime().maxMemory() - RESERVE;
    }

    /** Refuses a case whose run on this grid cannot fit. */
    public static void require(Case problem, Grid grid, Scheme scheme) {
        Optional<String> shortage = shortage(grid, scheme);
        if (shortage.isPresent()) {
            throw problem.cells().refusal("nx", shortage.get());
        }
    }

    /** Why a run on this grid cannot fit, with the estimate; nothing if it can. */
    public static Optional<String> shortage(Grid grid, Scheme scheme) {
        long needed = bytes(grid, scheme);
        if (needed <= available()) {
            return Optional.empty();
        }
        return Optional.of(
                "%s need about %s of memory, but Java may use only %s. Use fewer cells, or raise Java's limit with -Xmx"
                        .formatted(grid, size((double) needed + RESERVE), size((double)
                                Runtime.getRuntime().maxMemory())));
    }

    /** Why more cells than an array can index are refused. */
    static String beyondAnyMachine(double cells) {
        Grid sample = Grid.plane(0, 1, 10_000, 0, 1, 10_000);
        double needed = cells * (double) bytes(sample, Scheme.tuned()) / sample.cells();
        return "%s cells would need about %s of memory, and a grid can have at most %d cells"
                .formatted(Words.rounded(cells), size(needed), Integer.MAX_VALUE);
    }

    private static String size(double bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.0f MB", bytes / 1e6)
                : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
    }
}
