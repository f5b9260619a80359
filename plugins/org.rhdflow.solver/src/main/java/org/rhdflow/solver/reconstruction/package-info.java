/** From cell averages to states, slopes and sources on both sides of each face. */
@NullMarked
package org.rhdflow.solver.reconstruction;

import org.jspecify.annotations.NullMarked;
