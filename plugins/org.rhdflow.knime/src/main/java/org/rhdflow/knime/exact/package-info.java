/** The Exact Solution node. */
@NullMarked
package org.rhdflow.knime.exact;

import org.jspecify.annotations.NullMarked;
