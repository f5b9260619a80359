package org.rhdflow.pipeline;

import java.util.List;
import org.rhdflow.pipeline.formula.Numbers;
import org.rhdflow.pipeline.table.Column;
import org.rhdflow.pipeline.table.RowSource;
import org.rhdflow.pipeline.table.TableSpec;

/** Reads a test's table as strings throughout, as a CSV file gives it. */
final class TextRows implements RowSource {
    private final TableSpec spec;
    private final List<List<String>> rows;
    private int row = -1;

    TextRows(Table table) {
        spec = new TableSpec(table.names().stream().map(Column::text).toList());
        rows = table.rows();
    }

    @Override
    public TableSpec spec() {
        return spec;
    }

    @Override
    public boolean next() {
        return ++row < rows.size();
    }

    @Override
    public String text(int column) {
        return rows.get(row).get(column);
    }

    @Override
    public double number(int column) {
        return Numbers.plain(text(column));
    }

    @Override
    public String place() {
        return "row " + (row + 1);
    }
}
