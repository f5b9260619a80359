/** The field table: writing it, and reading it back in any row order. */
@NullMarked
package org.rhdflow.pipeline.field;

import org.jspecify.annotations.NullMarked;
