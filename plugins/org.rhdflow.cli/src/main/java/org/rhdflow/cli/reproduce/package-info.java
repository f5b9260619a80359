/** The tables and figures of Yuan and Tang's paper, made with the same operations that users have. */
@NullMarked
package org.rhdflow.cli.reproduce;

import org.jspecify.annotations.NullMarked;
