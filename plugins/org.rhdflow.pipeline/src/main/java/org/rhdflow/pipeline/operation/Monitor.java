package org.rhdflow.pipeline.operation;

import java.util.concurrent.CancellationException;

/**
 * The user's view of a running operation. It is only called on the thread that executes the
 * operation. Each method does nothing unless it is overridden.
 */
public interface Monitor {
    /** Reports the share of the work that is done, from 0 to 1, at most about ten times a second. */
    default void progress(double fraction, String message) {}

    /** Tells something that is in order, such as which kernel path ran. */
    default void info(String message) {}

    /** Tells something that may not be what the user meant. */
    default void warn(String message) {}

    /** Whether the user has asked to stop. */
    default boolean isCancelled() {
        return false;
    }

    /**
     * Stops the operation if the user has asked for that, or if its thread was interrupted.
     *
     * @throws CancellationException to stop it
     */
    default void checkCancelled() {
        if (isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("cancelled");
        }
    }
}
