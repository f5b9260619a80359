package org.rhdflow.pipeline.plot;

import java.util.Optional;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.pipeline.table.RowSource;

/** A kind of picture, whose settings have been checked against the table's columns. */
interface Picture {
    /** Reads the rows and makes the panels. */
    Sheet compose(RowSource table, Optional<RowSource> reference, Monitor monitor);
}
