/** Chooses between the plain-Java kernels and their generated Vector API twins. */
@NullMarked
package org.rhdflow.solver.lanes;

import org.jspecify.annotations.NullMarked;
