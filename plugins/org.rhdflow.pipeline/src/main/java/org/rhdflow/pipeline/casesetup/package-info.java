/** Case Setup: from settings and a table of parameters to cases and their initial field. */
@NullMarked
package org.rhdflow.pipeline.casesetup;

import org.jspecify.annotations.NullMarked;
