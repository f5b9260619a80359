/** The Riemann problem and the generalized Riemann problem (GRP) at cell faces. */
@NullMarked
package org.rhdflow.solver.riemann;

import org.jspecify.annotations.NullMarked;
