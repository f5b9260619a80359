/** KNIME's tables as the pipeline's sources and sinks of rows. */
@NullMarked
package org.rhdflow.knime.table;

import org.jspecify.annotations.NullMarked;
