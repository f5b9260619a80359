/** Executes a workflow: our nodes here, or all of it in a KNIME installation. */
@NullMarked
package org.rhdflow.cli.run;

import org.jspecify.annotations.NullMarked;
