/** The settings of an operation: their names, defaults, choices and help, and their values. */
@NullMarked
package org.rhdflow.pipeline.settings;

import org.jspecify.annotations.NullMarked;
