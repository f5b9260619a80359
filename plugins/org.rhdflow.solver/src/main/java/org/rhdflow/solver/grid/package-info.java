/** How cells lie in memory, and the ghost cells that hold the boundary conditions. */
@NullMarked
package org.rhdflow.solver.grid;

import org.jspecify.annotations.NullMarked;
