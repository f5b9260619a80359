/** The equations and the Gamma-law, for single states and for rows of them. */
@NullMarked
package org.rhdflow.solver.equations;

import org.jspecify.annotations.NullMarked;
