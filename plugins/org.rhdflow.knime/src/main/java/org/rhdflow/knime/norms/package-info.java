/** The Error Norms node. */
@NullMarked
package org.rhdflow.knime.norms;

import org.jspecify.annotations.NullMarked;
