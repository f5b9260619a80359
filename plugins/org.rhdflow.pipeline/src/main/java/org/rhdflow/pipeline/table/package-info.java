/** Tables as streams of rows, whether they live in KNIME, in a file or in memory. */
@NullMarked
package org.rhdflow.pipeline.table;

import org.jspecify.annotations.NullMarked;
