/** The Case Setup node. */
@NullMarked
package org.rhdflow.knime.casesetup;

import org.jspecify.annotations.NullMarked;
