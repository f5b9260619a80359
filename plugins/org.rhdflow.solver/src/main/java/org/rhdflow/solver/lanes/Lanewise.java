package org.rhdflow.solver.lanes;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a kernel, from which the build generates a Vector API twin with the same bits as result.
 *
 * <p>A kernel is some declarations followed by one loop {@code for (int i = from; i < to; i++)}.
 * The loop holds locals, arithmetic, comparisons, {@code ?:}, {@code Math.sqrt/abs/min/max}, array
 * elements at {@code i} plus an offset, and calls of static methods made of the same.
 *
 * <p>The twin works on whole vectors, so it may read and write up to {@link Kernels#OVERRUN}
 * elements beyond {@code to}. Callers leave that room.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.SOURCE)
public @interface Lanewise {}
