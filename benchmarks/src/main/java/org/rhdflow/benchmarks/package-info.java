/** Times the solver inside one JVM, once it is compiled. */
@NullMarked
package org.rhdflow.benchmarks;

import org.jspecify.annotations.NullMarked;
