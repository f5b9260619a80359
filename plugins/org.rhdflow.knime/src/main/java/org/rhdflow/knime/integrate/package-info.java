/** The Integrate Two-Stage node. */
@NullMarked
package org.rhdflow.knime.integrate;

import org.jspecify.annotations.NullMarked;
