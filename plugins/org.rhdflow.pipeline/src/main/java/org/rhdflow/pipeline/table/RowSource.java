package org.rhdflow.pipeline.table;

/**
 * A cursor that passes once over a table's rows. Whoever opened it closes it.
 *
 * <p>Any cell can be read as text or as a number whatever its column's type, so a source that does
 * not know its types, such as a large file, may declare strings throughout.
 */
public interface RowSource {
    /** The columns. */
    TableSpec spec();

    /** Moves to the next row, at first to the first one; false when there is none. */
    boolean next();

    /** The cell as text, empty if it is missing. A number's text reads back exactly. */
    String text(int column);

    /** The cell as a number; NaN if it is missing or anything but a plain number. */
    double number(int column);

    /** The current row's name in messages, such as "row 3" or "line 5 of cases.csv". */
    String place();

    /** The share of the table that has been read, from 0 to 1; 0 if that is not known. */
    default double fractionRead() {
        return 0;
    }
}
