/** Files that appear whole or not at all. */
@NullMarked
package org.rhdflow.pipeline.files;

import org.jspecify.annotations.NullMarked;
