package org.rhdflow.solver;

/** A simulation cannot go on. The message names the time, the cell and its state. */
public final class SimulationFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SimulationFailure(String message) {
        super(message);
    }
}
