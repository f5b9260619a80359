package org.rhdflow.pipeline.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** A growing list of rows of numbers, all of one width, that lies in a {@link Spool}. */
public final class SpooledRows {
    private static final int BLOCK_ROWS = 2048;
    private static final int SMALL_BLOCK_ROWS = 32;

    private final Spool spool;
    private final int width;
    private final List<Supplier<double[]>> blocks = new ArrayList<>();
    private double[] tail = new double[0];
    private int tailRows;
    private int size;

    /** An empty list. */
    public SpooledRows(Spool spool, int width) {
        this.spool = spool;
        this.width = width;
    }

    /** The number of rows. */
    public int size() {
        return size;
    }

    /** The length of a row. */
    public int width() {
        return width;
    }

    /** Appends a copy of a row. */
    public void add(double... row) {
        if (tail.length == tailRows * width) {
            tail = Arrays.copyOf(tail, width * Math.max(SMALL_BLOCK_ROWS, 2 * tailRows));
        }
        System.arraycopy(row, 0, tail, width * tailRows++, width);
        size++;
        if (tailRows == BLOCK_ROWS) {
            blocks.add(spool.keep(tail.clone()));
            tailRows = 0;
        }
    }

    /** Gives up nearly all of its heap, when no rows are expected for a while. */
    public void rest() {
        if (tail.length > width * SMALL_BLOCK_ROWS) {
            blocks.add(spool.keep(Arrays.copyOf(tail, width * tailRows)));
            tail = new double[0];
            tailRows = 0;
        }
    }

    /** A cursor before the first row. No rows may be added while it is in use. */
    public Cursor cursor() {
        return new Cursor();
    }

    /** Reads the rows in order. */
    public final class Cursor {
        private final double[] row = new double[width];
        private double[] block = new double[0];
        private int nextBlock;
        private int offset;

        private Cursor() {}

        /** The next row, in an array that the next call reuses. There must be one. */
        public double[] next() {
            while (offset == block.length) {
                block = nextBlock < blocks.size() ? blocks.get(nextBlock++).get() : tail;
                offset = 0;
            }
            System.arraycopy(block, offset, row, 0, width);
            offset += width;
            return row;
        }
    }
}
