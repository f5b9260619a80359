/** The Plot node. */
@NullMarked
package org.rhdflow.knime.plot;

import org.jspecify.annotations.NullMarked;
