package org.rhdflow.pipeline.message;

/** Input that is refused. The message names the place and the value, and is shown as it is. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Refuses input for the given reason. */
    public BadInputException(String message) {
        super(message);
    }

    /** Refuses input for a reason that a library or the solver found. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same refusal, with the place of the input put in front. */
    public BadInputException at(String place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }
}
