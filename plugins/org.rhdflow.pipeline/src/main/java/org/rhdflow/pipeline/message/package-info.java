/** What goes wrong, and the words in which a user is told. */
@NullMarked
package org.rhdflow.pipeline.message;

import org.jspecify.annotations.NullMarked;
