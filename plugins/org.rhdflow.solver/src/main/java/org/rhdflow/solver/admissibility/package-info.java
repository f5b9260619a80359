/** Keeps density and pressure positive and speed below light, without floors. */
@NullMarked
package org.rhdflow.solver.admissibility;

import org.jspecify.annotations.NullMarked;
