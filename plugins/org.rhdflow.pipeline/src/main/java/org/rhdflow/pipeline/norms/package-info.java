/** Error Norms: how far a field lies from an exact solution or a finer run, and the orders of convergence. */
@NullMarked
package org.rhdflow.pipeline.norms;

import org.jspecify.annotations.NullMarked;
