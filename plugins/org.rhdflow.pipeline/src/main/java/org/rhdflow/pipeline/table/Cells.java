package org.rhdflow.pipeline.table;

import org.rhdflow.pipeline.formula.Numbers;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Words;

/** Reads cells as people write them. */
public final class Cells {
    private Cells() {}

    /**
     * A cell that must hold a finite number, which may be written as {@code 5/3} or {@code 1.0D-3}.
     *
     * @throws BadInputException with the row, column and value if it does not
     */
    public static double number(RowSource row, int column) {
        double value = row.number(column);
        if (Double.isFinite(value)) {
            return value;
        }
        try {
            return Numbers.parse(row.text(column));
        } catch (BadInputException e) {
            throw e.at(place(row, column));
        }
    }

    /** The current row and a column, as messages name them. */
    public static String place(RowSource row, int column) {
        return row.place() + ", column "
                + Words.quote(row.spec().column(column).name().strip());
    }
}
