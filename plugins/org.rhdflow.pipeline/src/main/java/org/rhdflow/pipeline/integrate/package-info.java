/** Integrate Two-Stage: runs the cases of a table, and writes their fields and logs. */
@NullMarked
package org.rhdflow.pipeline.integrate;

import org.jspecify.annotations.NullMarked;
