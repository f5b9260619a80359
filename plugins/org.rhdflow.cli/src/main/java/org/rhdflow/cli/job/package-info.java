/** Runs one operation of the pipeline on files, with its messages and progress on the console. */
@NullMarked
package org.rhdflow.cli.job;

import org.jspecify.annotations.NullMarked;
