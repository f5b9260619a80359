package org.rhdflow.solver.grid;

import java.util.ArrayList;
import java.util.List;
import org.rhdflow.solver.equations.StateArrays;

/**
 * A piece of some neighbouring lines: one task for one thread. It is worked on line by line, in short local arrays
 * that stay in cache, where x runs along the line and the first cell has the index {@link Layout#GHOSTS}.
 *
 * @param from the first cell on each line
 * @param to the cell after the last
 */
public record Tile(Axis axis, int from, int to, int firstLine, int endLine) {
    private static final int MOST_CELLS = 200;
    private static final int MOST_LINES = 40;

    /** Enough for the local arrays of any tile. */
    public static final int LOCAL_LENGTH = MOST_CELLS + 32;

    /**
     * Tiles of nearly equal size, over the lines and some ghost lines on either side. They depend on the grid alone,
     * not on the number of threads.
     */
    public static List<Tile> covering(Axis axis, int ghostLines) {
        int lines = axis.lines() + 2 * ghostLines;
        int pieces = (axis.cells() - 1) / MOST_CELLS + 1;
        int bands = (lines - 1) / MOST_LINES + 1;
        List<Tile> tiles = new ArrayList<>();
        for (long band = 0; band < bands; band++) {
            for (long piece = 0; piece < pieces; piece++) {
                tiles.add(new Tile(
                        axis,
                        (int) (piece * axis.cells() / pieces),
                        (int) ((piece + 1) * axis.cells() / pieces),
                        (int) (band * lines / bands) - ghostLines,
                        (int) ((band + 1) * lines / bands) - ghostLines));
            }
        }
        return tiles;
    }

    public int cells() {
        return to - from;
    }

    /** The cells of a local line, with its ghosts. */
    public int span() {
        return cells() + 2 * Layout.GHOSTS;
    }

    /** Copies a line, which may be a ghost line, into local arrays. */
    public void load(StateArrays global, int line, StateArrays local) {
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            load(global.get(axis.component(k)), line, local.get(k));
        }
    }

    /** The same for one quantity. */
    public void load(double[] global, int line, double[] local) {
        int start = axis.index(from - Layout.GHOSTS, line);
        int step = axis.step();
        int span = span();
        if (step == 1) {
            System.arraycopy(global, start, local, 0, span);
        } else {
            for (int i = 0; i < span; i++) {
                local[i] = global[start + i * step];
            }
        }
    }

    /** Copies {@code count} values, from the line's first cell on, out of a local array. */
    public void store(double[] local, int count, int line, double[] global) {
        int start = axis.index(from, line);
        int step = axis.step();
        if (step == 1) {
            System.arraycopy(local, Layout.GHOSTS, global, start, count);
        } else {
            for (int i = 0; i < count; i++) {
                global[start + i * step] = local[Layout.GHOSTS + i];
            }
        }
    }
}
