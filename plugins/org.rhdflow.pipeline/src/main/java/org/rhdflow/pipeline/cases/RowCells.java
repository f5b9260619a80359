package org.rhdflow.pipeline.cases;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a row, by column. A sweep has very many rows that differ in few cells. So they share the names of the
 * columns, and each text that equals the one above it.
 */
final class RowCells extends AbstractMap<String, String> {
    private final Map<String, Integer> columns;
    private final String[] texts;

    private RowCells(Map<String, Integer> columns, String[] texts) {
        this.columns = columns;
        this.texts = texts;
    }

    /** The row above the first. Of two columns with one name, the later counts. */
    static RowCells empty(List<String> names) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int column = 0; column < names.size(); column++) {
            columns.put(names.get(column), column);
        }
        String[] texts = new String[names.size()];
        Arrays.fill(texts, "");
        return new RowCells(columns, texts);
    }

    /** The row below this one, from the text in each column. */
    RowCells next(IntFunction<String> textIn) {
        String[] below = new String[texts.length];
        for (int column = 0; column < texts.length; column++) {
            String text = textIn.apply(column);
            below[column] = text.equals(texts[column]) ? texts[column] : text;
        }
        return new RowCells(columns, below);
    }

    @Override
    public @Nullable String get(Object name) {
        Integer column = columns.get(name);
        return column == null ? null : texts[column];
    }

    @Override
    public boolean containsKey(Object name) {
        return columns.containsKey(name);
    }

    @Override
    public int size() {
        return columns.size();
    }

    @Override
    public Set<String> keySet() {
        return Collections.unmodifiableSet(columns.keySet());
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        Map<String, String> cells = new LinkedHashMap<>();
        columns.forEach((name, column) -> cells.put(name, texts[column]));
        return Collections.unmodifiableMap(cells).entrySet();
    }
}
