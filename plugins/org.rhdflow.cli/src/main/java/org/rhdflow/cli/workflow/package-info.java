/** Reads KNIME's workflow format. Workflows are shared, so all that is read here is untrusted. */
@NullMarked
package org.rhdflow.cli.workflow;

import org.jspecify.annotations.NullMarked;
