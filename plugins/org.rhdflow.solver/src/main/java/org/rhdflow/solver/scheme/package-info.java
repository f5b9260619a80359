/** How it is solved: the settings of the two-stage scheme. */
@NullMarked
package org.rhdflow.solver.scheme;

import org.jspecify.annotations.NullMarked;
