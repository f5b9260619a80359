package org.rhdflow.pipeline.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.rhdflow.pipeline.formula.Numbers;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.table.Column;
import org.rhdflow.pipeline.table.ColumnType;
import org.rhdflow.pipeline.table.RowSink;
import org.rhdflow.pipeline.table.TableSpec;

/** Columns of a table of cases that travel on to another table, after its own columns. */
public final class CarriedColumns {
    private final List<Column> sources = new ArrayList<>();
    private final TableSpec spec;

    /** Carries the columns whose lower-case names pass a test. A name that is taken gets "case_" in front. */
    public CarriedColumns(List<Column> own, TableSpec cases, Predicate<String> selected) {
        List<Column> columns = new ArrayList<>(own);
        TableSpec ownSpec = new TableSpec(own);
        for (Column column : cases.columns()) {
            String key = Names.normalise(column.name());
            if (key.isEmpty() || !selected.test(key)) {
                continue;
            }
            boolean ours = CaseColumns.isKnown(key) || SchemeSettings.NAMES.contains(key);
            String name = ours ? key : column.name().strip();
            if (ownSpec.has(name)) {
                do {
                    name = "case_" + name;
                } while (cases.has(name));
            }
            sources.add(new Column(key, column.type()));
            columns.add(new Column(name, column.type()));
        }
        spec = new TableSpec(columns);
    }

    /** Carries to a table of results all but the long formulas, and the columns that it has itself. */
    public static CarriedColumns toResults(List<Column> own, TableSpec cases) {
        TableSpec results = new TableSpec(own);
        return new CarriedColumns(
                own,
                cases,
                name -> !name.equals("definitions")
                        && !CaseColumns.EXACT.contains(name)
                        && !(CaseColumns.isKnown(name) && results.has(name)));
    }

    /** The other table's own columns, and then these. */
    public TableSpec spec() {
        return spec;
    }

    /** Prepares a row's cells, for adding to any number of rows. */
    public Consumer<RowSink> of(CaseRow row) {
        List<Consumer<RowSink>> cells = sources.stream()
                .map(column -> cell(column.type(), row.text(column.name())))
                .toList();
        return sink -> {
            for (Consumer<RowSink> cell : cells) {
                cell.accept(sink);
            }
        };
    }

    private static Consumer<RowSink> cell(ColumnType type, String text) {
        double number = Numbers.plain(text);
        if (text.isEmpty() || (type != ColumnType.STRING && !Double.isFinite(number))) {
            return RowSink::missing;
        }
        return switch (type) {
            case STRING -> sink -> sink.text(text);
            case DOUBLE -> sink -> sink.number(number);
            case INTEGER -> {
                long whole = new BigDecimal(text.replace('d', 'e').replace('D', 'e')).longValue();
                yield sink -> sink.integer(whole);
            }
        };
    }
}
