/** The entry point of the {@code rhd} program. Nothing in this module is a Java API. */
@NullMarked
package org.rhdflow.cli;

import org.jspecify.annotations.NullMarked;
