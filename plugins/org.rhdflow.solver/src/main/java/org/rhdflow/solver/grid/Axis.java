package org.rhdflow.solver.grid;

/**
 * One direction of a {@link Layout}. The cells form lines along it, and a face has the index of the cell after it.
 *
 * @param number 0 for x and 1 for y
 * @param cells the cells on a line
 * @param lines the lines
 * @param width the width of a cell along the line
 * @param lineWidth its width across the line
 * @param origin the index of the first cell of the first line
 * @param step the difference in index between neighbours on a line
 * @param lineStep the difference in index between neighbouring lines
 */
public record Axis(
        int number, int cells, int lines, double width, double lineWidth, int origin, int step, int lineStep) {
    public int index(int cell, int line) {
        return origin + cell * step + line * lineStep;
    }

    /** An index for arrays in which each line lies in one piece. They have room for one ghost line on either side. */
    public int indexLineByLine(int cell, int line) {
        return step == 1 ? index(cell, line) : (line + 1) * (cells + 1) + cell;
    }

    /** The cell of a line that touches the block's lower or upper side. */
    public int edgeCell(boolean upper, int line) {
        return index(upper ? cells - 1 : 0, line);
    }

    /** The face where a line meets that side. */
    public int edgeFace(boolean upper, int line) {
        return index(upper ? cells : 0, line);
    }

    /** The number of that side: left, right, bottom and top are 0 to 3. */
    public int side(boolean upper) {
        return 2 * number + (upper ? 1 : 0);
    }

    /** The component of the grid's states that is the k-th in a frame whose x runs along this axis. */
    public int component(int k) {
        return number == 1 && (k == 1 || k == 2) ? 3 - k : k;
    }

    /** The component of momentum or velocity along this axis. */
    public int normal() {
        return component(1);
    }
}
