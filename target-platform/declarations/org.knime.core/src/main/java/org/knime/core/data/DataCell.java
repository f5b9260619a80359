package org.knime.core.data;

public abstract class DataCell {
    public native boolean isMissing();

    @Override
    public abstract String toString();
}
