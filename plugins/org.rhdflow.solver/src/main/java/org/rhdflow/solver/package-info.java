/** Special relativistic hydrodynamics in 1D and 2D, with c = 1. Start at {@code Simulation}. */
@NullMarked
package org.rhdflow.solver;

import org.jspecify.annotations.NullMarked;
