/** Formulas and numbers as users type them. EvalEx parses; evaluation is on doubles and cannot reach Java. */
@NullMarked
package org.rhdflow.pipeline.formula;

import org.jspecify.annotations.NullMarked;
