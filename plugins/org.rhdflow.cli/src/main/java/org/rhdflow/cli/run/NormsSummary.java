package org.rhdflow.cli.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.rhdflow.pipeline.message.Words;
import org.rhdflow.pipeline.norms.NormsColumns;
import org.rhdflow.pipeline.table.RowSource;

/** A table of norms for the eye: aligned and rounded, without the cases' columns and those that are empty. */
final class NormsSummary {
    private static final List<String> COLUMNS = NormsColumns.SPEC.names();

    private NormsSummary() {}

    static List<String> lines(RowSource norms) {
        List<List<String>> rows = new ArrayList<>(List.of(COLUMNS));
        while (norms.next()) {
            rows.add(COLUMNS.stream().map(name -> cell(norms, name)).toList());
        }
        int[] widths = IntStream.range(0, COLUMNS.size())
                .map(column -> width(rows, column))
                .toArray();
        return rows.stream().map(row -> align(row, widths)).toList();
    }

    private static String cell(RowSource norms, String name) {
        int column = norms.spec().require(name, "the norms");
        double number = norms.number(column);
        if (Double.isNaN(number)) {
            return norms.text(column);
        }
        if (NormsColumns.NORMS.contains(name)) {
            return String.format(Locale.ROOT, "%.4e", number);
        }
        if (name.endsWith(NormsColumns.orderOf(""))) {
            return String.format(Locale.ROOT, "%.2f", number);
        }
        return name.equals("t") ? Words.rounded(number) : norms.text(column);
    }

    /** The width of a column, or 0 if it has only its name. */
    private static int width(List<List<String>> rows, int column) {
        int widest = rows.stream()
                .skip(1)
                .mapToInt(row -> row.get(column).length())
                .max()
                .orElse(0);
        return widest == 0 ? 0 : Math.max(widest, COLUMNS.get(column).length());
    }

    private static String align(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            if (widths[column] > 0) {
                line.append(row.get(column))
                        .append(" ".repeat(widths[column] + 2 - row.get(column).length()));
            }
        }
        return line.toString().stripTrailing();
    }
}
