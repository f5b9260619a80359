package org.rhdflow.pipeline.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.pipeline.table.Cells;
import org.rhdflow.pipeline.table.RowSource;

/** The cells of one row that a picture of curves needs: some as text, and some as numbers. */
final class Row {
    private static final int MOST_ROWS = 2_000_000;

    private final List<String> textNames;
    private final List<String> numberNames;
    private final String[] texts;
    private final double[] numbers;

    private Row(List<String> textNames, List<String> numberNames, String[] texts, double[] numbers) {
        this.textNames = textNames;
        this.numberNames = numberNames;
        this.texts = texts;
        this.numbers = numbers;
    }

    /** All rows. An empty cell, and a column that the table lacks, gives empty text or NaN. */
    static List<Row> readAll(RowSource source, List<String> textNames, List<String> numberNames, Monitor monitor) {
        int[] textColumns = textNames.stream().mapToInt(source.spec()::indexOf).toArray();
        int[] numberColumns =
                numberNames.stream().mapToInt(source.spec()::indexOf).toArray();
        List<Row> rows = new ArrayList<>();
        while (source.next()) {
            monitor.checkCancelled();
            if (rows.size() == MOST_ROWS) {
                throw new BadInputException(
                        "the table has more than " + MOST_ROWS + " rows, too many to draw as curves");
            }
            rows.add(new Row(
                    textNames,
                    numberNames,
                    IntStream.of(textColumns)
                            .mapToObj(column -> text(source, column))
                            .toArray(String[]::new),
                    Arrays.stream(numberColumns)
                            .mapToDouble(column ->
                                    text(source, column).isEmpty() ? Double.NaN : Cells.number(source, column))
                            .toArray()));
        }
        if (rows.isEmpty()) {
            throw new BadInputException("the table has no rows");
        }
        return rows;
    }

    private static String text(RowSource source, int column) {
        return column < 0 ? "" : source.text(column).strip();
    }

    String text(String name) {
        return texts[textNames.indexOf(name)];
    }

    double number(String name) {
        return numbers[numberNames.indexOf(name)];
    }
}
