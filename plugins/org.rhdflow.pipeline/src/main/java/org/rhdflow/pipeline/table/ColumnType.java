package org.rhdflow.pipeline.table;

/** What a column holds. */
public enum ColumnType {
    STRING,
    INTEGER,
    DOUBLE
}
