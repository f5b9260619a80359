package org.rhdflow.solver.grid;

/** When ghost cells are wanted: at a time, or at the first stage of a step. Reused from step to step. */
public final class Moment {
    double time;
    double start;
    /** The time since the step's start, or 0 if this is no first stage. */
    double sinceStart;

    double step;

    public Moment at(double t) {
        return firstStage(t, 0, 0);
    }

    public Moment firstStage(double stepStart, double stageLength, double tau) {
        start = stepStart;
        time = stepStart + stageLength;
        sinceStart = stageLength;
        step = tau;
        return this;
    }
}
