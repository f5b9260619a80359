package org.rhdflow.cli.csv;

import java.util.List;

/** The trimmed cells of one row, and the number of the line on which it starts. */
record Line(long number, List<String> cells) {
    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Whether this row has a cell for each of so many columns, and nothing beyond them. */
    boolean fits(int columns) {
        return cells.size() >= columns && width() <= columns;
    }
}
