/** The table of cases: its columns, presets and checks, and the problem that each row states. */
@NullMarked
package org.rhdflow.pipeline.cases;

import org.jspecify.annotations.NullMarked;
