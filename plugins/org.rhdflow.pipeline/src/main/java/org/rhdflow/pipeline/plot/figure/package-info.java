/** Draws panels of curves and maps into a PNG picture with JFreeChart. Knows no tables. */
@NullMarked
package org.rhdflow.pipeline.plot.figure;

import org.jspecify.annotations.NullMarked;
