/** Tables as CSV: written so that numbers read back exactly, and read as people really save them. */
@NullMarked
package org.rhdflow.cli.csv;

import org.jspecify.annotations.NullMarked;
