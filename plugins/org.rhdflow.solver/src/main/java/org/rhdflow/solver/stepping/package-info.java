/** The two-stage step: sweeps over the faces, updates of the cells, and threads. */
@NullMarked
package org.rhdflow.solver.stepping;

import org.jspecify.annotations.NullMarked;
