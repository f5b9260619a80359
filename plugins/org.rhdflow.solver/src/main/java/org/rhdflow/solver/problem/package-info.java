/** What is solved: the gas, its states, the grid and the boundaries. */
@NullMarked
package org.rhdflow.solver.problem;

import org.jspecify.annotations.NullMarked;
