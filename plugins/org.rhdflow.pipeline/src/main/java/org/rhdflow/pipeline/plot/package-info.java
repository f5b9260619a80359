/** The Plot operation: turns a field, a profile, norms or any table into the panels of a figure. */
@NullMarked
package org.rhdflow.pipeline.plot;

import org.jspecify.annotations.NullMarked;
