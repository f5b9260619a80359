package org.rhdflow.cli.reproduce;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.rhdflow.cli.csv.CsvSource;
import org.rhdflow.cli.csv.Input;
import org.rhdflow.pipeline.norms.NormsColumns;
import org.rhdflow.pipeline.table.RowSource;

/**
 * The density's errors on one grid.
 *
 * @param n the cells along each axis
 * @param norms in the order of {@link NormsColumns#NORMS}
 */
record Errors(int n, List<Double> norms) {

    private static final String PUBLISHED = "paper-errors.csv";

    /** The rows of one of the paper's tables, the coarsest first. */
    static List<Errors> published(int dimension, String alpha) throws IOException {
        try (InputStream resource = Objects.requireNonNull(Errors.class.getResourceAsStream(PUBLISHED));
                Input input = Input.from(resource, PUBLISHED)) {
            return read(
                    CsvSource.open(input, null, warning -> {}),
                    "n",
                    row -> number(row, "dimension") == dimension
                            && text(row, "alpha").equals(alpha));
        }
    }

    /** The density's rows in a table of Error Norms. */
    static List<Errors> measured(RowSource norms) {
        return read(norms, "nx", row -> text(row, "variable").equals("rho"));
    }

    private static List<Errors> read(RowSource rows, String cellsColumn, Predicate<RowSource> wanted) {
        List<Errors> errors = new ArrayList<>();
        while (rows.next()) {
            if (wanted.test(rows)) {
                errors.add(new Errors(
                        (int) number(rows, cellsColumn),
                        NormsColumns.NORMS.stream()
                                .map(norm -> number(rows, norm))
                                .toList()));
            }
        }
        return errors;
    }

    private static String text(RowSource row, String column) {
        return row.text(row.spec().indexOf(column));
    }

    private static double number(RowSource row, String column) {
        return row.number(row.spec().indexOf(column));
    }

    /** The order of convergence of a norm from a coarser grid to this one. */
    double orderFrom(Errors coarser, int norm) {
        return Math.log(coarser.norms.get(norm) / norms.get(norm)) / Math.log((double) n / coarser.n);
    }
}
