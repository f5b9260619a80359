package org.rhdflow.pipeline.message;

import java.util.List;

/**
 * Runs that could not go on. It is thrown after all output has been written, so the tables are
 * whole and worth keeping: they hold the other cases and the times that the failed ones reached.
 */
public final class RunFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Reports the failed cases, one line each. */
    public RunFailedException(List<String> failures) {
        super(String.join("\n", failures));
    }
}
