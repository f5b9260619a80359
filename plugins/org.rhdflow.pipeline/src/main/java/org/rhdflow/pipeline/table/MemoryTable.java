package org.rhdflow.pipeline.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rhdflow.pipeline.formula.Numbers;

/** A table held in memory, at eight bytes a number. It can be read any number of times. */
public final class MemoryTable implements RowSink {
    private final TableSpec spec;
    private final List<String> texts = new ArrayList<>();
    private final Map<String, Integer> textIndices = new HashMap<>();

    /** Row after row: a number, the index of a text, or NaN for a missing cell. */
    private double[] cells = new double[64];

    private int cellCount;
    private int rowCount;

    /** An empty table. */
    public MemoryTable(TableSpec spec) {
        this.spec = spec;
    }

    /** The columns. */
    public TableSpec spec() {
        return spec;
    }

    /** The number of finished rows. */
    public int rowCount() {
        return rowCount;
    }

    /** A new cursor, before the first row. */
    public RowSource source() {
        return new Cursor();
    }

    @Override
    public void text(String value) {
        int index = textIndices.computeIfAbsent(value, unseen -> texts.size());
        if (index == texts.size()) {
            texts.add(value);
        }
        add(index, ColumnType.STRING);
    }

    @Override
    public void integer(long value) {
        add((double) value, ColumnType.INTEGER);
    }

    @Override
    public void number(double value) {
        add(value, ColumnType.DOUBLE);
    }

    @Override
    public void missing() {
        add(Double.NaN, nextColumn().type());
    }

    @Override
    public void endRow() {
        if (cellCount != (rowCount + 1) * spec.size()) {
            throw new IllegalStateException("no cell for " + nextColumn());
        }
        rowCount++;
    }

    private Column nextColumn() {
        return spec.column(cellCount - rowCount * spec.size());
    }

    private void add(double cell, ColumnType type) {
        if (nextColumn().type() != type) {
            throw new IllegalStateException("a " + type + " cell for " + nextColumn());
        }
        if (cellCount == cells.length) {
            cells = Arrays.copyOf(cells, cellCount + cellCount / 2);
        }
        cells[cellCount++] = cell;
    }

    private final class Cursor implements RowSource {
        private int row = -1;

        @Override
        public TableSpec spec() {
            return spec;
        }

        @Override
        public boolean next() {
            return ++row < rowCount;
        }

        @Override
        public String text(int column) {
            double cell = cells[row * spec.size() + column];
            if (Double.isNaN(cell)) {
                return "";
            }
            return switch (spec.column(column).type()) {
                case STRING -> texts.get((int) cell);
                case INTEGER -> Long.toString((long) cell);
                case DOUBLE -> Double.toString(cell);
            };
        }

        @Override
        public double number(int column) {
            return spec.column(column).type() == ColumnType.STRING
                    ? Numbers.plain(text(column))
                    : cells[row * spec.size() + column];
        }

        @Override
        public String place() {
            return "row " + (row + 1);
        }

        @Override
        public double fractionRead() {
            return Math.min(1, (row + 1.0) / Math.max(1, rowCount));
        }
    }
}
