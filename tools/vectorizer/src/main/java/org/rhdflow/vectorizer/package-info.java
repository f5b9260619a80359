/**
 * Translates the solver's plain-Java kernels to the Vector API, operation for operation, so that each formula is
 * written once and both paths give the same bits. The solver's {@code Lanewise} says what a kernel may hold.
 */
@NullMarked
package org.rhdflow.vectorizer;

import org.jspecify.annotations.NullMarked;
