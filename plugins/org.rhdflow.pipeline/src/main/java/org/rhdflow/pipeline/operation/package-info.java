/** The one shape that every node's work has, whether KNIME or the command line drives it. */
@NullMarked
package org.rhdflow.pipeline.operation;

import org.jspecify.annotations.NullMarked;
