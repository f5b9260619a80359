/** One class for each command, and what they share: options, progress and exit statuses. */
@NullMarked
package org.rhdflow.cli.command;

import org.jspecify.annotations.NullMarked;
