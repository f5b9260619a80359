package org.rhdflow.cli.csv;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.table.RowSource;

/** Reads small tables for tests: each row a map from the column's name to a Double, or else to the cell's text. */
public final class Tables {
    private Tables() {}

    public static List<Map<String, Object>> read(Path file) throws IOException {
        return rows(open(Files.readAllBytes(file)));
    }

    public static List<Map<String, Object>> parse(String text) throws IOException {
        return rows(open(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static List<Object> column(List<Map<String, Object>> rows, String name) {
        return rows.stream().map(row -> row.get(name)).toList();
    }

    static RowSource open(byte[] content) throws IOException {
        return CsvSource.open(input(content), null, warning -> {});
    }

    static Input input(byte[] content) {
        return Input.from(new ByteArrayInputStream(content), "table.csv");
    }

    static List<Map<String, Object>> rows(RowSource source) {
        List<Map<String, Object>> rows = new ArrayList<>();
        while (source.next()) {
            Map<String, Object> row = new LinkedHashMap<>();
            for (int i = 0; i < source.spec().size(); i++) {
                double number = source.number(i);
                row.put(
                        Names.normalise(source.spec().column(i).name()),
                        Double.isNaN(number) ? source.text(i) : number);
            }
            rows.add(row);
        }
        return rows;
    }
}
