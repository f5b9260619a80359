package org.knime.core.node;

import org.knime.core.data.DataTableSpec;

public class ExecutionContext {
    public native BufferedDataContainer createDataContainer(DataTableSpec spec);

    public native void checkCanceled() throws CanceledExecutionException;

    public native void setProgress(double fraction, String message);
}
