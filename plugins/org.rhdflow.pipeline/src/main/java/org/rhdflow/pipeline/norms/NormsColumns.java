package org.rhdflow.pipeline.norms;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rhdflow.pipeline.table.Column;
import org.rhdflow.pipeline.table.TableSpec;

/** The columns of a table of norms. */
public final class NormsColumns {
    /** The norms, in the table's order. */
    public static final List<String> NORMS = List.of("l1", "l2", "linf");

    /** The table, before the columns that its cases add. */
    public static final TableSpec SPEC = new TableSpec(Stream.of(
                    Stream.of(
                            Column.text("case"),
                            Column.number("t"),
                            Column.text("variable"),
                            Column.integer("nx"),
                            Column.integer("ny")),
                    NORMS.stream().map(Column::number),
                    NORMS.stream().map(NormsColumns::orderOf).map(Column::number))
            .flatMap(Function.identity())
            .toList());

    private NormsColumns() {}

    /** The column of a norm's order of convergence. */
    public static String orderOf(String norm) {
        return norm + "_order";
    }
}
