package org.rhdflow.pipeline.field;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Words;
import org.rhdflow.pipeline.table.SpooledRows;
import org.rhdflow.solver.problem.Grid;

/** The rows of one case at one time. They take up heap only while their points or cells are held. */
public final class Snapshot {
    private final String caseName;
    private final double time;
    private final List<String> names;
    private final SpooledRows rows;

    Snapshot(String caseName, double time, List<String> names, SpooledRows rows) {
        this.caseName = caseName;
        this.time = time;
        this.names = names;
        this.rows = rows;
    }

    /** The case; empty if the table names none. */
    public String caseName() {
        return caseName;
    }

    /** The time; 0 if the table has none. */
    public double time() {
        return time;
    }

    /** Loads the rows, in the order in which they came. */
    public Points points() {
        double[][] columns = new double[names.size()][rows.size()];
        SpooledRows.Cursor cursor = rows.cursor();
        for (int row = 0; row < rows.size(); row++) {
            double[] values = cursor.next();
            for (int k = 0; k < columns.length; k++) {
                columns[k][row] = values[k];
            }
        }
        Map<String, double[]> byName = new HashMap<>();
        for (int k = 0; k < columns.length; k++) {
            byName.put(names.get(k), columns[k]);
        }
        byName.computeIfAbsent("y", absent -> new double[rows.size()]);
        return new Points(byName);
    }

    /**
     * Loads the rows as the cells of the grid that their coordinates imply.
     *
     * @throws BadInputException if they do not fill an even grid exactly once
     */
    public CellValues cells() {
        return cells(Optional.empty());
    }

    /** As {@link #cells()}, but on an expected grid if the coordinates are its centres, however rounded. */
    public CellValues cells(Optional<Grid> expected) {
        try {
            return GridFit.arrange(points(), expected);
        } catch (BadInputException e) {
            throw e.at(toString());
        }
    }

    /** Its name in messages. */
    @Override
    public String toString() {
        return "the field"
                + (caseName.isEmpty() ? "" : " of case " + Words.quote(caseName))
                + (time == 0 ? "" : " at t = " + Words.number(time));
    }
}
