/** Runs any operation of the pipeline as a KNIME node: ports, tables, progress and messages. */
@NullMarked
package org.rhdflow.knime.adapter;

import org.jspecify.annotations.NullMarked;
