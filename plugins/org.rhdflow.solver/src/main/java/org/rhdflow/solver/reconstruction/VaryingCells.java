package org.rhdflow.solver.reconstruction;

import org.rhdflow.solver.grid.Layout;
import org.rhdflow.solver.grid.Tile;

/**
 * The part of a line that needs work. Before and after it the data are constant along the line, so the faces and cells
 * there repeat the results at its ends, to the bit.
 */
public final class VaryingCells {
    private int firstChange;
    private int lastChange;
    private int lastFace;

    void reset(Tile tile) {
        firstChange = tile.span();
        lastChange = -1;
        lastFace = Layout.GHOSTS + tile.cells();
    }

    void include(int first, int last) {
        firstChange = Math.min(firstChange, first);
        lastChange = Math.max(lastChange, last);
    }

    /** The first face to solve, as a local index. */
    public int from() {
        return lastChange < 0 ? Layout.GHOSTS : Math.max(Layout.GHOSTS, firstChange - Layout.GHOSTS - 1);
    }

    /** The face after the last to solve. There are at least two, around one cell. */
    public int to() {
        return Math.max(from() + 1, Math.min(lastFace, lastChange + Layout.GHOSTS + 2)) + 1;
    }
}
