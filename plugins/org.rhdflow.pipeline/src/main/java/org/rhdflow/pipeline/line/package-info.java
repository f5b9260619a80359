/** Extract Line: a field's values along a segment. */
@NullMarked
package org.rhdflow.pipeline.line;

import org.jspecify.annotations.NullMarked;
