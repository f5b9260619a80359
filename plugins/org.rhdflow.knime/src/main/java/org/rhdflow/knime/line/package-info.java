/** The Extract Line node. */
@NullMarked
package org.rhdflow.knime.line;

import org.jspecify.annotations.NullMarked;
