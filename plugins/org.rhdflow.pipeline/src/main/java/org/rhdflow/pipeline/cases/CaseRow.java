package org.rhdflow.pipeline.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.pipeline.table.RowSource;

/**
 * A row of a table of cases as it was typed.
 *
 * @param place its name in messages; empty if there is no table
 * @param cells the stripped text of each cell, by the column's name in lower case
 */
public record CaseRow(String place, Map<String, String> cells) {
    /** The row that stands for a table that is not there. */
    public static final CaseRow NONE = new CaseRow("", Map.of());

    /**
     * Reads the rows that are not wholly empty.
     *
     * @throws BadInputException if there are none
     */
    public static List<CaseRow> readAll(RowSource source) {
        List<String> names =
                source.spec().names().stream().map(Names::normalise).toList();
        RowCells above = RowCells.empty(names);
        List<CaseRow> rows = new ArrayList<>();
        while (source.next()) {
            RowCells cells = above.next(column -> source.text(column).strip());
            if (!cells.values().stream().allMatch(String::isEmpty)) {
                rows.add(new CaseRow(source.place(), cells));
                above = cells;
            }
        }
        if (rows.isEmpty()) {
            throw new BadInputException("the table of cases has no rows");
        }
        return rows;
    }

    /** Warns of a setting that none of these rows leaves empty. */
    public static void warnIfOverruled(List<CaseRow> rows, String setting, Monitor monitor) {
        if (rows.stream().noneMatch(row -> row.text(setting).isEmpty())) {
            monitor.warn("setting '" + setting + "' has no effect, since every row of the table has its own value");
        }
    }

    /** The row with further or other cells. */
    public CaseRow with(Map<String, String> others) {
        Map<String, String> all = new LinkedHashMap<>(cells);
        all.putAll(others);
        return new CaseRow(place, all);
    }

    /** A cell; empty if there is no such column. */
    public String text(String column) {
        return cells.getOrDefault(column, "");
    }

    /** Whether Case Setup wrote it. That writes numbers in place of formulas, whose parameters then look unused. */
    boolean isWrittenOut() {
        return cells.keySet().containsAll(CaseColumns.SPEC.names());
    }
}
