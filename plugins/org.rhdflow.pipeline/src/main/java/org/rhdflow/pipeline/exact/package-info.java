/** Exact solutions: from a case's formulas, or from the waves of its piecewise constant data. */
@NullMarked
package org.rhdflow.pipeline.exact;

import org.jspecify.annotations.NullMarked;
