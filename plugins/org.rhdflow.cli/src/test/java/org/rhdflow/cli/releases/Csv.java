package org.rhdflow.cli.releases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A CSV file, read without the product. */
record Csv(List<String> columns, List<List<String>> rows) {
    static Csv read(Path file) throws IOException {
        return of(Files.readString(file));
    }

    static Csv of(String text) {
        List<List<String>> lines = CsvReader.builder().ofCsvRecord(text).stream()
                .map(CsvRecord::getFields)
                .toList();
        return new Csv(lines.get(0), lines.subList(1, lines.size()));
    }

    List<String> column(String name) {
        return rows.stream().map(row -> row.get(columns.indexOf(name))).toList();
    }

    Csv upTo(double time) {
        int t = columns.indexOf("t");
        return new Csv(
                columns,
                rows.stream()
                        .filter(row -> Double.parseDouble(row.get(t)) <= time)
                        .toList());
    }

    /** The rows whose time and place another field has too. */
    Csv inCellsOf(Csv other) {
        Set<List<String>> cells = other.rows.stream().map(other::cell).collect(Collectors.toSet());
        return new Csv(
                columns, rows.stream().filter(row -> cells.contains(cell(row))).toList());
    }

    private List<String> cell(List<String> row) {
        return Stream.of("t", "x", "y")
                .map(name -> row.get(columns.indexOf(name)))
                .toList();
    }

    /** Asserts that an older table's columns are here in their order, with its text and nearly its numbers. */
    void assertHolds(Csv old, double tolerance) {
        assertThat(columns).containsSubsequence(old.columns);
        assertThat(rows).isNotEmpty().hasSameSizeAs(old.rows);
        for (String name : old.columns) {
            assertThat(column(name)).zipSatisfy(old.column(name), (now, then) -> {
                if (then.matches("-?[0-9.]+(E-?[0-9]+)?")) {
                    double expected = Double.parseDouble(then);
                    assertThat(Double.parseDouble(now))
                            .as(name)
                            .isCloseTo(expected, within(tolerance * Math.max(1, Math.abs(expected))));
                } else {
                    assertThat(now).as(name).isEqualTo(then);
                }
            });
        }
    }
}
